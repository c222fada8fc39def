import { MaxMarginError } from "@maxmargin/core";
import { describeValue, foldText, GrowingList } from "@maxmargin/core/internal";
import type { Steps } from "@maxmargin/core/kit";
import { badLine } from "../bytes/lines.ts";
import { ColumnBuilder } from "./column.ts";
import { finishColumns } from "./finish-columns.ts";
import { findLayout, isBlank, SAMPLE_ROWS, type TextRow } from "./layout.ts";
import type { TableData, TableOptions } from "./options.ts";

const MAX_COLUMNS = 100_000;
const MAX_ROWS = 2 ** 26;
const MAX_CELLS = 2 ** 29;
// These two keep the engine's own heap, where text lives, under about 3 GB.
const MAX_TEXT_CELLS = 2 ** 27;
const MAX_TEXTS = 2 ** 24;
const TOTAL = /^(grand total|totals?|sum|summe|gesamt|totaal|totale|итого|合計|合计):?$/i;
// Records that share hardly any keys would make a table far larger than their file.
const MAX_CELLS_PER_VALUE = 256;
const CELLS_BETWEEN_CHECKS = 2 ** 20;

/** Gathers rows of cells, or records, into columns. */
export class TableBuilder {
  readonly options: TableOptions;
  readonly notices: string[] = [];
  /** Whether 1.234 may be a thousand, as in the countries that put semicolons between cells. */
  isPointUnclear = false;
  #columns: ColumnBuilder[] = [];
  readonly #byKey = new Map<string, ColumnBuilder>();
  #lines = new GrowingList((length) => new Int32Array(length));
  /** The first rows, held back until they show the layout. */
  #sample: TextRow[] | undefined = [];
  #names: readonly string[] | undefined;
  #nextCheck = 0;
  #recordValues = 0;

  constructor(options: TableOptions) {
    this.options = options;
  }

