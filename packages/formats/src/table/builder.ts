import { describeValue, foldText, GrowingList } from "@maxmargin/core/internal";
import type { Steps } from "@maxmargin/core/kit";
import { badLine } from "../bytes/lines.ts";
import { ColumnBuilder } from "./column.ts";
import { withoutComments } from "./comments.ts";
import { Findings } from "./findings.ts";
import { finishColumns } from "./finish-columns.ts";
import { findLayout, isBlank, SAMPLE_ROWS, type TextRow } from "./layout.ts";
import { checkShape, MAX_COLUMNS, tooLarge } from "./limits.ts";
import type { ReadingOptions, TableWithCopies } from "./options.ts";

// These two keep the engine's own heap, where text lives, under about 3 GB.
const MAX_TEXT_CELLS = 2 ** 27;
const MAX_TEXTS = 2 ** 24;
const TOTAL = /^(grand total|totals?|sum|summe|gesamt|totaal|totale|итого|合計|合计):?$/i;
// Records that share hardly any keys would make a table far larger than their file.
const MAX_CELLS_PER_VALUE = 256;
const CELLS_BETWEEN_CHECKS = 2 ** 20;
const MAX_WAITING_CELLS = 2 ** 21;

/** Gathers rows of cells, or records, into columns. */
export class TableBuilder {
  readonly options: ReadingOptions;
  readonly findings = new Findings();
  #columns: ColumnBuilder[] = [];
  readonly #byKey = new Map<string, ColumnBuilder>();
  #lines = new GrowingList((length) => new Int32Array(length));
  /** The first rows, held back until they show the layout. */
  #sample: TextRow[] | undefined = [];
  #names: readonly (string | undefined)[] | undefined;
  #nextCheck = 0;
  #nextTry = 0;
  #recordValues = 0;

  constructor(options: ReadingOptions) {
    this.options = options;
  }

  /** Makes the columns. One with no name is called by its position, and a name that comes again gets a number. */
  nameColumns(names: readonly (string | undefined)[]): void {
    this.#sample = undefined;
    checkShape(0, names.length);
    const hasHeader = names.some((name) => name !== undefined);
    this.#names = hasHeader ? names : undefined;
    const taken = new Set(names.map((name) => name?.trim()));
    const repeats = new Map<string, number>();
    names.forEach((written, column) => {
      const given = written?.trim() ?? "";
      // pandas and R leave the column of row numbers unnamed, and training knows it by that.
      const wanted = given || (written !== undefined && column === 0 ? "" : `column ${column + 1}`);
      let count = repeats.get(wanted) ?? 0;
      while (count > 0 && taken.has(`${wanted}.${count}`)) count++;
      repeats.set(wanted, count + 1);
      const name = count > 0 ? `${wanted}.${count}` : wanted;
      if (count > 0) {
        const message = `Column ${column + 1} is named ${describeValue(wanted)} as an earlier one is, so it is called ${describeValue(name)}.`;
        this.findings.noticeOnce(`twin ${wanted}`, message);
      }
      this.#addColumn(name, given === "");
    });
  }

  /** Adds a row that has a cell, of any type, for each of the named columns. */
  addCells(cells: readonly unknown[], line: number): void {
    for (let column = 0; column < cells.length; column++)
      this.#columns[column].add(cells[column], line);
    this.#endRow(line);
  }

  /** Adds a row of a text or a sheet, which may yet be a title or a header. */
  addRow(cells: readonly string[], line: number, values?: readonly unknown[]): void {
    if (cells.every(isBlank)) return;
    if (cells.length > MAX_COLUMNS) throw tooLarge(MAX_COLUMNS, "columns");
    if (!this.#sample) this.#store({ cells, line, values });
    else if (this.#sample.push({ cells, line, values }) * cells.length > CELLS_BETWEEN_CHECKS)
      this.settle();
    else if (this.#sample.length === SAMPLE_ROWS) this.settle();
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
  *finish(): Steps<TableWithCopies> {
    this.settle();
    this.#dropTotals();
    const table = yield* this.#toTable(false);
    if (!table) throw new Error("A table that may not wait has waited.");
    return table;
  }

  /**
   * Gives the rows so far as a table of their own, and goes on with none. If they leave open how a
   * number or a date is meant, it keeps them a while for later rows to show that.
   */
  *take(): Steps<TableWithCopies | undefined> {
    const cells = this.rows * this.#columns.length;
    if (cells < this.#nextTry) return undefined;
    const table = yield* this.#toTable(cells < MAX_WAITING_CELLS);
    this.#nextTry = table ? 0 : 2 * cells;
    if (!table) return undefined;
    const next = new Map(this.#columns.map((column) => [column, column.next()]));
    this.#columns = [...next.values()];
    for (const [key, column] of this.#byKey) this.#byKey.set(key, next.get(column) ?? column);
    this.#lines = new GrowingList((length) => new Int32Array(length));
    this.#nextCheck = 0;
    return { ...table, notices: this.findings.notices.splice(0) };
  }

  *#toTable(mayWait: boolean): Steps<TableWithCopies | undefined> {
    const { options, findings, rows } = this;
    const lines = this.#lines.items.subarray(0, rows);
    for (const column of this.#columns) column.fillTo(rows);
    const kept = this.#columns.slice();
    // A delimiter at the end of each line makes a last column of nothing.
    while (rows > 0 && kept.at(-1)?.isUnnamed && kept.at(-1)?.isEmpty) kept.pop();
    const columns = yield* finishColumns(kept, { options, findings, lines, mayWait });
    if (!columns) return undefined;
    const copies = this.#columns.flatMap(({ name, copies: cells }, k) =>
      cells ? { name, cells, position: k + 1 } : [],
    );
    return {
      rows,
      columns,
      lines,
      header: this.#names !== undefined || this.#byKey.size > 0,
      notices: findings.notices,
      ...findings.summary(),
      ...(options.keeps && { copies }),
    };
  }

  /** A spreadsheet's last row may sum up the others, which would pass for a very large example. */
  #dropTotals(): void {
    const caption = this.#byKey.size === 0 ? this.#columns[0]?.lastIfUnique() : undefined;
    if (typeof caption !== "string" || !TOTAL.test(caption) || this.#lines.length < 3) return;
    const line = this.#lines.items[--this.#lines.length];
    for (const column of this.#columns) column.dropLast();
    this.findings.notices.push(`Line ${line} is taken for a row of totals, and left out.`);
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
    if (this.options.keeps?.(name, this.#columns.length + 1)) column.copies = [];
    this.#columns.push(column);
    this.#checkSize();
    return column;
  }

  /** Finds the layout, if the first rows are still held back. */
  settle(): void {
    const all = this.#sample ?? [];
    this.#sample = undefined;
    if (all.length === 0) return;
    const sample = withoutComments(all, Object.keys(this.options.columns ?? {}));
    const { names, width, titles } = findLayout(sample, this.options.header);
    const { line } = sample[titles];
    if (line > all[0].line)
      this.findings.notices.push(`The text above line ${line} is taken for a title.`);
    this.nameColumns(names ?? new Array(width).fill(undefined));
    for (const row of sample.slice(titles + Number(names !== undefined))) this.#store(row);
  }

  #store({ cells, line, values }: TextRow): void {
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
      columns[column].add(values?.[column] ?? cells[column] ?? "", line);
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
    checkShape(rows, this.#columns.length);
    if (rows * withText.length > MAX_TEXT_CELLS) throw tooLarge(MAX_TEXT_CELLS, "cells of text");
    if (texts > MAX_TEXTS) throw tooLarge(MAX_TEXTS, "different texts");
  }
}
