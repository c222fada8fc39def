// What a one-class model makes of a decision value.

import type { ModelData } from "../contracts/model-data.ts";
import { interpolate, QUANTILE_SHARES } from "./quantiles.ts";

/** 1 for a row like the training rows, and -1 for an outlier. */
export function toSide({ threshold = 0 }: Pick<ModelData, "threshold">, value: number): 1 | -1 {
  return value > threshold ? 1 : -1;
}

/** The percentage of the training rows that look more normal. */
export function percentileOf(quantiles: Float64Array, value: number): number {
  return 100 * interpolate(quantiles, QUANTILE_SHARES, -value);
}

/**
 * The decision value of a record in which every value is missing, if the model has one. Means fill
 * such a record, which would put it among the most normal. It counts as far from all instead.
 */
export function blankValue({ function: decision, threshold = 0 }: ModelData): number | undefined {
  return "biases" in decision ? Math.min(threshold, -Math.abs(decision.biases[0])) : undefined;
}
