import { MaxMarginError } from "@maxmargin/core";

export const MAX_COLUMNS = 100_000;
const MAX_ROWS = 2 ** 26;
const MAX_CELLS = 2 ** 29;

export function tooLarge(limit: number, what: string): MaxMarginError {
  return new MaxMarginError("TOO_LARGE", `A table may have at most ${limit} ${what}.`);
}

/** Refuses a table of this shape, if it is too large to hold. */
export function checkShape(rows: number, columns: number): void {
  if (columns > MAX_COLUMNS) throw tooLarge(MAX_COLUMNS, "columns");
  if (rows > MAX_ROWS) throw tooLarge(MAX_ROWS, "rows");
  if (rows * columns > MAX_CELLS) throw tooLarge(MAX_CELLS, "cells");
}
