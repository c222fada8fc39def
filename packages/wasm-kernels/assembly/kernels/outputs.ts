// Sums a block of kernel values, one run for each query, into a model's decision values.

import { at, multiplyAdd, put, sumPair } from "../lanes";
import { evaluate, measureTile } from "./blocks";
import { applyKernel, TILE_BYTES } from "./programs";
import { Formula, Pivots, Rows } from "./records";

/** The terms of an expansion, as core's `Expansion` has them. */
@unmanaged
export class Outputs {
  count: i32;
  vectors: i32;
  starts: usize;
  terms: usize;
  /** In the width of the kernel values, and padded with zeros as the vectors are. */
  coefficients: usize;
  biases: usize;
}

// The values of a group of queries lie side by side, in one cache line for each vector, so that one
// pass over the terms serves them all.
const GROUP_BYTES: usize = 64;
// So many terms are summed in the width of the kernel values, and then join a sum in f64. In f32
// that rounds about as much as the values themselves do.
const TERMS_PER_RUN = 16;

/** Turns a square of values, with a run for each query, into one with a run for each vector. */
function transpose<T>(values: usize, stride: usize, last: usize, out: usize): void {
  const a = v128.load(values);
  const b = v128.load(min(values + stride, last));
  if (sizeof<T>() === 8) {
    v128.store(out, f64x2.shuffle(a, b, 0, 2));
    v128.store(out, f64x2.shuffle(a, b, 1, 3), GROUP_BYTES);
    return;
  }
  const c = v128.load(min(values + 2 * stride, last));
  const d = v128.load(min(values + 3 * stride, last));
  const lowAB = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const lowCD = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const highAB = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const highCD = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(out, i64x2.shuffle(lowAB, lowCD, 0, 2));
  v128.store(out, i64x2.shuffle(lowAB, lowCD, 1, 3), GROUP_BYTES);
  v128.store(out, i64x2.shuffle(highAB, highCD, 0, 2), 2 * GROUP_BYTES);
  v128.store(out, i64x2.shuffle(highAB, highCD, 1, 3), 3 * GROUP_BYTES);
}

/** Lays a group of queries side by side. One that is missing is a copy of the last, or is left out. */
function interleave<T>(values: usize, stride: usize, queries: i32, vectors: i32, out: usize): void {
  const lanes: usize = 16 / sizeof<T>();
  const end = values + <usize>vectors * sizeof<T>();
  for (; values < end; values += 16, out += lanes * GROUP_BYTES) {
    const last = values + <usize>(queries - 1) * stride;
    for (let to = out, from = values; from <= last; to += 16, from += lanes * stride)
      inline.always(transpose<T>(from, stride, last, to));
  }
}

/** Adds the lanes of a vector to as many doubles. */
function addLanes<T>(lanes: v128, sums: usize): void {
  const low = sizeof<T>() === 4 ? f64x2.promote_low_f32x4(lanes) : lanes;
  v128.store(sums, f64x2.add(v128.load(sums), low));
  if (sizeof<T>() === 8) return;
  const high = f64x2.promote_low_f32x4(i64x2.shuffle(lanes, lanes, 1, 1));
  v128.store(sums, f64x2.add(v128.load(sums, 16), high), 16);
}

