import type { ClassifierOptions, Label, RegressorOptions, Trial } from "@maxmargin/core";
import type { MetricName, Predictions, TagMetricName } from "./scoring.ts";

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
  Pick<RegressorOptions, "epsilon">;

/** The options of `crossValidate`: those of a fit, and how to split and score. */
export interface CrossValidateOptions extends FitOptions {
  /** Default: regress if a label has a fraction or `epsilon` is given, and else classify. */
  readonly task?: "classify" | "regress";
  /** How many folds, stratified for classes; or the splits themselves. Default: 5. */
  readonly folds?:
    | number
    | readonly { readonly train: ArrayLike<number>; readonly test: ArrayLike<number> }[];
  /** A group for each row, such as a patient. The rows of a group stay in one fold. */
  readonly groups?: ArrayLike<Label>;
  /** A metric, or a function for which more is better. Default: accuracy, mse in regression, and microF1 for tags. */
  readonly metric?: MetricName | TagMetricName | ((predictions: Predictions) => number);
  /** Called as fits end. */
  readonly onProgress?: (progress: SearchProgress) => void;
}
