import { type Column, type Label, MaxMarginError, type Table } from "@maxmargin/core";
import {
  badCell,
  describeValue,
  findColumn,
  foldText,
  isMissing,
  noticeLookalikes,
  numberOf,
  selectTableRows,
} from "@maxmargin/core/internal";
import { checkValue, range } from "@maxmargin/core/kit";
import type { TableData } from "./options.ts";

/** A table with one column taken out as its labels. */
export interface LabelledTable<L extends Label = Label> extends TableData {
  /** The name of the column that was taken out. */
  readonly label: string;
  /** One for each row. */
  readonly labels: L[];
}

/** Takes out the targets of a regression, which must be numbers. */
export function takeLabels(
  table: TableData,
  column: string | number,
  kind: "number",
): LabelledTable<number>;
/**
 * Takes a column out of a table as its labels, by name or by position counted from 1. A row with no
 * label is left out, with a notice. Spellings that differ in letter case or spaces are one class,
 * under the commonest of them.
 *
 * @param kind - `"category"` lets numbers and words be mixed, which is otherwise a mistake.
 */
export function takeLabels(
  table: TableData,
  column: string | number,
  kind?: "number" | "category",
): LabelledTable;
export function takeLabels(
  table: TableData,
  column: string | number,
  kind?: "number" | "category",
): LabelledTable {
  const source = chooseColumn(table, column);
  const rest = { ...table, columns: table.columns.filter((each) => each !== source) };
  const kept = range(table.rows).filter((row) => !isMissing(source.cells[row]));
  const labels = readLabels(table, source, kept, kind);
  const words = new Set(labels.filter((label) => typeof label === "string"));
  const notices = [...table.notices, ...noticeLookalikes(source.name, words)];
  if (kept.length === table.rows) return { ...rest, label: source.name, labels, notices };
  const first = range(table.rows).findIndex((row) => kept[row] !== row);
  const count = table.rows - kept.length;
  const notice = `${count} of ${table.rows} rows are left out for having no ${describeValue(source.name)}, from line ${table.lines?.[first] ?? first + 1}.`;
  notices.push(notice);
  return { ...rest, ...selectTableRows(rest, kept), label: source.name, labels, notices };
}

/** The column with a name, or at a position counted from 1. */
export function chooseColumn(table: Table, column: string | number): Column {
  if (table.columns.length === 0) throw new MaxMarginError("INVALID_DATA", "There are no rows.");
  if (typeof column === "string") return findColumn(table, column);
  checkValue("label", { type: "integer", minimum: 1, maximum: table.columns.length }, column);
  return table.columns[column - 1];
}

function readLabels(
  table: Table,
  column: Column,
  rows: Int32Array,
  kind: "number" | "category" | undefined,
): Label[] {
  const { cells } = column;
  const nested = rows.find((row) => typeof cells[row] === "object");
  if (nested !== undefined) throw badCell(table, column, nested, "cannot be a label");
  const words = rows.filter((row) => !Number.isFinite(numberOf(cells[row])));
  if (words.length === 0) return Array.from(rows, (row) => numberOf(cells[row]));
  if (kind === "number")
    throw badCell(table, column, words[0], "is not a number, which regression needs");
  if (kind === undefined && 2 * words.length <= rows.length) {
    const remedy = 'Correct it, or set the kind of the column to "category"';
    throw badCell(table, column, words[0], `is not a number, as most of the labels are. ${remedy}`);
  }
  if (rows.every((row) => typeof cells[row] === "boolean")) {
    return Array.from(rows, (row) => cells[row] === true);
  }
  return unifySpellings(Array.from(rows, (row) => String(cells[row]).trim()));
}

/** Gives spellings that differ in letter case or spaces the commonest of them. */
export function unifySpellings(labels: string[]): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const byFolded = new Map<string, string>();
  const commonest = new Map<string, string>();
  for (const [spelling] of [...counts].sort((a, b) => b[1] - a[1])) {
    const folded = foldText(spelling);
    byFolded.set(folded, byFolded.get(folded) ?? spelling);
    commonest.set(spelling, byFolded.get(folded) ?? spelling);
  }
  return labels.map((label) => commonest.get(label) ?? label);
}