/** Adds the terms from `term` up to `end` to the sums of a group of queries. */
function addRun<T>(outputs: Outputs, term: i32, end: i32, groups: usize, sums: usize): void {
  const terms = outputs.terms;
  const coefficients = outputs.coefficients;
  let s0 = v128.splat<T>(<T>0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (; term < end; term++) {
    const group = groups + at<usize>(terms, term) * GROUP_BYTES;
    const coefficient = v128.load_splat<T>(coefficients + <usize>term * sizeof<T>());
    s0 = multiplyAdd<T>(v128.load(group), coefficient, s0);
    s1 = multiplyAdd<T>(v128.load(group, 16), coefficient, s1);
    s2 = multiplyAdd<T>(v128.load(group, 32), coefficient, s2);
    s3 = multiplyAdd<T>(v128.load(group, 48), coefficient, s3);
  }
  const step = 128 / sizeof<T>();
  inline.always(addLanes<T>(s0, sums));
  inline.always(addLanes<T>(s1, sums + step));
  inline.always(addLanes<T>(s2, sums + 2 * step));
  inline.always(addLanes<T>(s3, sums + 3 * step));
}

function sumGroup<T>(outputs: Outputs, queries: i32, groups: usize, sums: usize, out: usize): void {
  const count = outputs.count;
  for (let output = 0; output < count; output++) {
    for (let query = 0; query < queries; query++)
      put<f64>(sums, query, at<f64>(outputs.biases, output));
    const end = at<i32>(outputs.starts, output + 1);
    for (let term = at<i32>(outputs.starts, output); term < end; term += TERMS_PER_RUN)
      inline.always(addRun<T>(outputs, term, min(term + TERMS_PER_RUN, end), groups, sums));
    for (let query = 0; query < queries; query++)
      put<f64>(out, query * count + output, at<f64>(sums, query));
  }
}

/**
 * Writes `outputs.count` doubles for each query. `values` has room for a value of each query with
 * each padded vector. `scratch` has 64 bytes for each padded vector, and 128 more.
 */
export function decideQueries<T>(
  rows: Rows,
  queries: Pivots,
  formula: Formula,
  outputs: Outputs,
  out: usize,
  tile: usize,
  values: usize,
  scratch: usize,
): void {
  if (outputs.count === 1 && at<i32>(outputs.starts, 1) === outputs.vectors) {
    weighTiles<T>(rows, queries, formula, outputs, out, tile);
    return;
  }
  const stride = <usize>rows.bands * rows.bandBytes;
  const groups = scratch + 2 * GROUP_BYTES;
  const group = <i32>(GROUP_BYTES / sizeof<T>());
  evaluate<T>(rows, queries, formula, 0, values, tile, 0, rows.bands);
  for (let query = 0; query < queries.count; query += group) {
    const count = min(group, queries.count - query);
    interleave<T>(values + <usize>query * stride, stride, count, outputs.vectors, groups);
    sumGroup<T>(outputs, count, groups, scratch, out + <usize>(query * outputs.count) * 8);
  }
}

/** The dot product of `bytes` of values with their coefficients. A lane sums eight terms before f64 takes over. */
function weigh<T>(values: usize, coefficients: usize, bytes: usize): f64 {
  let total = f64x2.splat(0);
  for (const end = values + bytes; values < end; values += 128, coefficients += 128) {
    let even = v128.mul<T>(v128.load(values), v128.load(coefficients));
    let odd = v128.mul<T>(v128.load(values, 16), v128.load(coefficients, 16));
    even = multiplyAdd<T>(v128.load(values, 32), v128.load(coefficients, 32), even);
    odd = multiplyAdd<T>(v128.load(values, 48), v128.load(coefficients, 48), odd);
    even = multiplyAdd<T>(v128.load(values, 64), v128.load(coefficients, 64), even);
    odd = multiplyAdd<T>(v128.load(values, 80), v128.load(coefficients, 80), odd);
    even = multiplyAdd<T>(v128.load(values, 96), v128.load(coefficients, 96), even);
    odd = multiplyAdd<T>(v128.load(values, 112), v128.load(coefficients, 112), odd);
    const sums = v128.add<T>(even, odd);
    total = f64x2.add(total, sizeof<T>() === 4 ? f64x2.promote_low_f32x4(sums) : sums);
    if (sizeof<T>() === 4)
      total = f64x2.add(total, f64x2.promote_low_f32x4(i64x2.shuffle(sums, sums, 1, 1)));
  }
  return sumPair(total);
}

/** For one output with a term for every vector, each tile is summed while it is in the cache. */
function weighTiles<T>(
  rows: Rows,
  queries: Pivots,
  formula: Formula,
  outputs: Outputs,
  out: usize,
  tile: usize,
): void {
  const bandBytes = rows.bandBytes;
  const queriesPerTile = <i32>(TILE_BYTES / bandBytes);
  for (let query = 0; query < queries.count; query++)
    put<f64>(out, query, load<f64>(outputs.biases));
  for (let band = 0; band < rows.bands; band++) {
    const coefficients = outputs.coefficients + <usize>band * bandBytes;
    for (let first = 0; first < queries.count; first += queriesPerTile) {
      const count = min(queriesPerTile, queries.count - first);
      measureTile<T>(rows, band, queries, first, first + count, tile);
      applyKernel<T>(formula, rows, band, queries, first, count, tile);
      for (let k = 0; k < count; k++) {
        const total = inline.always(weigh<T>(tile + <usize>k * bandBytes, coefficients, bandBytes));
        put<f64>(out, first + k, at<f64>(out, first + k) + total);
      }
    }
  }
}
