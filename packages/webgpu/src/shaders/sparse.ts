// The threads of a row walk its non-zeros together, each for four columns of a panel. They fetch one
// whole line of the panel at each step, and never search or branch apart. A measure starts as if the
// two points had no feature in common, and each of the row's features corrects it.
//
// Rows are lists and columns are panels, as layouts/sparse.ts describes them.

import type { ProgramMeasure } from "@maxmargin/core";
import type { Mode } from "./prelude.ts";

/** The threads of a workgroup. */
export const THREADS = 64;

// Each is zero where the column lacks the feature.
const CORRECTIONS: Record<ProgramMeasure, string> = {
  dot: "a * b",
  "squared-distance": "-2.0 * a * b",
  "manhattan-distance": "abs(a - b) - abs(a) - abs(b)",
  "chi-squared-distance": "-4.0 * a * (b / max(a + b, vec4f(1e-37)))",
  intersection: "min(vec4f(a), b)",
};

const QUAD_OF_VALUES = /* wgsl */ `
const ROWS = ${THREADS}u / QUADS;

@group(0) @binding(1) var<storage, read> rows: array<u32>;
@group(0) @binding(2) var<storage, read> columns: array<vec4f>;

fn lineOf(quad: u32, line: u32) -> vec4f {
  return columns[(quad / QUADS * (parameters.width + 2u) + line) * QUADS + quad % QUADS];
}

// The kernel values of a row with a quad of columns, which counts from the first panel.
fn kernels(row: u32, quad: u32) -> vec4f {
  var m = bitcast<f32>(rows[4u * row + 2u]) + lineOf(quad, parameters.width);
  for (var entry = rows[4u * row]; entry < rows[4u * row + 1u]; entry += 2u) {
    m += correction(bitcast<f32>(rows[entry + 1u]), lineOf(quad, rows[entry]));
  }
  m = inRange(m);
  let xx = bitcast<f32>(rows[4u * row + 3u]);
  let zz = lineOf(quad, parameters.width + 1u);
  return vec4f(
    kernel(m.x, xx, zz.x),
    kernel(m.y, xx, zz.y),
    kernel(m.z, xx, zz.z),
    kernel(m.w, xx, zz.w),
  );
}
`;

const BLOCK = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> values: array<f32>;

@compute @workgroup_size(QUADS, ROWS)
fn main(@builtin(workgroup_id) tile: vec3u, @builtin(local_invocation_id) thread: vec3u) {
  let row = tile.x * ROWS + thread.y;
  let quad = tile.y * QUADS + thread.x;
  if (row >= parameters.rows) {
    return;
  }
  let found = kernels(row, quad);
  for (var c = 0u; c < 4u && 4u * quad + c < parameters.columns; c++) {
    values[(4u * quad + c) * parameters.paddedRows + row] = found[c];
  }
}
`;

// A workgroup takes its share of the panels. The first thread of each row then joins the row's sums.
const EXPAND = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> sums: array<Sum>;
@group(0) @binding(4) var<storage, read> coefficients: array<f32>;

var<workgroup> parts: array<array<Sum, QUADS>, ROWS>;

@compute @workgroup_size(QUADS, ROWS)
fn main(
  @builtin(workgroup_id) tile: vec3u,
  @builtin(local_invocation_id) thread: vec3u,
  @builtin(num_workgroups) groups: vec3u,
) {
  let row = tile.x * ROWS + thread.y;
  let end = select(0u, parameters.columns, row < parameters.rows);
  var part = Sum();
  let first = parameters.first / 4u + tile.y * QUADS + thread.x;
  for (var quad = first; 4u * quad < end; quad += groups.y * QUADS) {
    let found = kernels(row, quad);
    for (var c = 0u; c < 4u && 4u * quad + c < end; c++) {
      part = plus(part, coefficients[4u * quad + c] * found[c]);
    }
  }

  parts[thread.y][thread.x] = part;
  workgroupBarrier();
  if (thread.x == 0u) {
    let place = tile.y * parameters.paddedRows + row;
    var sum = select(sums[place], Sum(), parameters.isFirst == 1u);
    for (var k = 0u; k < QUADS; k++) {
      sum = joined(sum, parts[thread.y][k]);
    }
    sums[place] = sum;
  }
}
`;

/** The shader for lists against panels of so many quads, short of the prelude and the kernel's function. */
export function sparseShader(measure: ProgramMeasure, mode: Mode, quads: number): string {
  return [
    `const QUADS = ${quads}u;`,
    `fn correction(a: f32, b: vec4f) -> vec4f { return ${CORRECTIONS[measure]}; }`,
    `fn inRange(m: vec4f) -> vec4f { return ${measure === "dot" ? "m" : "max(m, vec4f())"}; }`,
    QUAD_OF_VALUES,
    mode === "block" ? BLOCK : EXPAND,
  ].join("\n");
}
