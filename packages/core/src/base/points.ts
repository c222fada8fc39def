import { columnOf, lowerBound, type Matrix, range, rowStart, type SparseMatrix } from "./matrix.ts";
import { pickIndices } from "./pick.ts";

/** Some rows of a matrix, in some order, without a copy. Class pairs and folds share one matrix. */
export interface Points {
  /** The matrix that holds the values. */
  readonly matrix: Matrix;
  /** For each point, its row in the matrix. */
  readonly indices: Int32Array;
}

/** Every row of a matrix, in order. */
export function allPoints(matrix: Matrix): Points {
  return { matrix, indices: range(matrix.rows) };
}

/** The points at the given positions. */
export function selectPoints(points: Points, positions: ArrayLike<number>): Points {
  const indices = pickIndices(
    points.indices,
    positions instanceof Int32Array ? positions : new Int32Array(positions),
  );
  return { matrix: points.matrix, indices };
}

/** The points from position `start` up to `end`. */
export function slicePoints(points: Points, start: number, end: number): Points {
  return { matrix: points.matrix, indices: points.indices.subarray(start, end) };
}

/** How many values the matrix stores for these points. */
export function storedValues({ matrix, indices }: Points): number {
  if (matrix.layout === "dense") return indices.length * matrix.cols;
  let count = 0;
  for (let i = 0; i < indices.length; i++) {
    count += matrix.indptr[indices[i] + 1] - matrix.indptr[indices[i]];
  }
  return count;
}

/** Copies the points into a matrix of their own, with the same layout. */
export function copyPoints(points: Points): Matrix {
  const { matrix } = points;
  const rows = points.indices.length;
  const size = storedValues(points);
  const data =
    matrix.data.BYTES_PER_ELEMENT === 4 ? new Float32Array(size) : new Float64Array(size);
  const indices = new Int32Array(matrix.layout === "sparse" ? size : 0);
  const indptr = new Int32Array(rows + 1);
  const values = matrix.data;
  const columns = matrix.layout === "sparse" ? matrix.indices : undefined;
  for (let i = 0; i < rows; i++) {
    const start = rowStart(matrix, points.indices[i]);
    const length = rowStart(matrix, points.indices[i] + 1) - start;
    const to = indptr[i];
    data.set(values.subarray(start, start + length), to);
    if (columns) indices.set(columns.subarray(start, start + length), to);
    indptr[i + 1] = to + length;
  }
  return matrix.layout === "dense"
    ? { layout: "dense", rows, cols: matrix.cols, data }
    : { layout: "sparse", rows, cols: matrix.cols, data, indices, indptr };
}

/** The one-row matrix `sum coefficients[i] * points[i]`. Its memory follows the non-zeros. */
export function combinePoints(points: Points, coefficients: ArrayLike<number>): SparseMatrix {
  const { matrix } = points;
  const columns = usedColumns(points);
  const isEveryColumn = columns.length === matrix.cols;
  const data = new Float64Array(columns.length);
  points.indices.forEach((row, i) => {
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    for (let entry = start; entry < end; entry++) {
      const column = columnOf(matrix, entry, start);
      data[isEveryColumn ? column : lowerBound(columns, column)] +=
        coefficients[i] * matrix.data[entry];
    }
  });
  const indptr = Int32Array.of(0, columns.length);
  return { layout: "sparse", rows: 1, cols: matrix.cols, data, indices: columns, indptr };
}

/** A rising list that covers the columns in use, and is never longer than the stored values. */
export function usedColumns(points: Points): Int32Array {
  const { matrix } = points;
  if (matrix.layout === "dense" || matrix.cols <= storedValues(points)) return range(matrix.cols);
  const used = new Set<number>();
  for (const row of points.indices) {
    for (let entry = matrix.indptr[row]; entry < matrix.indptr[row + 1]; entry++) {
      used.add(matrix.indices[entry]);
    }
  }
  return Int32Array.from(used).sort();
}
