import { count } from "../format.ts";
import type { Goal } from "../settings/limits.ts";
import type { ColumnSummary } from "./columns.ts";

// The time of a fit grows with the classes, and a model learns little from so few rows of each.
const MOST_CLASSES = 200;
const FEWEST_ROWS_PER_CLASS = 2;

/** Why a column is probably not the one to predict, if it is not. The page then asks before it trains. */
export function doubtAbout(
  { title, distinct, filled }: ColumnSummary,
  goal: Goal,
): string | undefined {
  if (distinct < 2) return `"${title}" has ${distinct === 0 ? "no" : "only one"} value.`;
  const areClasses = distinct <= MOST_CLASSES && filled >= FEWEST_ROWS_PER_CLASS * distinct;
  if (goal === "regress" || areClasses) return undefined;
  return `"${title}" has ${count(distinct)} different values in ${count(filled)} rows, so they hardly look like classes.`;
}
