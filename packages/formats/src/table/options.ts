import type { Column, ColumnChoice, Table, TableFormat } from "@maxmargin/core";

/** What a file does not say about itself. Each option is found from the content if left out. */
export interface TableOptions {
  /** Whether a row names the columns. Without one they are `"column 1"`, `"column 2"` and so on. */
  readonly header?: boolean;
  /** The character between cells. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  /** What stands around a cell that holds the delimiter. With `"none"`, quotes are text. */
  readonly quote?: '"' | "'" | "none";
  /**
   * A workbook's sheet, by name or by position counted from 1. Default: the first that has a table. In
   * an `.npz` file: the arrays' names with commas between, or a word that they share.
   */
  readonly sheet?: string | number;
  /** The `format` of a table that was written alike, or of a model's encoding. It settles only what this file leaves open. */
  readonly like?: TableFormat;
  /** The code page of a file that is not Unicode, such as `"windows-1250"`. */
  readonly encoding?: string;
  /** The character before a number's fraction. */
  readonly decimal?: "." | ",";
  /** Whether 01/02/2024 begins with the day or with the month. */
  readonly dates?: "dmy" | "mdy";
  /** As in training. The text of a `"category"`, `"text"` or `"ignore"` column is left as it is written. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
}

/** The options of the command's own reading. */
export interface ReadingOptions extends TableOptions {
  /** Says whether a column is wanted as it is written, too. Its position is counted from 1. */
  keeps?(name: string, position: number): boolean;
}

/** A table, with the cells that `keeps` asked for. */
export interface TableWithCopies extends TableData {
  readonly copies?: readonly (Column & { readonly position: number })[];
}

/** A table from a file. */
export interface TableData extends Table {
  /** Whether the file named its columns. */
  readonly header: boolean;
  /** What was guessed or passed over, which the user should know. */
  readonly notices: readonly string[];
}
