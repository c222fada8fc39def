/**
 * Metrics, splits, cross-validation and the search for options.
 *
 * @module @maxmargin/selection
 */

export { type EvaluateOptions, type Evaluation, evaluate } from "./evaluate.ts";
export { type ImportanceOptions, type Importances, importances } from "./importances.ts";
/** Scores of predictions, equal to scikit-learn's. Each takes the true values first. */
export * as metrics from "./metrics/index.ts";
export type { CrossValidateOptions, SearchProgress } from "./options.ts";
export type { PartialLabels } from "./outliers.ts";
export type {
  BinaryMetricName,
  Metric,
  MetricName,
  Predictions,
  Scores,
  TagMetricName,
} from "./scoring.ts";
export type { Space } from "./search/space.ts";
export { grid, type HalvingOptions, halving } from "./search/strategies.ts";
export { type TuneOptions, type Tuning, tuneWith } from "./search/tune.ts";
export { groupedSplits, plainSplits, type SplitOptions, stratifiedSplits } from "./splits.ts";
export { crossValidateWith, type Validation } from "./validation/cross-validate.ts";
