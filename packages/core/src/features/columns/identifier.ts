import type { Column } from "../../base/table.ts";
import type { Steps } from "../../compute/work/pacer.ts";
import { numberOf } from "./cells.ts";
import { countsRows } from "./counter.ts";
import { eachRow } from "./to-table.ts";

// With fewer rows, real categories and measurements are all different too.
const MIN_ROWS = 20;
const DISTINCT_SHARE = 0.9;
// A set can hold no more than 2^24 values, and this many show whether they repeat.
const MAX_SURVEYED = 2 ** 20;
const NAME =
  /^$|^#$|^unnamed|^(index|key|no|nr|row ?(number|num|no|names?)?|obs|s[lr]? no)$|(^| )(id|uuid|guid)$/;
const PERSONAL = /(name|address|street|author|user|customer|code|path)s?$/;
const TIME = /\b(year|month|week|day|hour|time|step|t|x)\b/;

/** Whether a column of text with this many categories names its rows, and so cannot generalise. */
export function namesRows(name: string, categories: number, cells: number): boolean {
  if (cells < MIN_ROWS) return categories === cells && cells > 1 && NAME.test(wordsOf(name));
  return categories > DISTINCT_SHARE * cells;
}

/** Whether a column's name says that its cells name somebody or something. */
export function isNamedForIdentity(name: string): boolean {
  return NAME.test(wordsOf(name)) || PERSONAL.test(wordsOf(name));
}

/**
 * Whether a column of numbers numbers its rows: it has the name of an identifier and whole numbers
 * that seldom repeat, or it comes first and counts them.
 */
export function* numbersRows(column: Column, first: Column): Steps<boolean> {
  const { name, cells } = column;
  const words = wordsOf(name);
  const isNamed = NAME.test(words);
  const mayCount = (isNamed || column === first) && cells.length >= MIN_ROWS && !TIME.test(words);
  if (mayCount && (yield* countsRows(column))) return true;
  if (!isNamed) return false;
  const distinct = new Set<number>();
  let [present, isWhole] = [0, true];
  yield* eachRow(column, (row) => {
    const value = numberOf(cells[row]);
    if (Number.isNaN(value)) return;
    isWhole &&= Number.isInteger(value);
    if (distinct.size === MAX_SURVEYED) return;
    present++;
    distinct.add(value);
  });
  return isWhole && distinct.size > DISTINCT_SHARE * present;
}

function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[\s_.-]+/g, " ")
    .trim()
    .toLowerCase();
}
