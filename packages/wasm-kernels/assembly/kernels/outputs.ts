// Sums a block of kernel values, one run for each query, into a model's decision values.

import { dot } from "../accumulate";
import { at, loadPair, put } from "../lanes";

/** The terms of an expansion, as core's `Expansion` has them. */
@unmanaged
export class Outputs {
  count: i32;
  vectors: i32;
  starts: usize;
  terms: usize;
  coefficients: usize;
  biases: usize;
  /** Room for four kernel values for each vector. */
  scratch: usize;
}

/** Lays four queries side by side, so that one pass over the terms serves all four. */
function interleave<T>(values: usize, stride: usize, queries: i32, outputs: Outputs): void {
  const scratch = outputs.scratch;
  const vectors = outputs.vectors;
  for (let query = 0; query < queries; query++) {
    for (let vector = 0; vector < vectors; vector++) {
      put<T>(scratch, 4 * vector + query, at<T>(values, vector));
    }
    values += stride;
  }
}

function sumFour<T>(outputs: Outputs, queries: i32, out: usize): void {
  const scratch = outputs.scratch;
  const terms = outputs.terms;
  const coefficients = outputs.coefficients;
  const count = outputs.count;
  for (let output = 0; output < count; output++) {
    let low = f64x2.splat(at<f64>(outputs.biases, output));
    let high = low;
    const end = at<i32>(outputs.starts, output + 1);
    for (let term = at<i32>(outputs.starts, output); term < end; term++) {
      const four = scratch + <usize>at<i32>(terms, term) * 4 * sizeof<T>();
      const coefficient = v128.load64_splat(coefficients + <usize>term * 8);
      // An addition finishes sooner than a fused multiply-add, and each pass waits for the last.
      low = f64x2.add(low, f64x2.mul(loadPair<T>(four), coefficient));
      high = f64x2.add(high, f64x2.mul(loadPair<T>(four + 2 * sizeof<T>()), coefficient));
    }
    put<f64>(out, output, f64x2.extract_lane(low, 0));
    if (queries > 1) put<f64>(out, count + output, f64x2.extract_lane(low, 1));
    if (queries > 2) put<f64>(out, 2 * count + output, f64x2.extract_lane(high, 0));
    if (queries > 3) put<f64>(out, 3 * count + output, f64x2.extract_lane(high, 1));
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
  for (let query = 0; query < queries; query += 4) {
    const group = min(4, queries - query);
    interleave<T>(values + <usize>query * stride, stride, group, outputs);
    sumFour<T>(outputs, group, out + <usize>(query * outputs.count) * 8);
  }
}
