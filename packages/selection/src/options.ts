import type { ClassifierOptions, Label, RegressorOptions, Task, Trial } from "@maxmargin/core";
import type { Metric } from "./scoring.ts";

/** Where cross-validation or a search stands. */
export interface SearchProgress {
  /** The round of the search, counted from 1. */
  readonly round: number;
  /** How many rows this round uses. */
  readonly rows: number;
  /** How many of this round's fits have ended. */
  readonly done: number;
  /** How many fits this round has. */
  readonly fits: number;
  /** The best trial of this round so far. */
  readonly best: Trial | undefined;
}

/** The options of a fit that apply to each fold. */
export type FitOptions = Omit<ClassifierOptions, "warmStart" | "communicator" | "onProgress"> &
  Pick<RegressorOptions, "epsilon" | "logLabel" | "intervals">;

/** The options of `crossValidate`: those of a fit, and how to split and score. */
export interface CrossValidateOptions extends FitOptions {
  /**
   * Default: regress if an option of regression is given, a label has a fraction, or there are over ten
   * whole numbers of which a tenth occur once or twice. A one-class model trains on all but the outliers.
   */
  readonly task?: Task;
  /** How many folds, stratified for classes; or the splits themselves. Default: 5. */
  readonly folds?:
    | number
    | readonly { readonly train: ArrayLike<number>; readonly test: ArrayLike<number> }[];
  /** A group for each row, such as a patient. The rows of a group stay in one fold. */
  readonly groups?: ArrayLike<Label>;
  /** A metric, or a function for which more is better. Default: accuracy; mse in regression, microF1 for tags, rocAuc for one class, and averagePrecision in a search with an aim. */
  readonly metric?: Metric;
  /** Called as fits end. */
  readonly onProgress?: (progress: SearchProgress) => void;
}
