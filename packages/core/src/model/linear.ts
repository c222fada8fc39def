// Models whose outputs are weight vectors.

import { type Matrix, matrixOfRows, range, rowReader, toDense } from "../base/matrix.ts";
import { combinePoints } from "../base/points.ts";
import type { Decide, Predictor } from "../contracts/backend.ts";
import type { Kernel } from "../contracts/kernel.ts";
import type { Expansion, LinearFunction, ModelData } from "../contracts/model-data.ts";
import { compileByFeature } from "./by-feature.ts";

// Written-out zeros make a look-up direct. They are worth this many times the stored weights.
const MAX_FILL = 16;
// SIMD takes 16 outputs at a time and all of a row's features, after copying the row.
const MIN_SIMD_OUTPUTS = 4;
const MAX_SIMD_FILL = 8;
// A stored weight takes 8 bytes, and 12 with its index.
const MIN_DENSE_SHARE = 2 / 3;

const IDENTITY: Kernel = {
  measure: "dot",
  value: Number,
  formula: { name: "identity", gamma: 0, coef0: 0, degree: 1 },
};

/** Whether an expansion in the linear kernel is quicker as a weight vector for each output. */
export function areWeightsCheaper({ vectors, terms, biases, precision }: Expansion): boolean {
  const nonZeros = vectors.data.length / Math.max(1, vectors.rows);
  // Weights are multiplied in float64, at half the speed of float32.
  const price = precision === "float32" ? 2 : 1;
  return price * biases.length * nonZeros <= vectors.data.length + terms.length;
}

/** Sums an expansion in the linear kernel into one weight vector for each output. */
export function toWeightVectors(expansion: Expansion): LinearFunction {
  const { vectors, starts, terms, coefficients, biases } = expansion;
  const readVector = rowReader(vectors);
  const rows = Array.from(biases, (_, output) => {
    const [start, end] = [starts[output], starts[output + 1]];
    if (end - start === 1 && coefficients[start] === 1) return readVector(terms[start]);
    const points = { matrix: vectors, indices: terms.subarray(start, end) };
    return rowReader(combinePoints(points, coefficients.subarray(start, end)))(0);
  });
  const weights = matrixOfRows(rows, vectors.cols);
  const isDense = weights.data.length >= MIN_DENSE_SHARE * weights.rows * weights.cols;
  return { shape: "linear", weights: isDense ? toDense(weights) : weights, biases };
}

/** A model's function as a weight vector for each output, if it is linear. That loses nothing. */
export function linearFunctionOf({
  function: decision,
  kernel,
  hasOwnKernel,
  steps,
}: ModelData): LinearFunction | undefined {
  if (steps) return undefined;
  if (decision.shape === "linear") return decision;
  const isLinear = decision.shape === "expansion" && kernel.name === "linear" && !hasOwnKernel;
  return isLinear ? toWeightVectors(decision) : undefined;
}

/** Prepares weight vectors for many calls: as a product in the backend's SIMD where that pays. */
export function compileLinear({ weights, biases }: LinearFunction, predictor: Predictor): Decide {
  const { rows: outputs, cols } = weights;
  const isCompact = outputs * cols <= MAX_FILL * weights.data.length;
  const mayUseSimd = isCompact && outputs >= MIN_SIMD_OUTPUTS && predictor.name !== "js";
  let product: Decide | undefined;
  let byFeature: Decide | undefined;
  return (rows, out) => {
    if (mayUseSimd && rows.rows * cols <= MAX_SIMD_FILL * rows.data.length) {
      product ??= predictor.compile(asExpansion(toDense(weights), biases), IDENTITY);
      product(rows, out);
    } else {
      byFeature ??= compileByFeature(weights, biases, predictor);
      byFeature(rows, out);
    }
  };
}

/** Each output as the one term of its own vector. */
export function asExpansion(vectors: Matrix, biases: Float64Array): Expansion {
  const starts = range(biases.length + 1);
  const coefficients = biases.map(() => 1);
  return {
    shape: "expansion",
    vectors,
    starts,
    terms: range(biases.length),
    coefficients,
    biases,
    precision: "float64",
  };
}
