// Columns that look like numbers, but measure nothing: counters of rows, and codes.

import type { Column } from "../../base/table.ts";
import type { Steps } from "../../compute/work/pacer.ts";
import { isMissing, numberOf } from "./cells.ts";
import { eachRow } from "./to-table.ts";

// A test split keeps about a fifth of the rows, and so of the counter's values.
const MIN_DENSITY = 0.08;
// Files that were joined end to end start again.
const MAX_RUNS = 10;
const MIN_RUN = 10;
// Measurements repeat. These many repeats must be due by chance before their absence counts.
const MIN_DUE_REPEATS = { sorted: 1.5, shuffled: 5 };
// A set can hold no more than 2^24 values, and this many show whether they repeat.
const MAX_SURVEYED = 2 ** 20;

/** Whether a column counts rows: also with gaps, shuffled, backwards, or starting again. */
export function* countsRows(column: Column): Steps<boolean> {
  const { cells } = column;
  const distinct = new Set<number>();
  let [least, most, previous] = [Infinity, -Infinity, -Infinity];
  let [isWhole, runs, shortSteps] = [true, 1, 0];
  yield* eachRow(column, (row) => {
    const value = numberOf(cells[row]);
    isWhole &&= Number.isInteger(value);
    if (!isWhole) return;
    if (row < MAX_SURVEYED) distinct.add(value);
    if (value <= previous) runs++;
    else if (value <= previous + 2) shortSteps++;
    [least, most, previous] = [Math.min(least, value), Math.max(most, value), value];
  });
  if (!isWhole) return false;
  const rows = cells.length;
  if (distinct.size < Math.min(rows, MAX_SURVEYED))
    return runs <= Math.min(MAX_RUNS, rows / MIN_RUN) && 2 * shortSteps >= rows;
  // As with birthdays, n draws from m values have about n² / 2m repeats.
  const density = rows / (most - least + 1);
  const isSorted = runs <= Math.min(MAX_RUNS, rows / MIN_RUN);
  return (
    density >= MIN_DENSITY &&
    (rows * density) / 2 >= MIN_DUE_REPEATS[isSorted ? "sorted" : "shuffled"]
  );
}

// Letters and then digits, as in "PC 17599" or "V45". A number with a unit or a sign is no code.
const CODE = /^\s*\p{L}[^\d]*\d/u;
// Fewer codes among the numbers are taken for slips.
const MIN_CODE_SHARE = 0.03;
const MIN_CODES = 3;

/**
 * For a column that is mostly numbers: if they are whole and the rest are codes, the share of its
 * cells that differ.
 */
export function* varietyOfCodes(column: Column): Steps<number | undefined> {
  const distinct = new Set<unknown>();
  let [present, codes, words, isWhole] = [0, 0, 0, true];
  if (ArrayBuffer.isView(column.cells)) return undefined;
  yield* eachRow(column, (row) => {
    const cell = column.cells[row];
    if (!isWhole || isMissing(cell) || present === MAX_SURVEYED) return;
    present++;
    distinct.add(cell);
    const value = numberOf(cell);
    if (!Number.isNaN(value)) isWhole = Number.isInteger(value) && value >= 0;
    else if (CODE.test(`${cell}`)) codes++;
    else words++;
  });
  const hasCodes = isWhole && codes >= Math.max(MIN_CODES, MIN_CODE_SHARE * present, words);
  return hasCodes ? distinct.size / present : undefined;
}
