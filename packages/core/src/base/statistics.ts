import { type Matrix, rowStart } from "./matrix.ts";

/** The magnitudes that decide a matrix's memory layout and the precision that it needs. */
export interface MatrixProfile {
  /** Non-zero values in the average row. */
  readonly meanNonZeros: number;
  /** The mean of the rows' squared lengths. */
  readonly meanSquaredNorm: number;
  /** The largest squared length of a row. */
  readonly maxSquaredNorm: number;
  /** The squared length of each row. */
  readonly squaredNorms: Float64Array;
}

// Matrices never change, and every class pair asks about the same one.
const profiles = new WeakMap<Matrix, MatrixProfile>();

/** Measures a matrix. The result does not depend on whether it is stored dense or sparse. */
export function profileOf(matrix: Matrix): MatrixProfile {
  const profile = profiles.get(matrix) ?? measure(matrix);
  profiles.set(matrix, profile);
  return profile;
}

function measure(matrix: Matrix): MatrixProfile {
  const { data } = matrix;
  const squaredNorms = new Float64Array(matrix.rows);
  let nonZeros = 0;
  let total = 0;
  let maxSquaredNorm = 0;
  for (let row = 0; row < matrix.rows; row++) {
    const end = rowStart(matrix, row + 1);
    let squares = 0;
    for (let entry = rowStart(matrix, row); entry < end; entry++) {
      squares += data[entry] * data[entry];
      nonZeros += Number(data[entry] !== 0);
    }
    squaredNorms[row] = squares;
    total += squares;
    maxSquaredNorm = Math.max(maxSquaredNorm, squares);
  }
  const rows = Math.max(1, matrix.rows);
  return {
    meanNonZeros: nonZeros / rows,
    meanSquaredNorm: total / rows,
    maxSquaredNorm,
    squaredNorms,
  };
}

/** The mean of all entries taken together, zeros included, with a weight for each row. */
export function entryMean(matrix: Matrix, weights: Float64Array): number {
  const { data, cols } = matrix;
  let total = 0;
  for (let row = 0; row < matrix.rows; row++) {
    const end = rowStart(matrix, row + 1);
    for (let entry = rowStart(matrix, row); entry < end; entry++) {
      total += weights[row] * data[entry];
    }
  }
  return total / (sum(weights) * cols);
}

/** The variance of the entries, in the manner of {@link entryMean}. */
export function entryVariance(matrix: Matrix, weights: Float64Array): number {
  const { data, cols } = matrix;
  const count = sum(weights) * cols;
  const mean = entryMean(matrix, weights);
  let squares = 0;
  for (let row = 0; row < matrix.rows; row++) {
    if (weights[row] === 0) continue;
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    let rowSquares = (cols - (end - start)) * mean * mean;
    for (let entry = start; entry < end; entry++) rowSquares += (data[entry] - mean) ** 2;
    squares += weights[row] * rowSquares;
  }
  return squares / count;
}

/** The sum of the values. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The Euclidean length of the values. */
export function norm(values: ArrayLike<number>): number {
  return Math.sqrt(squaredNorm(values));
}

/** The sum of the squares of the values. */
function squaredNorm(values: ArrayLike<number>): number {
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += values[i] * values[i];
  return squares;
}

/** The inner product of two vectors that lie in no workspace. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

/** The sum of the magnitudes. */
export function absoluteSum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.abs(values[i]);
  return total;
}
