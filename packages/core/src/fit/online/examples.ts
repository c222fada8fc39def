// Checks what a stream delivers. Nothing here changes a learner, so a bad row does it no harm.

import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { type Features, isList, type NumericFeatures, toDataset } from "../../base/input.ts";
import { type Matrix, matrixOfRows, type Row, rowReader, rowsOf } from "../../base/matrix.ts";
import type { DataRecord } from "../../base/table.ts";
import { toWeights } from "../../base/weights.ts";
import type { Label } from "../../contracts/model-data.ts";
import { encodeLabels } from "../../features/targets.ts";
import type { SavedRows, StreamShape } from "./learner-file.ts";

/** One row of a stream. */
export interface Example<L extends Label = Label> {
  /** Every feature; or some, by their columns counted from 0. */
  readonly x:
    | ArrayLike<number>
    | { readonly indices: ArrayLike<number>; readonly values: ArrayLike<number> };
  /** Its label. One-class learning takes none. */
  readonly y?: L;
  /** A row of weight `k` has the bound `k C`. Default: 1. */
  readonly weight?: number;
}

/** One record or text of a stream. */
export interface RecordExample<L extends Label = Label> extends Omit<Example<L>, "x"> {
  /** The record, or the text. */
  readonly x: DataRecord | string;
}

/** Where examples of records or texts come from. */
export type RecordSource<L extends Label = Label> =
  Iterable<RecordExample<L>> | AsyncIterable<RecordExample<L>> | ReadableStream<RecordExample<L>>;

/** Where examples come from. */
export type ExampleSource<L extends Label = Label> =
  Iterable<Example<L>> | AsyncIterable<Example<L>> | ReadableStream<Example<L>>;

/** A checked row, with the position of its class in the order of arrival. */
export interface Arrival {
  readonly row: Row;
  readonly code: number;
  readonly weight: number;
}

/** Checks rows against those before them, and returns them with the shape that all have together. */
export function checkRows(
  shape: StreamShape,
  x: NumericFeatures,
): { matrix: Matrix; shape: StreamShape } {
  const { features, firstIndex } = toDataset(x);
  if (features.rows === 0) return { matrix: features, shape };
  let matrix = features;
  if (matrix.layout === "dense") {
    if (matrix.cols === 0) throw invalid("The rows have no features.");
    if (shape.features > 0 && matrix.cols !== shape.features) {
      throw invalid(
        `The rows have ${matrix.cols} features, but earlier ones had ${shape.features}.`,
      );
    }
  } else if (firstIndex === 0 && shape.firstIndex === 1) {
    throw invalid(
      "These rows use the index 0, but earlier ones were taken to count from 1. Put a row that uses index 0 first.",
    );
  } else if (firstIndex === 1 && shape.firstIndex === 0) {
    matrix = { ...matrix, cols: matrix.cols + 1, indices: matrix.indices.map((i) => i + 1) };
  }
  const width = Math.max(shape.features, matrix.cols);
  return {
    matrix,
    shape: { ...shape, features: width, firstIndex: shape.firstIndex ?? firstIndex },
  };
}

/** Checks the labels and weights of rows. Those that have weight are copied, to outlive the call. */
export function toArrivals(
  matrix: Matrix,
  y: ArrayLike<Label>,
  sampleWeight: ArrayLike<number> | undefined,
  known: readonly Label[],
  maxClasses: number,
): { arrivals: Arrival[]; labels: Label[] } {
  const weights = toWeights(sampleWeight, matrix.rows, { mayAllBeZero: true });
  encodeLabels(y, weights);
  if (matrix.rows > 0 && known.length > 0 && typeof y[0] !== typeof known[0]) {
    throw invalid(
      `The label ${describeValue(y[0])} is not a ${typeof known[0]}, as earlier ones were.`,
    );
  }
  const labels = [...known];
  const readRow = rowReader(matrix);
  const arrivals: Arrival[] = [];
  for (let i = 0; i < matrix.rows; i++) {
    if (weights[i] === 0) continue;
    const position = labels.indexOf(y[i]);
    const code = position < 0 ? labels.push(y[i]) - 1 : position;
    if (code === maxClasses) {
      throw new MaxMarginError(
        "TOO_LARGE",
        `The label ${describeValue(y[i])} would be class ${labels.length}, and this learner takes at most ${maxClasses}. It cannot learn measurements.`,
      );
    }
    arrivals.push({ row: ownRow(readRow(i)), code, weight: weights[i] });
  }
  return { arrivals, labels };
}

/** A copy of the row's non-zeros, which holds on to no larger array. */
function ownRow(row: Row): Row {
  let count = 0;
  for (let k = 0; k < row.values.length; k++) count += Number(row.values[k] !== 0);
  const copy = { indices: new Int32Array(count), values: new Float64Array(count) };
  for (let k = 0, used = 0; used < count; k++) {
    if (row.values[k] === 0) continue;
    copy.indices[used] = row.indices[k];
    copy.values[used++] = row.values[k];
  }
  return copy;
}

/** The row of an example, as a set of one row. */
export function featuresOf(example: RecordExample): Features {
  const x = example?.x;
  if (typeof x === "string") return [x];
  if (typeof x !== "object" || x === null) {
    throw invalid(`Expected an example { x, y }, but got ${describeValue(example)}.`);
  }
  if (!isSparseRow(x)) return [x];
  const length = x.indices?.length;
  const last = Array.from(x.indices ?? []).reduce((most, index) => Math.max(most, index), -1);
  return { data: x.values, indices: x.indices, indptr: [0, length], cols: last + 1 };
}

function isSparseRow(x: object): x is Exclude<Example["x"], ArrayLike<number>> {
  return (
    "indices" in x &&
    (isList(x.indices) || Object.keys(x).every((key) => key === "indices" || key === "values"))
  );
}

/** The examples of a source. A stream that is left early stays open, so that it can be read on. */
export function examplesOf<L extends Label>(
  source: RecordSource<L>,
): Iterable<RecordExample<L>> | AsyncIterable<RecordExample<L>> {
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return readStream(source);
    if (Symbol.iterator in source || Symbol.asyncIterator in source) return source;
  }
  throw invalid(`Expected an iterable or a stream of examples, but got ${describeValue(source)}.`);
}

async function* readStream<T>(stream: ReadableStream<T>): AsyncIterable<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.releaseLock();
  }
}

export function saveArrivals(arrivals: readonly Arrival[], features: number): SavedRows {
  return {
    rows: matrixOfRows(
      arrivals.map(({ row }) => row),
      features,
    ),
    codes: Float64Array.from(arrivals, ({ code }) => code),
    weights: Float64Array.from(arrivals, ({ weight }) => weight),
  };
}

export function restoreArrivals({ rows, codes, weights }: SavedRows): Arrival[] {
  return rowsOf(rows).map((row, i) => ({ row, code: codes[i], weight: weights[i] }));
}

function invalid(message: string): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", message);
}
