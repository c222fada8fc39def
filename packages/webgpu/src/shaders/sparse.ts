// A thread takes one row against a strip of 32 columns, whose measures it keeps in workgroup memory.
// A measure starts as if the two points had no feature in common. The strip's entries are sorted by
// feature, so one binary search finds all the columns that a feature of the row corrects.
//
// Both sides are lists, as layouts/sparse.ts writes them.

import type { ProgramMeasure } from "@maxmargin/core";
import type { Mode } from "./prelude.ts";

/** How many columns share one sorted list of entries. */
export const STRIP = 32;

const CORRECTIONS: Record<ProgramMeasure, string> = {
  dot: "a * b",
  "squared-distance": "-2.0 * a * b",
  "manhattan-distance": "abs(a - b) - abs(a) - abs(b)",
  "chi-squared-distance": "-4.0 * a * (b / max(a + b, 1e-37))",
  intersection: "min(a, b)",
};

const STRIP_OF_MEASURES = /* wgsl */ `
const THREADS = 64u;
const STRIP = ${STRIP}u;
const ENTRY = 3u;

@group(0) @binding(1) var<storage, read> rows: array<u32>;
@group(0) @binding(2) var<storage, read> columns: array<u32>;

// No two threads share an element, so there is no barrier.
var<workgroup> measures: array<array<f32, THREADS>, STRIP>;

fn firstEntryFrom(feature: u32, start: u32, end: u32) -> u32 {
  var low = 0u;
  var high = (end - start) / ENTRY;
  while (low < high) {
    let middle = (low + high) / 2u;
    if (columns[start + ENTRY * middle] < feature) {
      low = middle + 1u;
    } else {
      high = middle;
    }
  }
  return start + ENTRY * low;
}

// Fills the thread's measures, and returns how many columns the strip has.
fn measureStrip(row: u32, strip: u32, thread: u32) -> u32 {
  let count = min(STRIP, parameters.columns - strip * STRIP);
  for (var c = 0u; c < count; c++) {
    measures[c][thread] = bitcast<f32>(rows[row]) + bitcast<f32>(columns[strip * STRIP + c]);
  }
  var other = columns[parameters.columns + strip];
  let end = columns[parameters.columns + strip + 1u];
  let ownEnd = rows[parameters.rows + row + 1u];
  for (var own = rows[parameters.rows + row]; own < ownEnd; own += ENTRY) {
    let feature = rows[own];
    let a = bitcast<f32>(rows[own + 1u]);
    other = firstEntryFrom(feature, other, end);
    for (; other < end && columns[other] == feature; other += ENTRY) {
      measures[columns[other + 2u]][thread] += correction(a, bitcast<f32>(columns[other + 1u]));
    }
  }
  return count;
}

// The kernel value of a row and a column. The squared norms of each side begin where its lists end.
fn kernelOf(m: f32, row: u32, column: u32) -> f32 {
  let strips = (parameters.columns + STRIP - 1u) / STRIP;
  let xx = bitcast<f32>(rows[rows[2u * parameters.rows] + row]);
  let zz = bitcast<f32>(columns[columns[parameters.columns + strips] + column]);
  return kernel(inRange(m), xx, zz);
}
`;

const BLOCK = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> values: array<f32>;

@compute @workgroup_size(THREADS)
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(local_invocation_index) thread: u32) {
  if (id.x >= parameters.rows) {
    return;
  }
  let count = measureStrip(id.x, id.y, thread);
  for (var c = 0u; c < count; c++) {
    let column = id.y * STRIP + c;
    values[column * parameters.paddedRows + id.x] = kernelOf(measures[c][thread], id.x, column);
  }
}
`;

const EXPAND = /* wgsl */ `
@group(0) @binding(3) var<storage, read_write> sums: array<Sum>;
@group(0) @binding(4) var<storage, read> coefficients: array<f32>;

@compute @workgroup_size(THREADS)
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(local_invocation_index) thread: u32) {
  if (id.x >= parameters.rows) {
    return;
  }
  var sum = select(sums[id.x], Sum(), parameters.isFirst == 1u);
  for (var strip = 0u; strip * STRIP < parameters.columns; strip++) {
    let count = measureStrip(id.x, strip, thread);
    for (var c = 0u; c < count; c++) {
      let column = strip * STRIP + c;
      sum = plus(sum, coefficients[column] * kernelOf(measures[c][thread], id.x, column));
    }
  }
  sums[id.x] = sum;
}
`;

/** The shader for sparse lists, short of the prelude and the kernel's function. */
export function sparseShader(measure: ProgramMeasure, mode: Mode): string {
  return [
    `fn correction(a: f32, b: f32) -> f32 { return ${CORRECTIONS[measure]}; }`,
    `fn inRange(m: f32) -> f32 { return ${measure === "dot" ? "m" : "max(m, 0.0)"}; }`,
    STRIP_OF_MEASURES,
    mode === "block" ? BLOCK : EXPAND,
  ].join("\n");
}
