// Decides what the cells of each column mean, once all have been seen. The decimal mark and the
// order of dates come from the user, else from the column, else from the other columns.

import { type Column, MaxMarginError } from "@maxmargin/core";
import { describeValue, foldText, isMissing } from "@maxmargin/core/internal";
import { COST, inPieces, type Steps } from "@maxmargin/core/kit";
import { type ColumnBuilder, type Sighting, TAG } from "./column.ts";
import { type DateOrder, isDotted, looksLikeDate, toIsoDate } from "./dates.ts";
import { asThousands, type Mark, readNumber } from "./numbers.ts";
import type { TableOptions } from "./options.ts";

type Kind = "number" | "date" | "other";

const MARKS = [".", ","] as const;

/** Turns each column into numbers, ISO dates or text. A cell that does not fit stays as written. */
export function* finishColumns(
  builders: readonly ColumnBuilder[],
  lines: Int32Array,
  options: TableOptions,
  isPointUnclear: boolean,
): Steps<Column[]> {
  const given = Object.entries(options.columns ?? {});
  const asWritten = new Set(
    given.flatMap(([name, kind]) => (kind === "number" || kind === "date" ? [] : foldText(name))),
  );
  const kinds: Kind[] = [];
  for (const column of builders) {
    kinds.push(asWritten.has(foldText(column.name)) ? "other" : yield* kindOf(column));
  }
  const ofKind = (kind: Kind): ColumnBuilder[] => builders.filter((_, i) => kinds[i] === kind);
  const fileMark = soleOf(ofKind("number").flatMap(marksOf));
  for (const column of ofKind("date")) {
    if (column.orders.length === 0) column.orders = yield* ordersOf(column);
  }
  const fileOrder = soleOf(ofKind("date").flatMap(({ orders }) => orders));

  function finish(column: ColumnBuilder, kind: Kind): Steps<Column> {
    if (kind === "number") {
      const fallback = fileMark ?? (isPointUnclear || column.unclear[","] ? undefined : ".");
      return finishNumbers(column, chooseMark(column, options.decimal, fallback));
    }
    if (kind === "other") return toColumn(column, column.texts);
    const order = options.dates ?? column.orders.at(0) ?? fileOrder;
    return finishDates(column, order, lines);
  }

  const columns: Column[] = [];
  for (const [i, column] of builders.entries()) columns.push(yield* finish(column, kinds[i]));
  return columns;
}

type Text = ColumnBuilder["texts"][number];

/** The meaning of each of a column's different texts. */
function* readTexts<T>(texts: Text[], read: (text: Text, position: number) => T): Steps<T[]> {
  const meanings: T[] = [];
  yield* inPieces(texts.length, COST.textCell, (start, end) => {
    for (let at = start; at < end; at++) meanings.push(read(texts[at], at));
  });
  return meanings;
}

function soleOf<T>(values: T[]): T | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** As in training, a column is of numbers or of dates if half of its cells are. */
function* kindOf({ hasWords, texts, values, tags, length }: ColumnBuilder): Steps<Kind> {
  if (!hasWords) return "number";
  const counts = { number: 0, date: 0, other: 0, gap: 0 };
  const kinds = yield* readTexts(texts, (text) => {
    if (isMissing(text)) return "gap";
    if (typeof text !== "string") return "other";
    if (readNumber(text)) return "number";
    return looksLikeDate(text) ? "date" : "other";
  });
  for (let row = 0; row < length; row++) {
    const value = values.items[row];
    if (tags.items[row] === TAG.text) counts[kinds[value]]++;
    else if (!Number.isNaN(value)) counts.number++;
  }
  yield COST.item * length;
  if (counts.number >= counts.date + counts.other) return "number";
  return counts.date >= counts.number + counts.other ? "date" : "other";
}

/** The marks that were seen to be decimal, the earliest first. */
function marksOf({ marks }: ColumnBuilder): Mark[] {
  const lineOf = (mark: Mark): number => marks[mark]?.line ?? 0;
  return MARKS.filter((mark) => marks[mark]).sort((a, b) => lineOf(a) - lineOf(b));
}

