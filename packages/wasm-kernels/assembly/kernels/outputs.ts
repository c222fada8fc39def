// Sums a block of kernel values, one run for each query, into a model's decision values.

import { dot } from "../accumulate";
import { at, loadPair, multiplyAdd, put } from "../lanes";

/** The terms of an expansion, as core's `Expansion` has them. */
@unmanaged
export class Outputs {
  count: i32;
  vectors: i32;
  starts: usize;
  terms: usize;
  coefficients: usize;
  biases: usize;
  /** Room for eight doubles for each padded vector. */
  scratch: usize;
}

const GROUP = 8;
const GROUP_BYTES: usize = 8 * GROUP;
const SUMS = memory.data(GROUP * 8);

/** Lays a group of queries side by side, so that one pass over the terms serves them all. */
function interleave<T>(values: usize, stride: usize, queries: i32, outputs: Outputs): void {
  const end = outputs.scratch + <usize>outputs.vectors * GROUP_BYTES;
  // Two vectors and two queries at a time. A last query with no partner is taken twice.
  const last = <usize>(queries - 1) * stride;
  for (let group = outputs.scratch; group < end; group += 2 * GROUP_BYTES) {
    for (let to = group, byte: usize = 0; byte <= last; to += 16, byte += 2 * stride) {
      const first = loadPair<T>(values + byte);
      const second = loadPair<T>(values + min(byte + stride, last));
      v128.store(to, f64x2.shuffle(first, second, 0, 2));
      v128.store(to, f64x2.shuffle(first, second, 1, 3), GROUP_BYTES);
    }
    values += 2 * sizeof<T>();
  }
}

function sumGroup(outputs: Outputs, queries: i32, out: usize): void {
  const scratch = outputs.scratch;
  const terms = outputs.terms;
  const coefficients = outputs.coefficients;
  const count = outputs.count;
  for (let output = 0; output < count; output++) {
    let s0 = f64x2.splat(at<f64>(outputs.biases, output));
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const end = at<i32>(outputs.starts, output + 1);
    for (let term = at<i32>(outputs.starts, output); term < end; term++) {
      const group = scratch + at<usize>(terms, term) * GROUP_BYTES;
      const coefficient = v128.load64_splat(coefficients + <usize>term * 8);
      s0 = multiplyAdd<f64>(v128.load(group), coefficient, s0);
      s1 = multiplyAdd<f64>(v128.load(group, 16), coefficient, s1);
      s2 = multiplyAdd<f64>(v128.load(group, 32), coefficient, s2);
      s3 = multiplyAdd<f64>(v128.load(group, 48), coefficient, s3);
    }
    v128.store(SUMS, s0);
    v128.store(SUMS, s1, 16);
    v128.store(SUMS, s2, 32);
    v128.store(SUMS, s3, 48);
    for (let query = 0; query < queries; query++) {
      put<f64>(out, query * count + output, at<f64>(SUMS, query));
    }
  }
}

/** Writes `outputs.count` doubles for each query. Its kernel values begin every `stride` bytes. */
export function sumOutputs<T>(
  outputs: Outputs,
  values: usize,
  stride: usize,
  queries: i32,
  out: usize,
): void {
  const usesEveryVector = outputs.count === 1 && at<i32>(outputs.starts, 1) === outputs.vectors;
  if (usesEveryVector) {
    for (let query = 0; query < queries; query++) {
      const total = dot<T>(values + <usize>query * stride, outputs.coefficients, outputs.vectors);
      put<f64>(out, query, total + load<f64>(outputs.biases));
    }
    return;
  }
  for (let query = 0; query < queries; query += GROUP) {
    const group = min(GROUP, queries - query);
    interleave<T>(values + <usize>query * stride, stride, group, outputs);
    sumGroup(outputs, group, out + <usize>(query * outputs.count) * 8);
  }
}
