// What an imported pipeline does between its scaling and its function.

import { lowerBound, type Matrix, rowReader } from "../base/matrix.ts";
import { sum } from "../base/statistics.ts";
import type { Decide, Predictor } from "../contracts/backend.ts";
import type { Kernel } from "../contracts/kernel.ts";
import type { Normalisation, Pipeline } from "../contracts/model-data.ts";
import { compileFunction } from "./decision.ts";

// Keeps the log-odds finite.
const LEAST_SHARE = 1e-15;

/** Prepares a function, with the steps before it, for many calls. */
export function compilePipeline(
  { steps = [], function: decision }: Pipeline,
  kernel: Kernel,
  predictor: Predictor,
): Decide {
  return steps.reduceRight(
    (next: Decide, step): Decide => {
      if ("spans" in step) return afterNormalising(step, next);
      if (!("members" in step))
        return afterFunction(compileFunction(step, kernel, predictor), step.biases.length, next);
      const parts = step.members.map((member) => compilePipeline(member, kernel, predictor));
      return afterFunction(average(parts, step.outputs), step.outputs, next);
    },
    compileFunction(decision, kernel, predictor),
  );
}

/** Gives `next` the rows with some runs of their features normalised. */
export function afterNormalising(step: Normalisation, next: Decide): Decide {
  return (rows, out) => next(normalise(step, rows), out);
}

/** Gives `next` the `cols` outputs of another function as its features. */
export function afterFunction(decide: Decide, cols: number, next: Decide): Decide {
  return (rows, out) => {
    const data = new Float64Array(rows.rows * cols);
    decide(rows, data);
    next({ layout: "dense", rows: rows.rows, cols, data }, out);
  };
}

function normalise({ spans, power }: Normalisation, matrix: Matrix): Matrix {
  const result = { ...matrix, data: new Float64Array(matrix.data) };
  const readRow = rowReader(result);
  for (let row = 0; row < matrix.rows; row++) {
    const { indices, values } = readRow(row);
    for (let k = 0; k < spans.length; k += 2) {
      const part = values.subarray(
        lowerBound(indices, spans[k]),
        lowerBound(indices, spans[k + 1]),
      );
      let length = 0;
      for (let i = 0; i < part.length; i++) {
        const size = Math.abs(part[i]);
        length =
          power > 2 ? Math.max(length, size) : power > 1 ? Math.hypot(length, size) : length + size;
      }
      for (let i = 0; i < part.length; i++) part[i] /= length || 1;
    }
  }
  return result;
}

/** Joins the members of an ensemble. The function that it makes adds to `out`, which must begin as zeros. */
export function average(parts: readonly Decide[], outputs: number): Decide {
  return (rows, out) => {
    for (const decide of parts) {
      const values = new Float64Array(out.length);
      decide(rows, values);
      for (let at = 0; at < out.length; at += outputs) {
        const shares = values
          .subarray(at, at + outputs)
          .map((value) => LEAST_SHARE + 1 / (1 + Math.exp(value)));
        for (let i = 0; i < outputs; i++) out[at + i] += shares[i] / sum(shares);
      }
    }
    for (let i = 0; i < out.length; i++) out[i] = Math.log(out[i] / (parts.length - out[i]));
  };
}
