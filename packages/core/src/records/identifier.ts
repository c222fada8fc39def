import { numberOf } from "./cells.ts";
import type { Column } from "./table.ts";

// With fewer rows, real categories and measurements are all different too.
const MIN_ROWS = 20;
const DISTINCT_SHARE = 0.9;
const NAME = /^$|^#$|^unnamed|^(index|key|no|nr|row ?(number|num|no)?)$|(^| )(id|uuid|guid)$/;
const TIME = /\b(year|month|week|day|hour|time|step|t|x)\b/;

/** Whether a column of text with this many categories names its rows, and so cannot generalise. */
export function namesRows(name: string, categories: number, cells: number): boolean {
  if (cells < MIN_ROWS) return categories === cells && cells > 1 && NAME.test(wordsOf(name));
  return categories > DISTINCT_SHARE * cells;
}

/**
 * Whether a column of numbers numbers its rows: it has the name of an identifier and whole numbers
 * that seldom repeat, or it comes first and counts up.
 */
export function numbersRows({ name, cells }: Column, isFirst: boolean): boolean {
  const words = wordsOf(name);
  const isNamed = NAME.test(words);
  if (!isNamed && (!isFirst || cells.length < MIN_ROWS || TIME.test(words))) return false;
  const values = Float64Array.from(cells, numberOf);
  if (!isNamed) return values.every((value, row) => value === Math.round(values[0]) + row);
  const present = values.filter((value) => !Number.isNaN(value)).sort();
  const distinct = present.filter((value, i) => value !== present[i - 1]).length;
  return present.every(Number.isInteger) && distinct > DISTINCT_SHARE * present.length;
}

function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[\s_.-]+/g, " ")
    .trim()
    .toLowerCase();
}
