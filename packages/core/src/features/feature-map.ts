// How a raw row becomes the numbers that a kernel sees. A model stores this, and whatever takes rows
// to a model, or writes a model in another format, goes through here. fit-features.ts learns it.

import { isRecord } from "../base/archive.ts";
import { isFiniteArray, isRising } from "../base/array-checks.ts";
import { MaxMarginError } from "../base/errors.ts";
import { copyRow, type Features, isList, toDataset } from "../base/input.ts";
import { type Matrix, type SparseMatrix, toDense } from "../base/matrix.ts";
import { place } from "../base/pick.ts";
import { type DataRecord, isDataRecord, isTabular } from "../base/table.ts";
import { atOnce, type Steps } from "../compute/work/pacer.ts";
import { scaleInSteps, scaleRow } from "../compute/work/scaling.ts";
import type { ModelData } from "../contracts/model-data.ts";
import { encodeRecords, fittedColumns, isEncoding, readerOf } from "./encoding.ts";

/** The part of a model that says how raw rows become features. */
export type FeatureMap = Pick<ModelData, "features" | "firstIndex" | "encoding" | "scaling">;

type Reader = FeatureMap & Pick<ModelData, "kernel">;

/** Checks rows as users give them, encodes records, and lines the columns up with the training rows'. */
export function* readFeatures(map: Reader, input: Features, blanks?: Set<number>): Steps<Matrix> {
  if (map.encoding && isTabular(input)) return yield* encodeRecords(map.encoding, input, blanks);
  const { features, firstIndex } = toDataset(input);
  if (features.rows === 0) return features;
  // A sparse row may name features that training never saw. They count as LIBSVM counts them.
  if (features.layout === "dense" || map.kernel.name === "precomputed") {
    checkWidth(map, features.cols);
    return features;
  }
  const isSameBase =
    firstIndex === undefined || map.firstIndex === undefined || firstIndex === map.firstIndex;
  return isSameBase ? features : rebase(map, features);
}

/** Scales what {@link readFeatures} gave. It is a step of its own so that a batch can go at a time. */
export function* scaleFeatures(
  { scaling }: Pick<FeatureMap, "scaling">,
  rows: Matrix,
): Steps<Matrix> {
  return scaling ? yield* scaleInSteps(scaling, rows) : rows;
}

/** The whole way from raw rows to features. */
export function* applyFeatures(map: Reader, input: Features): Steps<Matrix> {
  return yield* scaleFeatures(map, yield* readFeatures(map, input));
}

/** The same for one dense row or record, with no allocation for a row. `out` has the model's width. */
export function applyToOne(
  map: Reader,
  input: ArrayLike<number> | DataRecord,
  out: Float64Array,
): void {
  const row = isRow(input) ? input : toDense(atOnce(readFeatures(map, [input]))).data;
  if (isList(row)) checkWidth(map, row.length);
  copyRow(row, 0, map.features, out, 0);
  scaleOne(map, out);
}

/** {@link scaleFeatures} for one dense row, in place. */
export function scaleOne({ scaling }: Pick<FeatureMap, "scaling">, row: Float64Array): void {
  if (scaling) scaleRow(scaling, row, 0);
}

function isRow(input: ArrayLike<number> | DataRecord): input is ArrayLike<number> {
  return !isDataRecord(input);
}

/** The model that takes rows which are features already. */
export function withoutFeatureMap(model: ModelData): ModelData {
  return { ...model, scaling: undefined, encoding: undefined };
}

/** The scaling of every feature: it becomes `(value - center) * factor`. */
export function featureScales({
  features,
  scaling,
}: FeatureMap): Record<"centers" | "factors", Float64Array> {
  const centers = new Float64Array(features);
  const factors = new Float64Array(features).fill(1);
  if (scaling) {
    place(scaling.centers, scaling.columns, centers);
    place(scaling.factors, scaling.columns, factors);
  }
  return { centers, factors };
}

/** Names the features: for each column of the records, which ones it becomes. */
export function nameFeatures({
  encoding,
}: FeatureMap): { name: string; first: number; count: number }[] {
  let next = 0;
  return fittedColumns(encoding).map((column) => {
    const count = readerOf(column).width(column);
    next += count;
    return { name: column.name, first: next - count, count };
  });
}

/** The name of the part of a stored feature map that is malformed, if one is. */
export function faultInFeatureMap({
  features,
  firstIndex,
  scaling,
  encoding,
}: Record<string, unknown>): string | undefined {
  if (typeof features !== "number" || !Number.isInteger(features) || features < 0)
    return "features";
  if (firstIndex !== undefined && firstIndex !== 0 && firstIndex !== 1) return "first index";
  if (scaling !== undefined && !isScaling(scaling, features)) return "scaling";
  return encoding === undefined || isEncoding(encoding, features) ? undefined : "encoding";
}

function isScaling(scaling: unknown, features: number): boolean {
  if (!isRecord(scaling) || !isRising(scaling.columns, features)) return false;
  const { length } = scaling.columns;
  return isFiniteArray(scaling.centers, length) && isFiniteArray(scaling.factors, length);
}

function checkWidth({ features }: FeatureMap, width: number): void {
  if (width === features) return;
  throw new MaxMarginError(
    "INVALID_DATA",
    `The rows have ${width} features, but the model was trained on ${features}.`,
  );
}

// A file that counts from 0 but never uses index 0 is read as counting from 1. That is undone here.
// Any other disagreement would move every feature by one column, so it is refused.
function rebase({ features, firstIndex }: FeatureMap, rows: SparseMatrix): SparseMatrix {
  if (firstIndex === 0 && rows.cols < features) {
    return { ...rows, cols: rows.cols + 1, indices: rows.indices.map((index) => index + 1) };
  }
  const found = firstIndex === 0 ? `run from 1 to ${rows.cols}` : "start at 0";
  throw new MaxMarginError(
    "INVALID_DATA",
    `The feature indices of these rows ${found}, but those of the training file started at ${firstIndex}. Number both files alike.`,
  );
}
