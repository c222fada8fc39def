// Finds, from the first rows of a file, where its table begins and whether it has a header.

import { foldText, isMissing } from "@maxmargin/core/internal";
import { badLine } from "../bytes/lines.ts";
import { looksLikeDate } from "./dates.ts";
import { readNumber } from "./numbers.ts";

/** A row as it is written. */
export interface TextRow {
  readonly cells: readonly string[];
  readonly line: number;
  /** In a workbook, the cells with their own types. */
  readonly values?: readonly unknown[];
}

export interface Layout {
  /** The header's cells, if there is one. */
  readonly names: readonly string[] | undefined;
  readonly width: number;
  /** How many rows stand above the table. */
  readonly titles: number;
}

export const SAMPLE_ROWS = 200;

/** The number of cells that most rows have. A tie goes to the earlier row. */
export function commonestWidth(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

/** `rows` are not blank, and there is at least one. `header` is what the user said. */
export function findLayout(rows: readonly TextRow[], header: boolean | undefined): Layout {
  const split = rows.map(({ cells }) => cells).filter((cells) => cells.length > 1);
  const width = split.length > rows.length / 5 ? commonestWidth(split) : 1;
  const filled = rows.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).length);
  const fullest = Math.min(width, Math.max(...filled));
  // A spreadsheet pads a title with empty cells, to the width of the table.
  const first = Math.max(
    rows.findIndex((_, row) => 2 * filled[row] > fullest),
    0,
  );
  const isTitle = (row: number): boolean => filled[row] < width && rows[row].cells.length < width;
  const start = isTitle(first) && isHeaderAt(rows, first + 1, width) ? first + 1 : first;
  const { cells, line } = rows[start];
  const body = rows.slice(start + 1).map((row) => row.cells);
  const verdict =
    header ?? isHeader(hasRowNames(cells, body, width) ? ["", ...cells] : cells, body);
  if (verdict === undefined) {
    throw badLine(
      line,
      "this could be a header, or a row with text where the others have numbers. Say whether there is a header",
    );
  }
  if (verdict) {
    const names = hasRowNames(cells, body, width) ? ["", ...cells] : cells;
    return { names, width: names.length, titles: start };
  }
  // With no header below them, rows that are merely sparse are data.
  const isCaption = ({ cells }: TextRow, row: number): boolean =>
    cells.length === 1 ||
    (filled[row] === 1 &&
      !isBlank(cells[0]) &&
      !isMeasure(cells[0]) &&
      !body.some((each) => each[0] === cells[0]));
  const titles = rows.findIndex((row, at) => at === start || !isCaption(row, at));
  return { names: undefined, width, titles };
}

export function isHeaderAt(rows: readonly TextRow[], row: number, width: number): boolean {
  const [head, ...body] = rows.slice(row).map(({ cells }) => cells);
  return head?.length === width && body.length > 0 && isHeader(head, body) === true;
}

type Cells = readonly string[];

// R writes a name or a count before each row, and leaves that column out of the header.
function hasRowNames(head: Cells, body: readonly Cells[], width: number): boolean {
  if (width < 3 || head.length !== width - 1 || body.some((row) => row.length !== width)) {
    return false;
  }
  const names = body.map((row) => row[0]);
  // A delimiter at the end of each row makes one more cell too.
  if (new Set(names).size < names.length || body.every((row) => isBlank(row[width - 1])))
    return false;
  return !names.some(isMeasure) || names.every((name) => /^\d+$/.test(name));
}

function isMeasure(cell: string): boolean {
  return readNumber(cell.trim()) !== undefined || looksLikeDate(cell.trim());
}

/** Whether a row differs from those below it as a header does; `undefined` if that is unclear. */
function isHeader(head: Cells, rest: readonly Cells[]): boolean | undefined {
  const body = rest.filter((row) => row.some((cell, column) => cell !== head[column]));
  // pandas names columns 0, 1, 2 and so on.
  if (head.length > 2 && head.every((cell, column) => cell.trim() === `${column}`)) return true;
  if (body.length === 0) return !head.some(isMeasure);
  const votes = { textOverNumbers: 0, newCategory: 0, alike: 0 };
  head.forEach((cell, column) => {
    const below = body.map((row) => row[column]).filter((each) => !isMissing(each));
    if (isMissing(cell) || below.length === 0 || isInSeries(head, column)) return;
    if (2 * below.filter(isMeasure).length >= below.length) {
      votes[isMeasure(cell) ? "alike" : "textOverNumbers"]++;
      return;
    }
    const categories = new Set(below.map(foldText));
    if (categories.has(foldText(cell))) votes.alike++;
    else if (categories.size < below.length) votes.newCategory++;
  });
  if (votes.textOverNumbers + votes.newCategory > votes.alike) return true;
  if (votes.textOverNumbers > 0) return undefined;
  return votes.alike === 0 && !head.some(isMeasure);
}

/** Whether a cell is one of three that count up, as years or pixel numbers in a header do. */
function isInSeries(head: Cells, column: number): boolean {
  const follows = (at: number): boolean =>
    /^\d+$/.test(head[at]) && Number(head[at + 1]) === Number(head[at]) + 1;
  return [column - 2, column - 1, column].some((at) => follows(at) && follows(at + 1));
}
