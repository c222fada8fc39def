// The decimal mark and the order of day and month. Each comes from the user, else from the column,
// else from the other columns, and else from the file that a model was trained on.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { COST, type Steps } from "@maxmargin/core/kit";
import { type ColumnBuilder, type Sighting, TAG } from "./column.ts";
import { type DateOrder, isDotted, toIsoDate } from "./dates.ts";
import type { Findings } from "./findings.ts";
import type { Mark } from "./numbers.ts";
import type { TableOptions } from "./options.ts";

const MARKS = [".", ","] as const;

export interface Setting {
  readonly options: TableOptions;
  readonly findings: Findings;
  /** The line of each row. */
  readonly lines: Int32Array;
  /** Whether more rows can be read before an unclear cell must be decided. */
  readonly mayWait: boolean;
}

function soleOf<T>(values: T[]): T | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** The marks that were seen to be decimal, the earliest first. */
function marksOf({ marks }: ColumnBuilder): Mark[] {
  const lineOf = (mark: Mark): number => marks[mark]?.line ?? 0;
  return MARKS.filter((mark) => marks[mark]).sort((a, b) => lineOf(a) - lineOf(b));
}

/** The decimal mark of each column of numbers, or `undefined` to wait for more rows. */
export function chooseMarks(
  columns: readonly ColumnBuilder[],
  { options, findings, mayWait }: Setting,
): Map<ColumnBuilder, Mark> | undefined {
  const fileMark = soleOf(columns.flatMap(marksOf));
  // Where cells are parted by semicolons, 1.234 may well be a thousand.
  const isPointUnclear = findings.format.delimiter === ";";
  const chosen = new Map<ColumnBuilder, Mark>();
  for (const column of columns) {
    const unclear = column.unclear[","] ?? column.unclear["."];
    const isInDoubt = unclear && (isPointUnclear || column.unclear[","] || fileMark === ",");
    const own = options.decimal ?? marksOf(column).at(0);
    if (isInDoubt && !own && !fileMark && mayWait) return undefined;
    const mark = own ?? fileMark ?? (isInDoubt ? options.like?.decimal : ".");
    if (unclear && !mark) {
      const fault = 'could have a fraction or be thousands. Set the decimal mark to "." or ","';
      throw badCell(column, unclear, fault);
    }
    chosen.set(column, mark ?? ".");
    refuseOtherMark(column, mark ?? ".", options.decimal !== undefined);
    if (!isInDoubt || own) continue;
    const meaning =
      column.unclear[mark ?? "."] === unclear ? "to have a fraction" : "for thousands";
    const source = fileMark ? "the other columns suggest" : "in training";
    findings.noticeOnce(
      `mark ${column.name}`,
      `${placeOf(column, unclear)} is taken ${meaning}, as ${source}. Set the decimal mark if that is wrong.`,
    );
  }
  const used = soleOf(
    [...chosen].flatMap(([{ marks, unclear }, mark]) =>
      MARKS.some((each) => marks[each] ?? unclear[each]) ? mark : [],
    ),
  );
  const isWorthKeeping =
    used === "," || isPointUnclear || columns.some((each) => each.unclear[","]);
  findings.format.decimal ??= options.decimal ?? (isWorthKeeping ? used : undefined);
  return chosen;
}

/** Later rows must not read an unclear number otherwise than these did. */
export function holdToMark(column: ColumnBuilder, mark: Mark): void {
  const unclear = column.unclear[","] ?? column.unclear["."];
  if (unclear) column.marks[mark] ??= unclear;
}

function refuseOtherMark(column: ColumnBuilder, mark: Mark, isGiven: boolean): void {
  const stray = column.marks[mark === "," ? "." : ","];
  if (!stray) return;
  const source = isGiven ? "as was set" : `as on line ${column.marks[mark]?.line}`;
  throw badCell(
    column,
    stray,
    `does not have the decimal mark "${mark}", ${source}. Write the numbers alike`,
  );
}

/** The order of each column of dates that needs one, or `undefined` to wait for more rows. */
export function* chooseOrders(
  columns: readonly ColumnBuilder[],
  { options, findings, lines, mayWait }: Setting,
): Steps<Map<ColumnBuilder, DateOrder> | undefined> {
  const doubts = new Map<ColumnBuilder, number>();
  for (const column of columns) {
    if (column.order || options.dates) continue;
    const { order, unclear } = yield* surveyDates(column);
    column.order = order;
    if (!order && unclear !== undefined) doubts.set(column, unclear);
  }
  const fileOrder = soleOf(columns.flatMap(({ order }) => order ?? []));
  if (doubts.size > 0 && !fileOrder && mayWait) return undefined;
  for (const [column, position] of doubts) {
    column.order = fileOrder ?? options.like?.dates;
    if (column.order) continue;
    const row = column.values.items.findIndex(
      (value, at) => value === position && column.tags.items[at] === TAG.text,
    );
    throw badCell(
      column,
      { text: `${column.texts[position]}`, line: lines[row] },
      'could begin with the day or the month. Set dates to "dmy" or "mdy"',
    );
  }
  findings.format.dates ??= options.dates ?? fileOrder;
  return new Map(columns.map((column) => [column, options.dates ?? column.order ?? "dmy"]));
}

/** The order for which the earliest date vouches, and which text is the first that could be either. */
function* surveyDates({ texts }: ColumnBuilder): Steps<{ order?: DateOrder; unclear?: number }> {
  let unclear: number | undefined;
  for (const [position, text] of texts.entries()) {
    if (typeof text !== "string" || /^\d{4}/.test(text)) continue;
    const [dayFirst, monthFirst] = [toIsoDate(text, "dmy"), toIsoDate(text, "mdy")];
    yield 2 * COST.textCell;
    if (dayFirst === monthFirst) continue;
    if (!dayFirst) return { order: "mdy" };
    if (!monthFirst || isDotted(text)) return { order: "dmy" };
    unclear ??= position;
  }
  return { unclear };
}

function placeOf({ name }: ColumnBuilder, { text, line }: Sighting): string {
  return `Line ${line}, column ${describeValue(name)}: ${describeValue(text)}`;
}

export function badCell(column: ColumnBuilder, cell: Sighting, fault: string): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", `${placeOf(column, cell)} ${fault}.`);
}
