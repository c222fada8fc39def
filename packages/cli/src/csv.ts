import type { Label } from "@maxmargin/sdk";
import { printable } from "./output.ts";

// A spreadsheet runs a cell that begins like this, unless an apostrophe stands before it.
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** One line of CSV, in which text stays text. */
export function csvLine(cells: readonly Label[]): string {
  return `${cells.map((cell) => (typeof cell === "string" ? csvText(cell) : cell)).join(",")}\n`;
}

function csvText(text: string): string {
  const inert = printable(FORMULA.test(text) ? `'${text}` : text);
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
