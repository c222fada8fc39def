import type { ColumnChoice, Table } from "@maxmargin/core";

/** What a file does not say about itself. Each option is found from the content if left out. */
export interface TableOptions {
  /** Whether a row names the columns. Without one they are `"column 1"`, `"column 2"` and so on. */
  readonly header?: boolean;
  /** The character between cells. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  /** The code page of a file that is not Unicode, such as `"windows-1250"`. */
  readonly encoding?: string;
  /** The character before a number's fraction. */
  readonly decimal?: "." | ",";
  /** Whether 01/02/2024 begins with the day or with the month. */
  readonly dates?: "dmy" | "mdy";
  /** As in training. The text of a `"category"`, `"text"` or `"ignore"` column is left as it is written. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
}

/** A table from a file. */
export interface TableData extends Table {
  /** Whether the file named its columns. */
  readonly header: boolean;
  /** What was guessed or passed over, which the user should know. */
  readonly notices: readonly string[];
}
