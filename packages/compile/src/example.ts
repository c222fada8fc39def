import type { ModelData } from "@maxmargin/core";
import {
  type FittedColumn,
  featureScales,
  inputColumns,
  nameFeatures,
  RUN_MARK,
  termsOf,
} from "@maxmargin/core/internal";
import { createRandom, rowsOf } from "@maxmargin/core/kit";

/** A row as a module takes it: numbers, a record, or for wide models the numbers that are not zero. */
export type MadeUpRow =
  number[] | Record<string, unknown> | { indices: number[]; values: number[] };

const DAY_MS = 86_400_000;
const WORDS_PER_TEXT = 6;
const ENTRIES_PER_SPARSE_ROW = 32;
// A file of sparse rows may name any feature up to 2^31.
const MAX_DENSE_FEATURES = 2 ** 16;

/**
 * Rows that a model takes, for when there is no data to try it on. Numbers are its support vectors,
 * if it has any. The rest is drawn around the means, and from its categories and words.
 */
export function madeUpRows(model: ModelData, count: number): MadeUpRow[] {
  const random = createRandom(0);
  const { encoding, features, function: decision } = model;
  const among = <T>(items: ArrayLike<T>): T => items[random.below(items.length)];
  const noise = (): number => Math.round(200 * random.uniform() - 100) / 100;
  const draw = <T>(make: () => T): T[] => Array.from({ length: count }, make);

  if (encoding) {
    const columns = inputColumns(encoding);
    const firsts = new Map(nameFeatures(model).map(({ name, first }) => [name, first]));
    const factorOf = (feature: number): number =>
      model.scaling?.factors[model.scaling.columns.indexOf(feature)] || 1;
    const makers = columns.map((column) =>
      cellMaker(column, among, () => noise() / factorOf(firsts.get(column.name) ?? 0)),
    );
    return draw(() => Object.fromEntries(columns.map(({ name }, slot) => [name, makers[slot]()])));
  }
  const stored = rowsOf(
    "vectors" in decision
      ? decision.vectors
      : "points" in decision
        ? decision.points
        : decision.weights,
  );
  if (features > MAX_DENSE_FEATURES && model.kernel.name !== "precomputed") {
    return draw(() => {
      const indices = [...(among(stored)?.indices.subarray(0, ENTRIES_PER_SPARSE_ROW) ?? [])];
      return { indices, values: indices.map(noise) };
    });
  }
  const { centers, factors } = featureScales(model);
  // After steps, the vectors are of other features than a row's.
  const hasVectors = !model.steps && decision.shape !== "linear" && stored[0]?.values.length > 0;
  return draw(() => {
    const scaled = Array.from(centers, hasVectors ? () => 0 : noise);
    const { indices = [], values = [] } = hasVectors ? among(stored) : {};
    for (const [k, feature] of indices.entries()) scaled[feature] = values[k];
    return Array.from(centers, (center, k) => center + scaled[k] / (factors[k] || 1));
  });
}

function cellMaker(
  column: FittedColumn,
  among: <T>(items: ArrayLike<T>) => T,
  deviation: () => number,
): () => unknown {
  if (column.kind === "category") return () => among(column.categories) || null;
  if (column.kind === "vector") return () => Array.from(column.fill, (mean) => mean + deviation());
  if (column.kind === "text") {
    const terms = termsOf(column);
    const words = terms.filter((term) => term[0] !== RUN_MARK);
    const pool = words.length > 0 ? words : terms;
    return () => Array.from({ length: WORDS_PER_TEXT }, () => among(pool)?.trim()).join(" ");
  }
  if (column.kind === "number") return () => Number((column.fill + deviation()).toPrecision(6));
  return () =>
    new Date((column.fill + deviation()) * DAY_MS).toJSON()?.match(/^\d{4}-\d\d-\d\d/)?.[0] ?? null;
}
