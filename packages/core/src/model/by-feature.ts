// A product with sparse rows, in which the work follows the non-zeros: each value of a row is taken
// with the weights of its feature.

import {
  columnOf,
  type FloatArray,
  lowerBound,
  type Matrix,
  rowStart,
  type SparseMatrix,
  transpose,
} from "../base/matrix.ts";
import { allPoints, usedColumns } from "../base/points.ts";
import type { Decide } from "../contracts/backend.ts";

// A feature is its own place, unless there are this many times more features than weights.
const MAX_IDLE_FEATURES = 16;
// A common feature has a weight for most outputs. From this share on its zeros are written out.
const MIN_FULL_SHARE = 1 / 4;
const MIN_FULL_OUTPUTS = 8;

/** Prepares weight vectors, which are the rows of a matrix, for many calls. */
export function compileByFeature(weights: Matrix, biases: Float64Array): Decide {
  const { length } = biases;
  const used =
    weights.cols > MAX_IDLE_FEATURES * weights.data.length
      ? usedColumns(allPoints(weights))
      : undefined;
  const turned = transpose(weights, used);
  const { data, indices, indptr } = turned;
  const { full, starts } = writeOutFullRows(turned);
  const sums = new Float64Array(length);
  // Full features wait until there are four, and then share one pass over the sums.
  const [waiting, factors] = [new Int32Array(4), new Float64Array(4)];

  function addFour(): void {
    const [a, b, c, d] = [waiting[0], waiting[1], waiting[2], waiting[3]];
    const [p, q, r, s] = [factors[0], factors[1], factors[2], factors[3]];
    for (let k = 0; k < length; k++)
      sums[k] += p * full[a + k] + q * full[b + k] + r * full[c + k] + s * full[d + k];
  }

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
        if (starts[place] < 0) {
          for (let k = indptr[place], last = indptr[place + 1]; k < last; k++)
            sums[indices[k]] += value * data[k];
        } else {
          waiting[count] = starts[place];
          factors[count] = value;
          count = (count + 1) % 4;
          if (count === 0) addFour();
        }
      }
      factors.fill(0, count);
      if (count > 0) addFour();
      out.set(sums, row * length);
    }
  };
}

/** The fuller rows with their zeros, and where each row begins among those, or -1. */
function writeOutFullRows({ rows, cols, data, indices, indptr }: SparseMatrix): {
  full: FloatArray;
  starts: Int32Array;
} {
  const starts = new Int32Array(rows).fill(-1);
  let size = 0;
  for (let row = 0; row < rows && cols >= MIN_FULL_OUTPUTS; row++) {
    if (indptr[row + 1] - indptr[row] < MIN_FULL_SHARE * cols) continue;
    starts[row] = size;
    size += cols;
  }
  const full = data.BYTES_PER_ELEMENT === 4 ? new Float32Array(size) : new Float64Array(size);
  for (let row = 0; row < rows; row++) {
    for (let k = indptr[row]; starts[row] >= 0 && k < indptr[row + 1]; k++)
      full[starts[row] + indices[k]] = data[k];
  }
  return { full, starts };
}
