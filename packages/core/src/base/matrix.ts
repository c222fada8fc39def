/** An array of either floating-point width. */
export type FloatArray = Float32Array | Float64Array;

/** Rows stored one after another. */
export interface DenseMatrix {
  /** Tells the two layouts apart. */
  readonly layout: "dense";
  /** The number of rows. */
  readonly rows: number;
  /** The number of features. */
  readonly cols: number;
  /** `rows * cols` values, row by row. */
  readonly data: FloatArray;
}

/** Compressed sparse rows (CSR). */
export interface SparseMatrix {
  /** Tells the two layouts apart. */
  readonly layout: "sparse";
  /** The number of rows. */
  readonly rows: number;
  /** The number of features. */
  readonly cols: number;
  /** The stored values. */
  readonly data: FloatArray;
  /** The column of each value, counted from 0 and rising within a row. */
  readonly indices: Int32Array;
  /** Row `r` owns the entries from `indptr[r]` up to `indptr[r + 1]`. */
  readonly indptr: Int32Array;
}

/** Validated, finite feature values. Nothing writes to a matrix once it is made. */
export type Matrix = DenseMatrix | SparseMatrix;

/** One row of either layout, as a view. Features that it does not list are zero. */
export interface Row {
  /** The column of each value, rising. */
  readonly indices: Int32Array;
  /** The values. */
  readonly values: FloatArray;
}

/** Where the entries of a row begin in `matrix.data`; `row` may be one past the last. */
export function rowStart(matrix: Matrix, row: number): number {
  return matrix.layout === "dense" ? row * matrix.cols : matrix.indptr[row];
}

/** The column of an entry of `matrix.data` whose row begins at `start`. */
export function columnOf(matrix: Matrix, entry: number, start: number): number {
  return matrix.layout === "dense" ? entry - start : matrix.indices[entry];
}

/** The integers from 0 up to, but not including, `length`. */
export function range(length: number): Int32Array {
  const indices = new Int32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

/** Returns a function that views a row of the matrix without copying it. */
export function rowReader(matrix: Matrix): (row: number) => Row {
  const everyColumn = range(matrix.layout === "dense" ? matrix.cols : 0);
  return (row) => {
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    return {
      indices: matrix.layout === "dense" ? everyColumn : matrix.indices.subarray(start, end),
      values: matrix.data.subarray(start, end),
    };
  };
}

/** A view of every row. */
export function rowsOf(matrix: Matrix): Row[] {
  const readRow = rowReader(matrix);
  return Array.from({ length: matrix.rows }, (_, row) => readRow(row));
}

/** Copies rows into one sparse matrix of the given width, leaving out zeros. */
export function matrixOfRows(rows: readonly Row[], cols: number): SparseMatrix {
  const capacity = rows.reduce((sum, row) => sum + row.values.length, 0);
  const data = new Float64Array(capacity);
  const indices = new Int32Array(capacity);
  const indptr = new Int32Array(rows.length + 1);
  let used = 0;
  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    for (let k = 0; k < row.values.length; k++) {
      if (row.values[k] === 0) continue;
      data[used] = row.values[k];
      indices[used++] = row.indices[k];
    }
    indptr[r + 1] = used;
  }
  return {
    layout: "sparse",
    rows: rows.length,
    cols,
    data: data.subarray(0, used),
    indices: indices.subarray(0, used),
    indptr,
  };
}

/** The matrix with its zeros written out. The caller makes sure that it is narrow enough. */
export function toDense(matrix: Matrix): DenseMatrix {
  if (matrix.layout === "dense") return matrix;
  const { rows, cols, indices, indptr } = matrix;
  const data = new Float64Array(rows * cols);
  for (let row = 0; row < rows; row++) {
    for (let entry = indptr[row]; entry < indptr[row + 1]; entry++) {
      data[row * cols + indices[entry]] = matrix.data[entry];
    }
  }
  return { layout: "dense", rows, cols, data };
}

/** A matrix with a row for each column, or for each of a rising list that covers the columns in use. */
export function transpose(matrix: Matrix, columns?: Int32Array): SparseMatrix {
  const { length } = matrix.data;
  const rows = columns?.length ?? matrix.cols;
  const places =
    matrix.layout === "dense"
      ? range(length).map((entry) => entry % matrix.cols)
      : columns
        ? matrix.indices.map((column) => lowerBound(columns, column))
        : matrix.indices;
  const indptr = new Int32Array(rows + 1);
  for (let entry = 0; entry < length; entry++) indptr[places[entry] + 1]++;
  for (let row = 0; row < rows; row++) indptr[row + 1] += indptr[row];
  const next = indptr.slice();
  const [data, indices] = [matrix.data.slice(), new Int32Array(length)];
  for (let row = 0; row < matrix.rows; row++) {
    for (let entry = rowStart(matrix, row), end = rowStart(matrix, row + 1); entry < end; entry++) {
      const to = next[places[entry]]++;
      data[to] = matrix.data[entry];
      indices[to] = row;
    }
  }
  return { layout: "sparse", rows, cols: matrix.rows, data, indices, indptr };
}

/** The rows from `start` up to `end`, sharing the matrix's values. */
export function sliceRows(matrix: Matrix, start: number, end: number): Matrix {
  if (start === 0 && end === matrix.rows) return matrix;
  const first = rowStart(matrix, start);
  const last = rowStart(matrix, end);
  const part = { rows: end - start, data: matrix.data.subarray(first, last) };
  if (matrix.layout === "dense") return { ...matrix, ...part };
  const indptr = matrix.indptr.slice(start, end + 1).map((entry) => entry - first);
  return { ...matrix, ...part, indices: matrix.indices.subarray(first, last), indptr };
}

/** The value of a row in one column. */
export function valueAt({ indices, values }: Row, column: number): number {
  const position = indices[column] === column ? column : lowerBound(indices, column);
  return indices[position] === column ? values[position] : 0;
}

/** The first position in a rising list whose value is at least `value`. */
export function lowerBound<T>(sorted: ArrayLike<T>, value: T): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The fewest columns that hold these rows, but no fewer than `least`. */
export function widthOfRows(rows: readonly Row[], least = 0): number {
  return rows.reduce((most, { indices }) => Math.max(most, (indices.at(-1) ?? -1) + 1), least);
}
