// Scores of predicted values.

import { toTargets } from "@maxmargin/core/internal";
import { type MetricOptions, meanOf, weightsFor } from "./rows.ts";

function meanError(
  size: (error: number) => number,
  truth: ArrayLike<number>,
  predicted: ArrayLike<number>,
  options: MetricOptions,
): number {
  const weights = weightsFor(truth, predicted, options);
  const [targets, values] = [truth, predicted].map((list) => toTargets(list, weights.length));
  return meanOf(weights, (row) => size(targets[row] - values[row]));
}

/** The mean squared error. */
export function mse(
  truth: ArrayLike<number>,
  predicted: ArrayLike<number>,
  options: MetricOptions = {},
): number {
  return meanError((error) => error * error, truth, predicted, options);
}

/** The mean absolute error. */
export function mae(
  truth: ArrayLike<number>,
  predicted: ArrayLike<number>,
  options: MetricOptions = {},
): number {
  return meanError(Math.abs, truth, predicted, options);
}

/** The share of the variance that is explained. For constant targets it is 1 if all are hit, or 0. */
export function r2(
  truth: ArrayLike<number>,
  predicted: ArrayLike<number>,
  options: MetricOptions = {},
): number {
  const error = mse(truth, predicted, options);
  const weights = weightsFor(truth, predicted, options);
  // Measured from one of the targets, equal targets have a variance of exactly 0.
  const origin = truth[weights.findIndex((weight) => weight > 0)];
  const mean = meanOf(weights, (row) => truth[row] - origin);
  const variance = meanOf(weights, (row) => (truth[row] - origin - mean) ** 2);
  return variance > 0 ? 1 - error / variance : Number(error === 0);
}
