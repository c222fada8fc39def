// What a careful person would notice in a table before training on it.

import type { Column, ColumnChoice, Label, Table } from "@maxmargin/core";
import {
  atOnce,
  categoryOf,
  checkLength,
  describeValue,
  findColumn,
  guessKind,
} from "@maxmargin/core/internal";
import { checkOptionNames, checkValue } from "@maxmargin/core/kit";
import { findLeaks } from "./leaks.ts";

/** The options of `reviewTable`. */
export interface ReviewOptions {
  /** What the labels are for. Default: `"classify"`. */
  readonly task?: "classify" | "regress";
  /** As in training. A column that training leaves out gets no warning. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
}

const MANY_SINGLE_CATEGORIES = 100;
const MANY_CLASSES = 50;
const MAX_COUNTED = 2 ** 20;

/**
 * Warnings about a table that would train, but mislead: a column that gives the label away, one whose
 * categories hardly repeat, and labels with a row or two for each class.
 *
 * @example
 * const data = takeLabels(await readTable(file.stream()), "churned");
 * for (const warning of reviewTable(data, data.labels)) console.warn(warning);
 */
export function reviewTable(
  table: Table,
  labels?: readonly Label[],
  options: ReviewOptions = {},
): string[] {
  checkOptionNames("reviewTable", Object.keys(options), ["task", "columns"]);
  const { task = "classify", columns = {} } = options;
  checkValue("task", { enum: ["classify", "regress"] }, task);
  if (labels) checkLength("labels", labels, table.rows, "INVALID_DATA");
  const chosen = new Map(
    Object.entries(columns).map(([name, choice]) => [findColumn(table, name), choice]),
  );
  const kindOf = (column: Column): string | undefined =>
    kindInTraining(table, column, chosen.get(column));
  return [
    ...(labels && task === "classify" ? thinClasses(labels) : []),
    ...(labels ? findLeaks(table, labels, task, (column) => kindOf(column) !== undefined) : []),
    ...table.columns.flatMap((column) => {
      if (typeof chosen.get(column) === "object" || chosen.get(column) === "text") return [];
      const isWords = !ArrayBuffer.isView(column.cells) || chosen.get(column) === "category";
      const warning = isWords ? thinCategories(column) : undefined;
      return warning && kindOf(column) === "category" ? warning : [];
    }),
  ];
}

/** What training will take a column for, unless it leaves it out. */
function kindInTraining(table: Table, column: Column, choice?: ColumnChoice): string | undefined {
  if (choice !== undefined)
    return typeof choice === "object" ? "text" : choice === "ignore" ? undefined : choice;
  return atOnce(guessKind(table, column));
}

function countsOf<T>(values: Iterable<T>): number[] {
  const counts = new Map<T, number>();
  for (const value of values) {
    if (counts.size < MAX_COUNTED) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts.values()];
}

function thinClasses(labels: readonly Label[]): string[] {
  const counts = countsOf(labels);
  const thin = counts.filter((count) => count <= 2).length;
  if (counts.length < MANY_CLASSES || 2 * thin < counts.length) return [];
  return [
    `The label has ${counts.length} classes, and ${thin} of them have only one or two rows. Is it a name, a text or a measurement, and not a class?`,
  ];
}

function thinCategories({ name, cells }: Column): string | undefined {
  const spellings = countsOf(Array.from(cells));
  if (spellings.length < MANY_SINGLE_CATEGORIES) return undefined;
  const counts = countsOf(Array.from(cells, categoryOf));
  const singles = counts.filter((count) => count === 1).length;
  if (singles < MANY_SINGLE_CATEGORIES || 2 * singles < counts.length) return undefined;
  return `The column ${describeValue(name)} has ${counts.length} categories, of which ${singles} occur once and so teach nothing. Leave the column out, or make it text.`;
}
