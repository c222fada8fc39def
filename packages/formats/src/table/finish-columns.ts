// Decides what the cells of each column mean, once all have been seen.

import type { Column } from "@maxmargin/core";
import { describeValue, foldText, isMissing } from "@maxmargin/core/internal";
import { COST, inPieces, type Steps } from "@maxmargin/core/kit";
import { type ColumnBuilder, TAG } from "./column.ts";
import { badCell, chooseMarks, chooseOrders, holdToMark, type Setting } from "./conventions.ts";
import { type DateOrder, looksLikeDate, toIsoDate } from "./dates.ts";
import { asThousands, type Mark, readNumber } from "./numbers.ts";

type Kind = "number" | "date" | "other";

const UNITS = [
  ["percentages", "percentages, which are read as fractions"],
  ["times", "clock times, which are read as hours"],
] as const;

/**
 * Turns each column into numbers, ISO dates or text. A cell that does not fit stays as written. It
 * gives nothing, and changes no cell, if it waits for rows that show how some are meant.
 */
export function* finishColumns(
  builders: readonly ColumnBuilder[],
  setting: Setting,
): Steps<Column[] | undefined> {
  const given = Object.entries(setting.options.columns ?? {});
  const asWritten = new Set(
    given.flatMap(([name, kind]) => (kind === "number" || kind === "date" ? [] : foldText(name))),
  );
  const kinds: Kind[] = [];
  for (const column of builders) {
    kinds.push(asWritten.has(foldText(column.name)) ? "other" : yield* kindOf(column));
  }
  const ofKind = (kind: Kind): ColumnBuilder[] => builders.filter((_, i) => kinds[i] === kind);
  const marks = chooseMarks(ofKind("number"), setting);
  const orders = marks && (yield* chooseOrders(ofKind("date"), setting));
  if (!marks || !orders) return undefined;
  const columns: Column[] = [];
  for (const column of builders) {
    const [mark, order] = [marks.get(column), orders.get(column)];
    if (mark) noteUnits(column, setting);
    if (mark) columns.push(yield* finishNumbers(column, mark));
    else columns.push(yield* order ? finishDates(column, order) : toColumn(column, column.texts));
  }
  return columns;
}

/** Says which unit a column's numbers are in, unless training had the same. */
function noteUnits(column: ColumnBuilder, { options, findings }: Setting): void {
  const { name, units, values, length } = column;
  for (const [unit, meaning] of UNITS) {
    const wasKnown = options.like?.[unit]?.includes(name);
    const { text } = units[unit] ?? {};
    if (text !== undefined) findings.list(unit, name);
    const subject = `The column ${describeValue(name)}`;
    if (text !== undefined && !wasKnown) {
      const value = Number(readNumber(text)?.value.toPrecision(6));
      findings.noticeOnce(
        `${unit} ${name}`,
        `${subject} has ${meaning}: ${describeValue(text)} is ${value}.`,
      );
    }
    const isPlain = text === undefined && wasKnown && unit === "percentages";
    if (
      isPlain &&
      values.items
        .subarray(0, length)
        .some((value, row) => Math.abs(value) > 1 && column.tags.items[row] !== TAG.text)
    ) {
      findings.noticeOnce(
        `${unit} ${name}`,
        `${subject} had percentages in training, and has no % here. So 12 is 1200%.`,
      );
    }
  }
}

type Text = ColumnBuilder["texts"][number];

/** The meaning of each of a column's different texts. */
function* readTexts<T>(texts: Text[], read: (text: Text) => T): Steps<T[]> {
  const meanings: T[] = [];
  yield* inPieces(texts.length, COST.textCell, (start, end) => {
    for (let at = start; at < end; at++) meanings.push(read(texts[at]));
  });
  return meanings;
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

function* finishNumbers(column: ColumnBuilder, mark: Mark): Steps<Column> {
  const [first, second] = column.currencies.values();
  if (second) throw badCell(column, second, `is not in the currency of line ${first.line}`);
  holdToMark(column, mark);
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

function* finishDates(column: ColumnBuilder, order: DateOrder): Steps<Column> {
  const meanings = yield* readTexts(column.texts, (text) =>
    typeof text === "string" ? (toIsoDate(text, order) ?? text) : text,
  );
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
