// What a model stores, besides its function, to turn a decision value into a decision.

/**
 * What a threshold is chosen for. It gives the most recall at this precision or this share of false
 * alarms, the fewest false alarms at this recall, or the best F1.
 */
export type Aim =
  | "f1"
  | { readonly precision: number }
  | { readonly recall: number }
  | { readonly falseAlarms: number };

/** A share that was counted on some rows. */
export interface EstimatedRate {
  /** What it was on those rows. */
  readonly value: number;
  /** The lower end of its 95% confidence interval (Wilson 1927). */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
}

/** How a threshold did on rows that were held out, and so what to expect of it. */
export interface ThresholdReport {
  /** The threshold, as the option `threshold` would give it. */
  readonly value: number;
  /** How many rows there were. */
  readonly rows: number;
  /** The share of the negative rows, or of the normal ones, that were flagged. */
  readonly falseAlarms: EstimatedRate;
  /** The share of the flagged rows that were positive. A one-class fit cannot know it. */
  readonly precision?: EstimatedRate;
  /** The share of the positive rows that were flagged. A one-class fit cannot know it. */
  readonly recall?: EstimatedRate;
}

/** How a regressor's errors were spread on rows that were held out. */
export interface ErrorSpread {
  /** How many rows there were. */
  readonly rows: number;
  /** Rising decision values, between which the next two are interpolated. */
  readonly at: Float64Array;
  /** There, the usual size of an error where the truth is lower. */
  readonly below: Float64Array;
  /** The same where it is higher. */
  readonly above: Float64Array;
  /** Quantiles of the errors in those units. Number `k` is at the share `sin²(πk / 80)`. */
  readonly quantiles: Float64Array;
}
