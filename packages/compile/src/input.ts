// Writes the way from a row, as the user gives it, to its features.

import type { Encoding, ModelData } from "@maxmargin/core";
import {
  type FeatureMap,
  type FittedColumn,
  fittedColumns,
  hasText,
  nameFeatures,
  takesTexts,
} from "@maxmargin/core/internal";
import type { Engine } from "./expansion.ts";
import type { Read } from "./runtime/rows.ts";
import { asData, type Code, call, type Given, piece, rising } from "./source.ts";

// Beyond this many features, a row's zeros cost more than the code of sparse rows.
const MAX_DENSE_FEATURES = 1000;

const READERS = {
  number: "encodeMeasure",
  date: "encodeMeasure",
  category: "encodeCategory",
  text: "encodeText",
  vector: "encodeVector",
} as const satisfies Record<FittedColumn["kind"], string>;

/** Whether a module holds rows without their zeros, and so takes `{ indices, values }` for numbers. */
export function hasSparseRows(model: ModelData, { isDense }: Engine): boolean {
  if (isDense || model.kernel.name === "precomputed") return false;
  return hasText(model.encoding) || model.features > MAX_DENSE_FEATURES;
}

/** The encoding, with each vocabulary as text. */
export function encodingOf(encoding: Encoding): Code<Encoding> {
  const wideColumns = encoding.wideColumns?.map((column) =>
    column.kind === "text"
      ? { ...column, terms: call("utf8", new TextDecoder().decode(column.terms)) }
      : column,
  );
  return asData<Encoding>({ ...encoding, wideColumns });
}

export function readerOf(
  model: ModelData,
  encoding: Code<Encoding> | undefined,
  { isSparse, isStrict }: { readonly isSparse: boolean; readonly isStrict: boolean },
): Code<Read> {
  const { features, scaling } = model;
  const map: Given<FeatureMap> = {
    features,
    scaling: scaling && { ...scaling, columns: rising(scaling.columns) },
  };
  const scale = scaling?.columns.length ? piece("scaleSparseRow") : undefined;
  if (!encoding) return isSparse ? call("wideReader", map, scale) : call("numberReader", map);
  const kinds = fittedColumns(model.encoding).map(({ kind }) => [kind, piece(READERS[kind])]);
  const plan = {
    encoding,
    readers: Object.fromEntries(kinds),
    firsts: asData<readonly number[]>(nameFeatures(model).map(({ first }) => first)),
    isLenient: !isStrict || undefined,
    takesTexts: takesTexts(model.encoding) || undefined,
  };
  return isSparse ? call("sparseRecordReader", map, plan, scale) : call("recordReader", map, plan);
}
