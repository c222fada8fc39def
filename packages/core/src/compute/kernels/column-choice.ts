// The columns that a part of a sum or a product sees, as users write them and as runs of features.

import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { suggest } from "../../base/suggest.ts";
import type { NamedFeatures } from "../../contracts/plugins.ts";
import type { KernelPart } from "../../contracts/program.ts";

/** The name of a column of records, a feature counted from 0, a run such as `"0..9"`, or `"*"` for all. */
export type ColumnName = string | number;

const EVERY_COLUMN = "*";
const RUN = /^(\d+)(?:\.\.(\d+))?$/;

function invalid(fault: string): MaxMarginError {
  return new MaxMarginError("INVALID_OPTION", `Option columns of a sum or a product ${fault}`);
}

/** The features that some columns stand for, among `width` in all; `undefined` for every one. */
export function featuresOf(
  columns: readonly ColumnName[] = [EVERY_COLUMN],
  width = 2 ** 31,
  named: readonly NamedFeatures[] = [],
): KernelPart["features"] {
  function runOf(column: ColumnName): [number, number] {
    const found = named.find(({ name }) => name === column);
    if (found) return [found.first, found.first + found.count];
    const [, first, last = first] = RUN.exec(`${column}`) ?? [];
    if (first === undefined) {
      const names = named.map(({ name }) => name);
      const remedy =
        names.length > 0 ? suggest(`${column}`, names) : "Give features by number, counted from 0.";
      throw invalid(`names ${describeValue(column)}, which the model does not read. ${remedy}`);
    }
    if (Number(first) > Number(last)) throw invalid(`has the run ${column}, which goes backwards.`);
    if (Number(last) >= width)
      throw invalid(`has ${column}, but the features go from 0 to ${width - 1}.`);
    return [Number(first), Number(last) + 1];
  }

  const runs = columns.filter((column) => column !== EVERY_COLUMN).map(runOf);
  if (runs.length < columns.length) return undefined;
  const merged: [number, number][] = [];
  for (const [first, end] of runs.sort(([a], [b]) => a - b)) {
    const before = merged.at(-1);
    if (before && first <= before[1]) before[1] = Math.max(before[1], end);
    else if (first < end) merged.push([first, end]);
  }
  if (merged.length === 0) throw invalid(`leaves a kernel no feature. Write "*" for all.`);
  return merged;
}

/** Runs of features as columns that `featuresOf` reads back without any names. */
export function columnsOf(features: KernelPart["features"]): ColumnName[] {
  if (!features) return [EVERY_COLUMN];
  return features.map(([first, end]) => (end - first === 1 ? first : `${first}..${end - 1}`));
}
