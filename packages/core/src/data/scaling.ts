import { type Matrix, rowStart } from "./matrix.ts";
import { lowerBound } from "./points.ts";

/**
 * Maps a feature `x` to `(x - center) * factor`. Features that it does not list stay as they are,
 * so its size follows the non-zeros of wide data.
 */
export interface Scaling {
  /** The features that it changes, rising. */
  readonly columns: Int32Array;
  /** What is subtracted from each. */
  readonly centers: Float64Array;
  /** What each is then multiplied by. */
  readonly factors: Float64Array;
}

/** Scales a matrix. A sparse one gains entries only in the columns that are centred. */
export function applyScaling(scaling: Scaling, matrix: Matrix): Matrix {
  if (matrix.layout === "dense") {
    const data = Float64Array.from(matrix.data);
    for (let row = 0; row < matrix.rows; row++) scaleRow(scaling, data, rowStart(matrix, row));
    return { ...matrix, data };
  }
  const { columns, centers, factors } = scaling;
  const centred = [...columns.keys()].filter((slot) => centers[slot] !== 0);
  const capacity = matrix.data.length + matrix.rows * centred.length;
  const data = new Float64Array(capacity);
  const indices = new Int32Array(capacity);
  const indptr = new Int32Array(matrix.rows + 1);
  let used = 0;
  for (let row = 0; row < matrix.rows; row++) {
    let entry = matrix.indptr[row];
    let next = 0;
    while (entry < matrix.indptr[row + 1] || next < centred.length) {
      const stored = entry < matrix.indptr[row + 1] ? matrix.indices[entry] : Infinity;
      const shifted = next < centred.length ? columns[centred[next]] : Infinity;
      const column = Math.min(stored, shifted);
      const value = column === stored ? matrix.data[entry++] : 0;
      const slot = column === shifted ? centred[next++] : lowerBound(columns, column);
      data[used] = columns[slot] === column ? (value - centers[slot]) * factors[slot] : value;
      indices[used++] = column;
    }
    indptr[row + 1] = used;
  }
  return {
    ...matrix,
    cols: Math.max(matrix.cols, (columns.at(-1) ?? -1) + 1),
    data: data.subarray(0, used),
    indices: indices.subarray(0, used),
    indptr,
  };
}

/** Scales, in place, the dense row that begins at `start`. */
export function scaleRow(scaling: Scaling, data: Float64Array, start: number): void {
  const { columns, centers, factors } = scaling;
  for (let slot = 0; slot < columns.length; slot++) {
    const entry = start + columns[slot];
    data[entry] = (data[entry] - centers[slot]) * factors[slot];
  }
}