  addRow(cells: readonly string[], line: number): void {
    if (cells.every(isBlank)) return;
    if (cells.length > MAX_COLUMNS) throw tooLarge(MAX_COLUMNS, "columns");
    if (!this.#sample) this.#store(cells, line);
    else if (this.#sample.push({ cells, line }) * cells.length > CELLS_BETWEEN_CHECKS)
      this.#settle();
    else if (this.#sample.length === SAMPLE_ROWS) this.#settle();
  }

  addRecord(record: object, line: number): void {
    const row = this.#lines.length;
    const width = this.#columns.length;
    let column: ColumnBuilder | undefined;
    for (const [key, cell] of Object.entries(record)) {
      column = this.#byKey.get(key) ?? this.#columnFor(key, record);
      if (column.length > row) throw badLine(line, `the key ${describeValue(key)} comes twice`);
      column.fillTo(row);
      column.add(cell, line);
      this.#recordValues++;
    }
    // The last column is often taken for the label, so keys that earlier records lacked go before it.
    if (this.#columns.length > width && column === this.#columns[width - 1]) {
      this.#columns.push(...this.#columns.splice(width - 1, 1));
    }
    this.#endRow(line);
  }

  /** How many rows are gathered. */
  get rows(): number {
    return this.#lines.length;
  }

  /** Ends the table. */
  finish(): Steps<TableData> {
    this.#settle();
    this.#dropTotals();
    return this.#toTable();
  }

  /** Gives the rows so far as a table of their own, and goes on with none. */
  *take(): Steps<TableData> {
    const table = yield* this.#toTable();
    const next = new Map(this.#columns.map((column) => [column, column.next()]));
    this.#columns = [...next.values()];
    for (const [key, column] of this.#byKey) this.#byKey.set(key, next.get(column) ?? column);
    this.#lines = new GrowingList((length) => new Int32Array(length));
    this.#nextCheck = 0;
    return { ...table, notices: this.notices.splice(0) };
  }

  *#toTable(): Steps<TableData> {
    const rows = this.#lines.length;
    const lines = this.#lines.items.subarray(0, rows);
    for (const column of this.#columns) column.fillTo(rows);
    const kept = this.#columns.slice();
    // A delimiter at the end of each line makes a last column of nothing.
    while (rows > 0 && kept.at(-1)?.isUnnamed && kept.at(-1)?.isEmpty) kept.pop();
    const columns = yield* finishColumns(kept, lines, this.options, this.isPointUnclear);
    const header = this.#names !== undefined || this.#byKey.size > 0;
    return { rows, columns, lines, header, notices: this.notices };
  }

  /** A spreadsheet's last row may sum up the others, which would pass for a very large example. */
  #dropTotals(): void {
    const caption = this.#byKey.size === 0 ? this.#columns[0]?.lastIfUnique() : undefined;
    if (typeof caption !== "string" || !TOTAL.test(caption) || this.#lines.length < 3) return;
    const line = this.#lines.items[--this.#lines.length];
    for (const column of this.#columns) column.dropLast();
    this.notices.push(`Line ${line} is taken for a row of totals, and left out.`);
  }

  /** Keys that differ in letter case or spaces are one column, unless a record has both. */
  #columnFor(key: string, record: object): ColumnBuilder {
    const duplicate = this.#byKey.get(`\0${foldText(key)}`);
    const column =
      duplicate && !Object.hasOwn(record, duplicate.name) ? duplicate : this.#addColumn(key, false);
    this.#byKey.set(key, column).set(`\0${foldText(key)}`, column);
    if (this.#byKey.size > 2 * MAX_COLUMNS) throw tooLarge(MAX_COLUMNS, "columns");
    return column;
  }

  #addColumn(name: string, isUnnamed: boolean): ColumnBuilder {
    const column = new ColumnBuilder(name, isUnnamed);
    this.#columns.push(column);
    this.#checkSize();
    return column;
  }

  #settle(): void {
    const sample = this.#sample ?? [];
    this.#sample = undefined;
    if (sample.length === 0) return;
    const { names, width, titles } = findLayout(sample, this.options.header);
    const { line } = sample[titles];
    if (titles > 0) this.notices.push(`The text above line ${line} is taken for a title.`);
    this.#names = names;
    const seen = new Set<string>();
    for (let column = 0; column < width; column++) {
      const given = names?.[column].trim() ?? "";
      // pandas and R leave the column of row numbers unnamed, and training knows it by that.
      const name = given || (names && column === 0 ? "" : `column ${column + 1}`);
      if (seen.has(name)) throw badLine(line, `two columns are named ${describeValue(name)}`);
      seen.add(name);
      this.#addColumn(name, given === "");
    }
    for (const row of sample.slice(titles + Number(names !== undefined))) {
      this.#store(row.cells, row.line);
    }
  }

  #store(cells: readonly string[], line: number): void {
    const columns = this.#columns;
    if (cells.length !== columns.length && !this.#fits(cells)) {
      if (cells[0].startsWith("#") && cells.slice(1).every(isBlank)) return;
      const remedy =
        cells.length > columns.length
          ? "Put quotes around a cell that holds the delimiter"
          : "Complete the row, or remove it";
      throw badLine(
        line,
        `the table has ${columns.length} columns, but this row has ${cells.length}. ${remedy}`,
      );
    }
    // Files that were joined end to end repeat their header.
    if (this.#names?.every((name, column) => name === cells[column])) return;
    for (let column = 0; column < columns.length; column++) {
      columns[column].add(cells[column] ?? "", line);
    }
    this.#endRow(line);
  }

  /** Whether a row differs from the table only by empty cells at its end. */
  #fits(cells: readonly string[]): boolean {
    const unreached = this.#columns.slice(cells.length);
    return (
      cells.slice(this.#columns.length).every(isBlank) &&
      unreached.every((column) => this.#names && column.isUnnamed)
    );
  }

  #endRow(line: number): void {
    this.#lines.push(line);
    this.#checkSize();
  }

  #checkSize(): void {
    const rows = this.#lines.length;
    const cells = rows * Math.max(this.#columns.length, 1);
    if (cells < this.#nextCheck) return;
    this.#nextCheck = cells + CELLS_BETWEEN_CHECKS;
    const withText = this.#columns.filter((column) => column.hasWords);
    const texts = this.#columns.reduce((total, column) => total + column.texts.length, 0);
    if (this.#recordValues > 0 && cells > 2 ** 24 + MAX_CELLS_PER_VALUE * this.#recordValues) {
      throw tooLarge(MAX_CELLS_PER_VALUE, "gaps for each value. Write sparse rows as LIBSVM text");
    }
    if (rows > MAX_ROWS) throw tooLarge(MAX_ROWS, "rows");
    if (cells > MAX_CELLS) throw tooLarge(MAX_CELLS, "cells");
    if (rows * withText.length > MAX_TEXT_CELLS) throw tooLarge(MAX_TEXT_CELLS, "cells of text");
    if (texts > MAX_TEXTS) throw tooLarge(MAX_TEXTS, "different texts");
  }
}

function tooLarge(limit: number, what: string): MaxMarginError {
  return new MaxMarginError("TOO_LARGE", `A table may have at most ${limit} ${what}.`);
}
