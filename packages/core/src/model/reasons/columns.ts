// Reasons speak of the user's own columns, each of which may be many features.

import { MaxMarginError } from "../../base/errors.ts";
import { lowerBound, type Row } from "../../base/matrix.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import { nameFeatures } from "../../features/feature-map.ts";

/** A column, with the features that it becomes. */
export interface FeatureSpan {
  /** Its name, or for rows of numbers its position from 0. */
  readonly column: string | number;
  readonly first: number;
  readonly end: number;
}

/** Makes the function that finds the column of a feature. */
export function columnFinder(model: ModelData): (feature: number) => FeatureSpan {
  if (model.kernel.name === "precomputed")
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A model with a precomputed kernel knows no columns to give as reasons.",
    );
  const spans = namedSpans(model);
  const ends = spans.map(({ end }) => end);
  return (feature) =>
    spans[lowerBound(ends, feature + 1)] ?? { column: feature, first: feature, end: feature + 1 };
}

/** The columns of a model of records. */
export function namedSpans(model: ModelData): FeatureSpan[] {
  return nameFeatures(model).map(({ name, first, count }) => ({
    column: name,
    first,
    end: first + count,
  }));
}

/** A row with one column's features taken from another row. */
export function withColumnOf(row: Row, other: Row, { first, end }: FeatureSpan): Row {
  const [from, to] = [first, end].map((feature) => lowerBound(row.indices, feature));
  const [otherFrom, otherTo] = [first, end].map((feature) => lowerBound(other.indices, feature));
  const length = row.indices.length - (to - from) + (otherTo - otherFrom);
  const mixed = { indices: new Int32Array(length), values: new Float64Array(length) };
  for (const part of ["indices", "values"] as const) {
    mixed[part].set(row[part].subarray(0, from));
    mixed[part].set(other[part].subarray(otherFrom, otherTo), from);
    mixed[part].set(row[part].subarray(to), from + otherTo - otherFrom);
  }
  return mixed;
}
