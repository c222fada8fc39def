import { describeValue, MaxMarginError } from "./errors.ts";
import {
  type DenseMatrix,
  type FloatArray,
  type Matrix,
  range,
  type SparseMatrix,
} from "./matrix.ts";
import { isTabular, isTexts, type Tabular } from "./table.ts";

/** Dense rows in one flat array, row by row. */
export interface DenseInput {
  /** `rows * cols` values. */
  readonly data: ArrayLike<number>;
  /** The number of rows. */
  readonly rows: number;
  /** The number of features. */
  readonly cols: number;
}

/** Compressed sparse rows, named as in SciPy. */
export interface SparseInput {
  /** The stored values. */
  readonly data: ArrayLike<number>;
  /** The column of each value, counted from 0. A row may list its columns in any order, once each. */
  readonly indices: ArrayLike<number>;
  /** Row `r` owns the entries from `indptr[r]` up to `indptr[r + 1]`. */
  readonly indptr: ArrayLike<number>;
  /** The number of features. */
  readonly cols: number;
}

/** Rows as a file reader returns them. */
export interface Dataset {
  /** The feature values. */
  readonly features: Matrix;
  /** For a file of `index:value` pairs, the index that stands for column 0. */
  readonly firstIndex?: 0 | 1;
}

/** Every form in which numeric rows are accepted. */
export type NumericFeatures = readonly ArrayLike<number>[] | DenseInput | SparseInput | Dataset;

/** Every form in which rows are accepted. A model learns, and stores, an encoding for records and texts. */
export type Features = NumericFeatures | Tabular;

const MAX_INDEX = 2 ** 31 - 1;
const SHORT_LENGTH = 2 ** 18;
const NOT_FINITE = [Number.NaN, Infinity, -Infinity];

/** Checks numeric rows in any accepted form. Typed arrays are viewed, not copied, and never written to. */
export function toDataset(input: Features): Dataset {
  if (isTexts(input))
    throw invalid(
      "Expected rows of numbers, but row 0 is text. That needs a model that was trained on text.",
    );
  if (isTabular(input)) {
    throw invalid("Expected rows of numbers. Records need a model that was trained on records.");
  }
  if (isRowList(input)) return { features: fromRows(input) };
  if (typeof input === "object" && input !== null) {
    if ("features" in input) return { ...toDataset(input.features), firstIndex: input.firstIndex };
    if ("indptr" in input) return { features: fromSparse(input) };
    if ("data" in input) return { features: fromDense(input) };
  }
  throw invalid(
    `Expected an array of rows, { data, rows, cols } or { data, indices, indptr, cols }, but got ${describeValue(input)}.`,
  );
}

