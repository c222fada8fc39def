import { describeValue, MaxMarginError } from "./errors.ts";
import type { TableFormat } from "./table-format.ts";

/**
 * One row, as an object of named cells. A cell is a number, text, a boolean, a `Date` or a list of numbers; `null`,
 * `NaN`, a missing key and text such as `"NA"` are missing values.
 */
export type DataRecord = object;

/** One column of a table. */
export interface Column {
  /** What it is matched by. */
  readonly name: string;
  /** A cell for each row, as in a {@link DataRecord}. */
  readonly cells: ArrayLike<unknown>;
}

/** Records stored by column, as a file reader returns them. */
export interface Table {
  /** The number of rows. */
  readonly rows: number;
  /** The features. */
  readonly columns: readonly Column[];
  /** The line of the file on which each row begins, for messages. */
  readonly lines?: Int32Array;
  /** The name of the column that was taken out as the labels. A model remembers it. */
  readonly label?: string;
  /** How its file was written. A model remembers that too. */
  readonly format?: TableFormat;
}

/** The name of the column that a list of texts becomes. */
export const TEXT_COLUMN = "text";

/** Whether a value is a record, and not a row of numbers. */
export function isDataRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

/** Rows that have to be encoded before they are numbers. A list of texts is one column of text. */
export type Tabular = readonly DataRecord[] | readonly string[] | Table;

/** Whether rows are a list of texts. */
export function isTexts(rows: unknown): rows is readonly string[] {
  return Array.isArray(rows) && typeof rows[0] === "string";
}

/** Whether rows are records, texts or a table. */
export function isTabular(rows: unknown): rows is Tabular {
  if (Array.isArray(rows)) return isDataRecord(rows[0]) || isTexts(rows);
  return isDataRecord(rows) && "columns" in rows;
}

/** A copy of some rows of a table, in the given order. */
export function selectTableRows(table: Table, rows: ArrayLike<number>): Table {
  const { columns, lines } = table;
  return {
    ...table,
    rows: rows.length,
    columns: columns.map(({ name, cells }) => ({
      name,
      cells: Array.from(rows, (row) => cells[row]),
    })),
    lines: lines && Int32Array.from(rows, (row) => lines[row]),
  };
}

/** The error for one cell; `fault` continues the cell's value. */
export function badCell(table: Table, column: Column, row: number, fault: string): MaxMarginError {
  const place = table.lines ? `Line ${table.lines[row]}` : `Row ${row}`;
  return new MaxMarginError(
    "INVALID_DATA",
    `${place}, column ${describeValue(column.name)}: ${describeValue(column.cells[row])} ${fault}.`,
  );
}
