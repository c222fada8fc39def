// The columns that `predict --keep` carries into its output.

import { type Column, type LibsvmData, MaxMarginError } from "@maxmargin/sdk";
import { findColumn, foldText, type TableWithCopies } from "@maxmargin/sdk/internal";
import { positionIn } from "./flags.ts";

/** Whether a column may be one of those that the flags mean. A flag is one column, or several with commas between. */
export function mayBeKept(flags: readonly string[]): (name: string, position: number) => boolean {
  const words = new Set(flags.flatMap((flag) => [flag, ...flag.split(",")]).map(foldText));
  return (name, position) => words.has(foldText(name)) || words.has(`${position}`);
}

/** The columns that the flags mean, as they are written: by name, else by position. */
export function keptColumns(
  data: LibsvmData | TableWithCopies,
  flags: readonly string[],
): Column[] {
  if (flags.length === 0) return [];
  if ("features" in data) {
    if (data.features.rows === 0) return [];
    throw new MaxMarginError("INVALID_OPTION", "--keep is for tables, but this is LIBSVM text.");
  }
  const { copies = [], columns } = data;
  if (columns.length === 0) return [];
  const named = (word: string): Column | undefined =>
    copies.find(({ name }) => name === word) ??
    copies.find(({ name }) => foldText(name) === foldText(word));
  return flags
    .flatMap((flag) => (named(flag) ? flag : flag.split(",")))
    .map((word) => {
      const place = positionIn(word.trim());
      const column = named(word) ?? copies.find(({ position }) => position === place);
      if (column) return column;
      // This refuses the name, and suggests another.
      if (place === undefined) return findColumn(data, word);
      throw new MaxMarginError(
        "INVALID_OPTION",
        `There is no column ${place}. The table has ${columns.length}, counted from 1.`,
      );
    });
}
