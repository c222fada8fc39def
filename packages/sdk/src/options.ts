// The types of options, under the names that programs import. Programs read `columns` back as
// `ColumnKind`, so that stays the default, and `ColumnChoice` as the type argument adds text and
// vectors. Every function takes either.

import type {
  ColumnChoice,
  ColumnKind,
  ClassifierOptions as WideClassifierOptions,
  OneClassOptions as WideOneClassOptions,
  RegressorOptions as WideRegressorOptions,
  TrainOptions as WideTrainOptions,
} from "@maxmargin/core";
import type { TableOptions as WideTableOptions } from "@maxmargin/formats";
import type {
  CrossValidateOptions as WideCrossValidateOptions,
  TuneOptions as WideTuneOptions,
} from "@maxmargin/selection";

/** The options of every fit. */
export interface TrainOptions<Column extends ColumnChoice = ColumnKind> extends WideTrainOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** The options of a classifier. */
export interface ClassifierOptions<Column extends ColumnChoice = ColumnKind>
  extends WideClassifierOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** The options of a regressor. */
export interface RegressorOptions<Column extends ColumnChoice = ColumnKind>
  extends WideRegressorOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** The options of a one-class model. */
export interface OneClassOptions<Column extends ColumnChoice = ColumnKind>
  extends WideOneClassOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** The options of `crossValidate`. */
export interface CrossValidateOptions<Column extends ColumnChoice = ColumnKind>
  extends WideCrossValidateOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** The options of `tune`. */
export interface TuneOptions<Column extends ColumnChoice = ColumnKind> extends WideTuneOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}

/** How to read a table. */
export interface TableOptions<Column extends ColumnChoice = ColumnKind> extends WideTableOptions {
  /** The kinds of some columns, by name. */
  readonly columns?: Readonly<Record<string, Column>>;
}