function isRowList(input: Features): input is readonly ArrayLike<number>[] {
  return Array.isArray(input);
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): boolean {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function fromRows(rows: readonly ArrayLike<number>[]): DenseMatrix {
  const cols = isList(rows[0]) ? rows[0].length : 0;
  const data = allocate(rows.length * cols);
  for (let row = 0; row < rows.length; row++) copyRow(rows[row], row, cols, data, row * cols);
  return { layout: "dense", rows: rows.length, cols, data };
}

/** Checks that row number `row` holds `cols` finite numbers, and copies it to `out` at `start`. */
export function copyRow(
  values: ArrayLike<number>,
  row: number,
  cols: number,
  out: Float64Array,
  start: number,
): void {
  if (!isList(values)) {
    throw invalid(
      `Row ${row} is ${describeValue(values)}, not an array of numbers. A single row goes in an array of its own: [row].`,
    );
  }
  if (values.length !== cols) {
    throw invalid(`Row ${row} has ${values.length} values, but row 0 has ${cols}.`);
  }
  for (let column = 0; column < cols; column++) {
    if (!Number.isFinite(values[column])) throw notFinite(values[column], row, column);
    out[start + column] = values[column];
  }
}

function fromDense({ data, rows, cols }: DenseInput): DenseMatrix {
  checkCount("rows", rows);
  checkCount("cols", cols);
  checkList("data", data);
  if (data.length !== rows * cols) {
    throw invalid(
      `data has ${data.length} values, but ${rows} rows of ${cols} need ${rows * cols}.`,
    );
  }
  const bad = firstNonFinite(data);
  if (bad >= 0) throw notFinite(data[bad], Math.floor(bad / cols), bad % cols);
  return { layout: "dense", rows, cols, data: asFloats(data) };
}

function fromSparse({ data, indices, indptr, cols }: SparseInput): SparseMatrix {
  checkCount("cols", cols);
  checkList("data", data);
  checkList("indices", indices);
  checkList("indptr", indptr);
  const rows = indptr.length - 1;
  if (indices.length !== data.length || indptr[0] !== 0 || indptr[rows] !== data.length) {
    throw invalid(
      `indptr must run from 0 to the ${data.length} values of data, and indices must have as many.`,
    );
  }
  const bad = firstNonFinite(data);
  const isWhole = indices instanceof Int32Array;
  let isSorted = true;
  for (let row = 0; row < rows; row++) {
    const end = indptr[row + 1];
    if (!Number.isInteger(end) || end < indptr[row] || end > data.length) {
      throw invalid(`indptr must be rising whole numbers, but row ${row} ends at ${end}.`);
    }
    let previous = -1;
    for (let entry = indptr[row]; entry < end; entry++) {
      const column = indices[entry];
      if (!(isWhole || Number.isInteger(column)) || column < 0 || column >= cols) {
        throw invalid(
          `Row ${row} has the index ${describeValue(column)}. Indices must be whole numbers from 0 to ${cols - 1}.`,
        );
      }
      if (entry === bad) throw notFinite(data[entry], row, column);
      isSorted &&= column > previous;
      previous = column;
    }
  }
  const matrix: SparseMatrix = {
    layout: "sparse",
    rows,
    cols,
    data: asFloats(data),
    indices: isWhole ? indices : Int32Array.from(indices),
    indptr: indptr instanceof Int32Array ? indptr : Int32Array.from(indptr),
  };
  return isSorted ? matrix : withSortedRows(matrix);
}

/** A copy in which the columns of each row rise. */
function withSortedRows(matrix: SparseMatrix): SparseMatrix {
  const { data, indices, indptr } = matrix;
  const order = range(data.length);
  for (let row = 0; row < matrix.rows; row++) {
    const entries = order.subarray(indptr[row], indptr[row + 1]);
    const twice = entries
      .sort((a, b) => indices[a] - indices[b])
      .find((entry, k) => indices[entry] === indices[entries[k - 1]]);
    if (twice !== undefined) throw invalid(`Row ${row} has the index ${indices[twice]} twice.`);
  }
  return {
    ...matrix,
    data: data.map((_, entry) => data[order[entry]]),
    indices: order.map((entry) => indices[entry]),
  };
}

/** The position of the first value that is not a finite number, or -1. */
export function firstNonFinite(values: ArrayLike<unknown>): number {
  // The engine's own search is done with a short array before it could have compiled our loop.
  const isShort = isFloats(values) && values.length <= SHORT_LENGTH;
  if (isShort && !NOT_FINITE.some((value) => values.includes(value))) return -1;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) return i;
  }
  return -1;
}

function isFloats(values: ArrayLike<unknown>): values is FloatArray {
  return values instanceof Float32Array || values instanceof Float64Array;
}

function asFloats(values: ArrayLike<number>): FloatArray {
  if (isFloats(values)) return values;
  const copy = allocate(values.length);
  copy.set(values);
  return copy;
}

function allocate(length: number): Float64Array {
  if (length > MAX_INDEX) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `The data has ${length} values, and the limit is ${MAX_INDEX}. Pass sparse rows, or fewer.`,
    );
  }
  return new Float64Array(length);
}

function checkCount(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0 || value > MAX_INDEX) {
    throw invalid(
      `${name} must be a whole number from 0 to ${MAX_INDEX}, but is ${describeValue(value)}.`,
    );
  }
}

function checkList(name: string, value: unknown): void {
  if (!isList(value)) throw invalid(`${name} must be an array, but is ${describeValue(value)}.`);
}

function notFinite(value: unknown, row: number, column: number): MaxMarginError {
  return invalid(
    `Row ${row}, column ${column} is ${describeValue(value)}, not a finite number. Fill it in or drop the row.`,
  );
}

function invalid(message: string): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", message);
}