function chooseMark(column: ColumnBuilder, given?: Mark, fallback?: Mark): Mark {
  const mark = given ?? marksOf(column).at(0) ?? fallback;
  const unclear = column.unclear[","] ?? column.unclear["."];
  if (mark === undefined && unclear) {
    throw badCell(
      column,
      unclear,
      'could have a fraction or be thousands. Set the decimal mark to "." or ","',
    );
  }
  const stray = column.marks[mark === "," ? "." : ","];
  if (stray) {
    const source = given ? "as was set" : `as on line ${column.marks[mark ?? "."]?.line}`;
    throw badCell(
      column,
      stray,
      `does not have the decimal mark "${mark}", ${source}. Write the numbers alike`,
    );
  }
  return mark ?? ".";
}

function* finishNumbers(column: ColumnBuilder, mark: Mark): Steps<Column> {
  const [first, second] = column.currencies.values();
  if (second) throw badCell(column, second, `is not in the currency of line ${first.line}`);
  const values = column.values.items.subarray(0, column.length);
  const tags = column.tags.items;
  const thousands = TAG[mark === "." ? "," : "."];
  const meanings = yield* readTexts(column.texts, (text) => {
    const number = typeof text === "string" ? readNumber(text) : undefined;
    if (!number) return isMissing(text) ? Number.NaN : text;
    return number.isUnclear && number.mark !== mark ? asThousands(number.value) : number.value;
  });
  for (let row = 0; row < values.length; row++) {
    if (tags[row] === thousands) values[row] = asThousands(values[row]);
  }
  yield COST.item * values.length;
  if (column.hasWords) return yield* toColumn(column, meanings);
  for (let row = 0; row < values.length; row++) {
    if (tags[row] === TAG.text) values[row] = Number(meanings[values[row]]);
  }
  return { name: column.name, cells: values };
}

/** The orders for which some date of the column vouches, the earliest first. */
function* ordersOf({ texts }: ColumnBuilder): Steps<DateOrder[]> {
  for (const text of texts) {
    if (typeof text !== "string" || /^\d{4}/.test(text)) continue;
    const [dayFirst, monthFirst] = [toIsoDate(text, "dmy"), toIsoDate(text, "mdy")];
    yield 2 * COST.textCell;
    if (dayFirst === monthFirst) continue;
    if (!dayFirst) return ["mdy"];
    if (!monthFirst || isDotted(text)) return ["dmy"];
  }
  return [];
}

function* finishDates(
  column: ColumnBuilder,
  order: DateOrder | undefined,
  lines: Int32Array,
): Steps<Column> {
  const meanings = yield* readTexts(column.texts, (text, position) => {
    if (typeof text !== "string") return text;
    const date = toIsoDate(text, order ?? "dmy");
    if (order || /^\d{4}/.test(text) || date === toIsoDate(text, "mdy")) return date ?? text;
    const row = column.values.items.findIndex(
      (value, at) => value === position && column.tags.items[at] === TAG.text,
    );
    throw badCell(
      column,
      { text, line: lines[row] },
      'could begin with the day or the month. Set dates to "dmy" or "mdy"',
    );
  });
  return yield* toColumn(column, meanings);
}

function* toColumn(
  { name, values, tags, length }: ColumnBuilder,
  meanings: unknown[],
): Steps<Column> {
  const cells: unknown[] = [];
  for (let row = 0; row < length; row++) {
    const value = values.items[row];
    cells.push(tags.items[row] === TAG.text ? meanings[value] : value);
  }
  yield COST.item * length;
  return { name, cells };
}

function badCell({ name }: ColumnBuilder, { text, line }: Sighting, fault: string): MaxMarginError {
  return new MaxMarginError(
    "INVALID_DATA",
    `Line ${line}, column ${describeValue(name)}: ${describeValue(text)} ${fault}.`,
  );
}
