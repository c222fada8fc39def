import { lowerBound, type Matrix, range, type SparseMatrix } from "../../base/matrix.ts";
import type { Scaling } from "../../contracts/model-data.ts";
import { COST } from "../costs.ts";
import { atOnce, inPieces, type Steps } from "./pacer.ts";

/** Scales a matrix. A sparse one gains entries only in the columns that are centred. */
export function applyScaling(scaling: Scaling, matrix: Matrix): Matrix {
  return atOnce(scaleInSteps(scaling, matrix));
}

/** {@link applyScaling}, in steps. */
export function* scaleInSteps(scaling: Scaling, matrix: Matrix): Steps<Matrix> {
  if (scaling.columns.length === 0) return matrix;
  if (matrix.layout === "sparse") return yield* scaleSparse(scaling, matrix);
  const { rows, cols } = matrix;
  const data = new Float64Array(rows * cols);
  yield* inPieces(rows, COST.slowPass * cols, (start, end) => {
    data.set(matrix.data.subarray(start * cols, end * cols), start * cols);
    for (let row = start; row < end; row++) scaleRow(scaling, data, row * cols);
  });
  return { ...matrix, data };
}

function* scaleSparse({ columns, centers, factors }: Scaling, matrix: SparseMatrix): Steps<Matrix> {
  const centred = [...columns.keys()].filter((slot) => centers[slot] !== 0);
  const capacity = matrix.data.length + matrix.rows * centred.length;
  const data = new Float64Array(capacity);
  const indices = new Int32Array(capacity);
  const indptr = new Int32Array(matrix.rows + 1);
  yield* inPieces(matrix.rows, (COST.slowPass * capacity) / matrix.rows, (start, end) => {
    for (let row = start, used = indptr[start]; row < end; row++) {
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
  });
  return {
    ...matrix,
    cols: Math.max(matrix.cols, (columns.at(-1) ?? -1) + 1),
    data: data.subarray(0, indptr[matrix.rows]),
    indices: indices.subarray(0, indptr[matrix.rows]),
    indptr,
  };
}

/** A scaling, or none, followed by a factor on each feature. */
export function rescaled(scaling: Scaling | undefined, scales: Float64Array): Scaling {
  const centers = new Float64Array(scales.length);
  const factors = scales.slice();
  scaling?.columns.forEach((column, slot) => {
    centers[column] = scaling.centers[slot];
    factors[column] *= scaling.factors[slot];
  });
  return { columns: range(scales.length), centers, factors };
}

/** Scales, in place, the dense row that begins at `start`. */
export function scaleRow(scaling: Scaling, data: Float64Array, start: number): void {
  const { columns, centers, factors } = scaling;
  for (let slot = 0; slot < columns.length; slot++) {
    const entry = start + columns[slot];
    data[entry] = (data[entry] - centers[slot]) * factors[slot];
  }
}
