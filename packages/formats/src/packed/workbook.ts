// Excel's .xlsx. A sheet is laid out as a CSV file is, so its titles and its header are found alike.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue, foldText } from "@maxmargin/core/internal";
import { zipSync } from "fflate";
import { readSheet, SheetNotFoundError } from "read-excel-file/universal";
import type { TableBuilder } from "../table/builder.ts";
import { clockOf, listOf, noSuchSheet, plainCell } from "./reader.ts";
import { unzip } from "./zip.ts";

// The library holds each part as one string, and a sheet as a list of rows with every empty cell.
const MAX_XML_BYTES = 2 ** 28;
const MAX_SHEET_CELLS = 2 ** 25;
const ROWS_PER_PAUSE = 1000;
const CONTENTS = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
// Excel counts days from the end of 1899, so a time with no date comes as one before 1900.
const FIRST_DAY = Date.UTC(1900, 0, 1);
const SECONDS_PER_DAY = 86_400;

type Parts = Record<string, Uint8Array>;

export async function* readWorkbook(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  const isNeeded = (name: string): boolean =>
    /\.xml(\.rels)?$/.test(name) &&
    !/^xl\/(drawings|charts|theme|pivot|calcChain|externalLinks)/.test(name);
  const parts = unzip(bytes, isNeeded, "The workbook", MAX_XML_BYTES);
  const names = await sheetNames(parts);
  const { sheet, like } = table.options;
  const chosen =
    sheet === undefined ? names.find((name) => name === like?.sheet) : findSheet(sheet, names);
  const { name, rows } = await firstTable(parts, chosen === undefined ? names : [chosen]);
  if (names.length > 1) table.findings.format.sheet = name;
  if (names.length > 1 && chosen === undefined) {
    table.findings.notices.push(
      `The sheet ${describeValue(name)} is read, of ${listOf(names)}. Choose the sheet if it is another.`,
    );
  }
  const margin = marginOf(rows);
  for (const [row, cells] of rows.entries()) {
    const values = cells.slice(margin).map(cellOf);
    table.addRow(
      values.map((value) => `${value ?? ""}`),
      row + 1,
      values,
    );
    if (row % ROWS_PER_PAUSE === 0) yield ROWS_PER_PAUSE * cells.length;
  }
}

interface Sheet {
  readonly name?: string;
  readonly rows: readonly (readonly unknown[])[];
}

/** The first sheet with two rows of two cells, which a cover or a page of notes lacks. Else the first with any. */
async function firstTable(parts: Parts, names: readonly string[]): Promise<Sheet> {
  const archive = repack(withoutHugeSheets(parts));
  let fallback: Sheet | undefined;
  for (const name of names) {
    const rows = await readSheet(archive, name).catch((error) => {
      throw `${error}`.includes("file not found") && hasHugeSheet(parts) ? tooLarge(name) : error;
    });
    const full = rows.filter((cells) => cells.filter((cell) => cell !== null).length > 1);
    if (full.length > 1) return { name, rows };
    if (rows.length > 0) fallback ??= { name, rows };
  }
  return fallback ?? { name: names[0], rows: [] };
}

/** How many empty columns stand to the left of the table. */
function marginOf(rows: Sheet["rows"]): number {
  const starts = rows.map((cells) => cells.findIndex((cell) => cell !== null));
  return starts.reduce((least, start) => (start < 0 ? least : Math.min(least, start)), Infinity);
}

function cellOf(value: unknown): unknown {
  if (!(value instanceof Date)) return value;
  // A fraction of a day misses the second by a little.
  const time = Math.round(value.getTime() / 1000) * 1000;
  const isClock = time < FIRST_DAY && time >= FIRST_DAY - 2000 * SECONDS_PER_DAY;
  return isClock ? clockOf(time / 1000) : plainCell(new Date(time));
}

/** Packed again without compression, the checked parts are read with no worker thread. */
function repack(parts: Parts): ArrayBuffer {
  return zipSync(parts, { level: 0 }).slice().buffer;
}

/** The library lists the sheets only in its error for one that is missing. */
async function sheetNames(parts: Parts): Promise<string[]> {
  const contents = Object.fromEntries(
    Object.entries(parts).filter(([name]) => CONTENTS.includes(name)),
  );
  const stubs = Object.keys(parts)
    .filter((name) => /sharedStrings|styles/i.test(name))
    .map((name) => [name, new TextEncoder().encode("<none/>")]);
  try {
    await readSheet(repack({ ...contents, ...Object.fromEntries(stubs) }), "\0");
  } catch (error) {
    if (!(error instanceof SheetNotFoundError)) throw error;
    return Reflect.get(error, "sheets");
  }
  return [];
}

/** By name, or by position counted from 1. */
function findSheet(wanted: string | number, names: readonly string[]): string {
  const byName =
    typeof wanted === "string" && names.find((name) => foldText(name) === foldText(wanted));
  const found = byName || names[Number(wanted) - 1];
  if (found === undefined) throw noSuchSheet(wanted, "sheet", names);
  return found;
}

/** Whether a sheet's last row and last column span too many cells. One stray cell can make them. */
function isHuge(part: Uint8Array): boolean {
  const xml = new TextDecoder().decode(part);
  let [rows, columns] = [0, 1];
  for (const [tag] of xml.matchAll(/<(?:\w+:)?(?:row|c)\s[^<>]*>/g)) {
    const [, letters = "", digits = "0"] = /\sr\s*=\s*["']([A-Za-z]*)([^"']*)/.exec(tag) ?? [];
    rows = Math.max(rows, Number(digits) || 0);
    if (tag.endsWith("/>")) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns > MAX_SHEET_CELLS;
}

function withoutHugeSheets(parts: Parts): Parts {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => !isHuge(part)));
}

function hasHugeSheet(parts: Parts): boolean {
  return Object.values(parts).some(isHuge);
}

function tooLarge(name: string): MaxMarginError {
  return new MaxMarginError(
    "TOO_LARGE",
    `The sheet ${describeValue(name)} spans over ${MAX_SHEET_CELLS} cells, the empty ones too. Delete its stray cells, or save it as CSV.`,
  );
}
