// A kind of column is one file in this folder. It has a reader, which prediction needs, and a
// fitter, which only training does. They are apart so that a bundle which predicts has no fitter.

import type { Column, Table } from "../../base/table.ts";
import type { Steps } from "../../compute/work/pacer.ts";
import type { ColumnEncoding, WideEncoding } from "../../contracts/model-data.ts";
import type { TextOptions } from "../../contracts/options.ts";

/** A fitted column of any kind. */
export type FittedColumn = ColumnEncoding | WideEncoding;

/** A column, with the table that it is from for the sake of messages. */
export interface Source {
  readonly table: Table;
  readonly column: Column;
}

/** What a fitted column of one kind does. */
export interface ColumnReader<Fitted extends FittedColumn> {
  /** Whether its features are measurements, which get scaled. */
  readonly isMeasured: boolean;
  /** Whether the rest of a record from a model file is sound. */
  isValid(stored: Record<string, unknown>): boolean;
  /** How many features it becomes. */
  width(fitted: Fitted): number;
  /** About how many values a cell gives. */
  values(fitted: Fitted): number;
  /** Reads a cell. */
  read(...cell: Parameters<ReadCell<Fitted>>): void;
}

/** Reads a cell, and hands over each value with the feature that gets it: rising, and counted within the column. */
export type ReadCell<Fitted extends FittedColumn> = (
  fitted: Fitted,
  source: Source,
  row: number,
  write: (feature: number, value: number) => void,
) => void;

/** A column to learn from. */
export interface Sample extends Source {
  readonly weights: Float64Array;
  /** How many cells of rows with weight are not missing. */
  readonly present: number;
  /** Whether its kind is a guess from the cells, and not the user's choice. */
  readonly isGuessed: boolean;
  /** Whether it may be left out for naming the rows. */
  readonly mayIdentify: boolean;
  /** The user's options, for a column of text. */
  readonly options: TextOptions;
  /** Whether later rows will be learnt too, so that what these lack needs spare features. */
  readonly isOpen: boolean;
  /** Takes what the user should know. */
  notice(...messages: string[]): void;
}

/** How a column of one kind is recognised and learnt. */
export interface ColumnFitter {
  /** Whether a cell that is not missing looks like this kind. */
  recognises(cell: unknown): boolean;
  /** Whether a column that would be one of categories is, taken as a whole, of this kind. */
  claims?(sample: Sample): boolean;
  /** The fitted column, or the reason to leave it out. */
  fit(sample: Sample): Steps<FittedColumn | string>;
}
