import type { Column, Label, Table } from "@maxmargin/core";
import { badCell, isLabel, isMissing } from "@maxmargin/core/internal";
import { chooseColumn, unifySpellings } from "./labels.ts";
import type { TableData } from "./options.ts";

/** A table with one column taken out as each row's tags. */
export interface TaggedTable extends TableData {
  /** The name of the column that was taken out. */
  readonly label: string;
  /** A list for each row. */
  readonly tags: Label[][];
}

// A tag in quotes, or else whatever lies between separators.
const TAG = /"([^"]*)"|'([^']*)'|([^,;|\s][^,;|]*)/g;

/**
 * Takes a column out of a table as its tags, by name or by position counted from 1. A cell is a list,
 * or text such as `a, b`, `a|b` or `['a', 'b']`. An empty cell has no tags. Spellings that differ in
 * letter case or spaces are one tag.
 *
 * @example
 * const data = takeTags(await readTable(file.stream()), "emotions");
 * const model = await trainTagger(data, data.tags);
 */
export function takeTags(table: TableData, column: string | number): TaggedTable {
  const source = chooseColumn(table, column);
  const lists = Array.from({ length: table.rows }, (_, row) => tagsIn(table, source, row));
  const all = lists.flat();
  const isText = all.some((tag) => typeof tag !== typeof all[0] || typeof tag === "string");
  const unified = (isText ? unifySpellings(all.map((tag) => `${tag}`.trim())) : all).values();
  return {
    ...table,
    columns: table.columns.filter((each) => each !== source),
    label: source.name,
    tags: lists.map((tags) => tags.map((tag) => unified.next().value ?? tag)),
  };
}

function tagsIn(table: Table, column: Column, row: number): Label[] {
  const cell = column.cells[row];
  if (isMissing(cell)) return [];
  if (typeof cell === "string") {
    const found = cell.replace(/^\s*\[(.*)\]\s*$/s, "$1").matchAll(TAG);
    return Array.from(found, ([, double, single, bare]) => double ?? single ?? bare).filter((tag) =>
      tag.trim(),
    );
  }
  const tags = [cell].flat();
  if (tags.every(isLabel)) return tags;
  throw badCell(table, column, row, "is not a list of tags");
}
