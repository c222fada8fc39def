// A product with sparse rows, in which the work follows the non-zeros: each value of a row is taken
// with the weights of its feature.

import {
  columnOf,
  lowerBound,
  type Matrix,
  rowStart,
  type SparseMatrix,
  transpose,
} from "../base/matrix.ts";
import { allPoints, usedColumns } from "../base/points.ts";
import type { AddRows, Decide, Predictor } from "../contracts/backend.ts";

// A feature is its own place, unless there are this many times more features than weights.
const MAX_IDLE_FEATURES = 16;
// A common feature has a weight for many outputs. From this share on, its zeros are written out for SIMD.
const MIN_FULL_SHARE = 1 / 8;
const MIN_FULL_OUTPUTS = 8;
const FULL_ROWS_PER_CALL = 128;

/** Weight vectors, stored feature by feature. */
export interface ByFeature {
  /** A row for each feature, or for each of `used`. */
  readonly turned: SparseMatrix;
  /** The features that have a weight, rising, if most have none. */
  readonly used?: Int32Array;
}

/** The rows of `turned` that a backend adds, with where each begins; -1 for the other rows. */
interface FullRows {
  readonly starts: Int32Array;
  readonly addRows: AddRows;
}

/** Turns weight vectors, which are the rows of a matrix. */
export function toByFeature(weights: Matrix): ByFeature {
  const used =
    weights.cols > MAX_IDLE_FEATURES * weights.data.length
      ? usedColumns(allPoints(weights))
      : undefined;
  return { turned: transpose(weights, used), used };
}

/** Prepares weight vectors for many calls. */
export function compileByFeature(
  weights: Matrix,
  biases: Float64Array,
  predictor: Predictor,
): Decide {
  const byFeature = toByFeature(weights);
  const { turned } = byFeature;
  const starts = new Int32Array(turned.rows).fill(-1);
  const addRows =
    turned.data instanceof Float32Array && biases.length >= MIN_FULL_OUTPUTS
      ? predictor.rowAdder?.(writeOutFullRows(turned, starts))
      : undefined;
  return decideByFeature(byFeature, biases, addRows && { starts, addRows });
}

/** Prepares weights that have been turned for many calls. */
export function decideByFeature(
  { turned, used }: ByFeature,
  biases: Float64Array,
  full?: FullRows,
): Decide {
  const { length } = biases;
  const { data, indices, indptr } = turned;
  const sums = new Float64Array(length);
  const waiting = new Int32Array(FULL_ROWS_PER_CALL);
  const factors = new Float64Array(FULL_ROWS_PER_CALL);

  return (rows, out) => {
    for (let row = 0; row < rows.rows; row++) {
      const start = rowStart(rows, row);
      const end = rowStart(rows, row + 1);
      let count = 0;
      sums.set(biases);
      for (let entry = start; entry < end; entry++) {
        const column = columnOf(rows, entry, start);
        const place = used ? lowerBound(used, column) : column;
        const value = rows.data[entry];
        if (value === 0 || place >= turned.rows || (used && used[place] !== column)) continue;
        if (!full || full.starts[place] < 0) {
          for (let k = indptr[place], last = indptr[place + 1]; k < last; k++)
            sums[indices[k]] += value * data[k];
        } else {
          waiting[count] = full.starts[place];
          factors[count++] = value;
          if (count < FULL_ROWS_PER_CALL) continue;
          full.addRows(waiting, factors, count, sums);
          count = 0;
        }
      }
      full?.addRows(waiting, factors, count, sums);
      out.set(sums, row * length);
    }
  };
}

/** The fuller rows with their zeros. Notes in `starts` where each of them begins. */
function writeOutFullRows(
  { rows, cols, data, indices, indptr }: SparseMatrix,
  starts: Int32Array,
): Float32Array {
  let size = 0;
  for (let row = 0; row < rows; row++) {
    if (indptr[row + 1] - indptr[row] < MIN_FULL_SHARE * cols) continue;
    starts[row] = size;
    size += cols;
  }
  const full = new Float32Array(size);
  for (let row = 0; row < rows; row++) {
    for (let k = indptr[row]; starts[row] >= 0 && k < indptr[row + 1]; k++)
      full[starts[row] + indices[k]] = data[k];
  }
  return full;
}
