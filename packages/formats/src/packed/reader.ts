// What the readers of binary tables share.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import type { TableBuilder } from "../table/builder.ts";

/** Adds a file's rows to a table. After every few it pauses, and gives the number of cells that it added. */
export type Reader = (bytes: Uint8Array, table: TableBuilder) => AsyncGenerator<number, void>;

/** The most that a file may take, and the most that it, or a row group of it, may unpack to. */
export const MAX_BYTES = 2 ** 31 - 1;

const CELLS_PER_PAUSE = 2 ** 16;
const MS_PER_DAY = 86_400_000;

export function checkUnpacked(bytes: number, what: string, limit = MAX_BYTES): void {
  if (bytes <= limit) return;
  throw new MaxMarginError(
    "TOO_LARGE",
    `${what} would unpack to ${bytes} bytes, and the limit is ${limit}. Save the table as CSV, or in parts.`,
  );
}

/** A column, as the function that gives the cell of a row. */
export type CellOf = (row: number) => unknown;

/** Adds rows of columns. They are numbered from `first`. */
export function* addRows(
  table: TableBuilder,
  columns: readonly CellOf[],
  rows: number,
  first = 1,
): Generator<number, void> {
  const step = Math.ceil(CELLS_PER_PAUSE / Math.max(columns.length, 1));
  for (let row = 0; row < rows; row++) {
    table.addCells(
      columns.map((cellOf) => plainCell(cellOf(row))),
      first + row,
    );
    if ((row + 1) % step === 0 || row === rows - 1) yield step * columns.length;
  }
}

/** A value as a reader of CSV or JSON would have it. */
export function plainCell(value: unknown): unknown {
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (typeof value !== "object" || value === null) return value ?? null;
  if (value instanceof Date) {
    const text = value.toJSON();
    return text && value.getTime() % MS_PER_DAY === 0
      ? text.slice(0, -"T00:00:00.000Z".length)
      : text;
  }
  return Symbol.iterator in value ? Array.from(Object(value), plainCell) : value;
}

/** A time of day as it is written, from the seconds since midnight. */
export function clockOf(seconds: number): string {
  return new Date(Math.round(1000 * seconds)).toJSON()?.slice(11, 23).replace(".000", "") ?? "";
}

/**
 * The columns as pandas would write them to CSV: its index first, and with no name if it has none.
 * `metadata` is what pandas keeps under its name in Parquet and Arrow.
 */
export function inPandasOrder(
  names: readonly string[],
  metadata: string | undefined,
): { order: number[]; names: string[] } {
  const listed: unknown = JSON.parse(metadata?.replace(/\bNaN\b/g, "null") ?? "{}").index_columns;
  const isIndex = (k: number): number => Number(Array.isArray(listed) && listed.includes(names[k]));
  const order = [...names.keys()].sort((a, b) => isIndex(b) - isIndex(a));
  return { order, names: order.map((k) => names[k].replace(/^__index_level_\d+__$/, "")) };
}

/** The error for a choice of sheet that a file does not have. */
export function noSuchSheet(
  wanted: string | number,
  what: string,
  names: readonly string[],
): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    `There is no ${what} ${describeValue(wanted)}. The file has ${listOf(names)}.`,
  );
}

export function listOf(names: readonly string[]): string {
  return names.slice(0, 20).map(describeValue).join(", ");
}
