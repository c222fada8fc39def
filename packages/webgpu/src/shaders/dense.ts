// A workgroup of 16 x 8 threads computes a tile of 64 x 64 values, and each thread 4 x 8 of them in
// registers. Features pass through workgroup memory 16 at a time, so that a number fetched from
// storage serves 64 values. Distances subtract before they square, and so cannot cancel.
//
// Both sides are panels, as layouts/dense.ts describes them; one vec4f is a feature of a quad of points.
// 128 threads and 8 KiB are within the limits of every device, in compatibility mode too.

import type { ProgramMeasure } from "@maxmargin/core";
import type { Mode } from "./prelude.ts";

const TERMS: Record<ProgramMeasure, string> = {
  dot: "a * b",
  "squared-distance": "(a - b) * (a - b)",
  "manhattan-distance": "abs(a - b)",
  "chi-squared-distance": "(a - b) * ((a - b) / max(a + b, vec4f(1e-37)))",
  intersection: "min(a, vec4f(b))",
};

const TILE_OF_MEASURES = /* wgsl */ `
const QUADS = 16u;
const HALF = 8u;
const DEPTH = 16u;

@group(0) @binding(1) var<storage, read> rows: array<vec4f>;
@group(0) @binding(2) var<storage, read> columns: array<vec4f>;

var<workgroup> rowSlab: array<vec4f, DEPTH * QUADS>;
var<workgroup> columnSlab: array<vec4f, DEPTH * QUADS>;

// The rows of quad x against the columns of quads y and y + HALF. Element [c][r] is a measure.
struct Measures {
  near: mat4x4f,
  far: mat4x4f,
}

fn placeOf(panel: u32, feature: u32, quad: u32) -> u32 {
  return (panel * (parameters.width + 2u) + feature) * QUADS + quad;
}

fn terms(a: vec4f, b: vec4f) -> mat4x4f {
  return mat4x4f(term(a, b.x), term(a, b.y), term(a, b.z), term(a, b.w));
}

fn offsets(a: vec4f, b: vec4f) -> mat4x4f {
  return mat4x4f(a + b.x, a + b.y, a + b.z, a + b.w);
}

fn measures(rowPanel: u32, columnPanel: u32, thread: vec2u) -> Measures {
  let width = parameters.width;
  let beyond = rows[placeOf(rowPanel, width, thread.x)];
  var near = offsets(beyond, columns[placeOf(columnPanel, width, thread.y)]);
  var far = offsets(beyond, columns[placeOf(columnPanel, width, thread.y + HALF)]);
  for (var first = 0u; first < width; first += DEPTH) {
    let depth = min(DEPTH, width - first);
    for (var k = thread.y; k < depth; k += HALF) {
      rowSlab[k * QUADS + thread.x] = rows[placeOf(rowPanel, first + k, thread.x)];
      columnSlab[k * QUADS + thread.x] = columns[placeOf(columnPanel, first + k, thread.x)];
    }
    workgroupBarrier();
    for (var k = 0u; k < depth; k++) {
      let own = rowSlab[k * QUADS + thread.x];
      near += terms(own, columnSlab[k * QUADS + thread.y]);
      far += terms(own, columnSlab[k * QUADS + thread.y + HALF]);
    }
    workgroupBarrier();
  }
  return Measures(near, far);
}

// The kernel values of a quad of rows with one column. Quads and columns count from the first panel.
fn kernels(m: vec4f, rowQuad: u32, column: u32) -> vec4f {
  let line = parameters.width + 1u;
  let quad = column / 4u;
  let xx = rows[placeOf(rowQuad / QUADS, line, rowQuad % QUADS)];
  let zz = columns[placeOf(quad / QUADS, line, quad % QUADS)][column % 4u];
  return vec4f(
    kernel(m.x, xx.x, zz),
    kernel(m.y, xx.y, zz),
    kernel(m.z, xx.z, zz),
    kernel(m.w, xx.w, zz),
  );
}
`;

const BLOCK = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> values: array<vec4f>;

fn store(m: mat4x4f, rowQuad: u32, columnQuad: u32) {
  let first = 4u * columnQuad;
  for (var c = 0u; c < 4u && first + c < parameters.columns; c++) {
    values[(first + c) * (parameters.paddedRows / 4u) + rowQuad] = kernels(m[c], rowQuad, first + c);
  }
}

@compute @workgroup_size(QUADS, HALF)
fn main(@builtin(workgroup_id) tile: vec3u, @builtin(local_invocation_id) thread: vec3u) {
  let m = measures(tile.x, tile.y, thread.xy);
  let quad = tile.xy * QUADS + thread.xy;
  store(m.near, quad.x, quad.y);
  store(m.far, quad.x, quad.y + HALF);
}
`;

// A workgroup takes its share of the panels. The slabs then carry its threads' sums to the first 64.
const EXPAND = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> sums: array<Sum>;
@group(0) @binding(4) var<storage, read> coefficients: array<f32>;

// The two parts of a Sum, for each of the thread's rows.
var<private> wholes: vec4f;
var<private> fractions: vec4f;

fn add(m: mat4x4f, rowQuad: u32, columnQuad: u32) {
  let first = 4u * columnQuad;
  for (var c = 0u; c < 4u && first + c < parameters.columns; c++) {
    let loose = fractions + coefficients[first + c] * kernels(m[c], rowQuad, first + c);
    wholes += trunc(loose);
    fractions = loose - trunc(loose);
  }
}

@compute @workgroup_size(QUADS, HALF)
fn main(
  @builtin(workgroup_id) tile: vec3u,
  @builtin(local_invocation_id) thread: vec3u,
  @builtin(num_workgroups) groups: vec3u,
) {
  let first = parameters.first / (4u * QUADS) + tile.y;
  for (var panel = first; 4u * QUADS * panel < parameters.columns; panel += groups.y) {
    let m = measures(tile.x, panel, thread.xy);
    add(m.near, tile.x * QUADS + thread.x, panel * QUADS + thread.y);
    add(m.far, tile.x * QUADS + thread.x, panel * QUADS + thread.y + HALF);
  }

  let slot = thread.y * QUADS + thread.x;
  rowSlab[slot] = wholes;
  columnSlab[slot] = fractions;
  workgroupBarrier();
  if (slot < 4u * QUADS) {
    let place = tile.y * parameters.paddedRows + 4u * QUADS * tile.x + slot;
    var sum = select(sums[place], Sum(), parameters.isFirst == 1u);
    for (var part = slot / 4u; part < HALF * QUADS; part += QUADS) {
      sum = joined(sum, Sum(rowSlab[part][slot % 4u], columnSlab[part][slot % 4u]));
    }
    sums[place] = sum;
  }
}
`;

/** The shader for dense panels, short of the prelude and the kernel's function. */
export function denseShader(measure: ProgramMeasure, mode: Mode): string {
  const term = `fn term(a: vec4f, b: f32) -> vec4f { return ${TERMS[measure]}; }`;
  return [term, TILE_OF_MEASURES, mode === "block" ? BLOCK : EXPAND].join("\n");
}
