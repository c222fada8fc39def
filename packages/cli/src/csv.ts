import type { Label } from "@maxmargin/sdk";
import { printable } from "./output.ts";

// A spreadsheet runs a cell that begins like this, unless an apostrophe stands before it.
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** One line of CSV, in which text stays text. */
export function csvLine(cells: readonly Label[]): string {
  return `${cells.map((cell) => (typeof cell === "string" ? csvText(cell) : cell)).join(",")}\n`;
}

function csvText(text: string): string {
  return quoted(printable(FORMULA.test(text) ? `'${text}` : text));
}

/** A cell of the input, as it was written. A number with a sign is no formula, and lines stay lines. */
export function csvCopy(cell: unknown): string {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return "";
  const text =
    typeof cell === "object"
      ? JSON.stringify(cell, (_, part) => (typeof part === "bigint" ? `${part}` : part))
      : `${cell}`;
  const isFormula = FORMULA.test(text) && !/^\s*[+-][\d.,]+(e[+-]?\d+)?%?\s*$/i.test(text);
  return quoted((isFormula ? `'${text}` : text).replace(/[^\n\t]+/g, printable));
}

function quoted(text: string): string {
  return /[",;\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
