// Conformal prediction (Papadopoulos, Gammerman and Vovk 2008, "Normalized nonconformity measures
// for regression conformal prediction"). An interval leaves out as many held-out errors above as
// below, each counted in units of the usual error at its prediction.

import { MaxMarginError } from "../base/errors.ts";
import { checkValue } from "../compute/plugins/options.ts";
import type { ErrorSpread } from "../contracts/decisions.ts";
import type { PredictionInterval } from "../contracts/model.ts";
import type { ModelData } from "../contracts/model-data.ts";
import { interpolate, QUANTILE_SHARES } from "./quantiles.ts";

/** A regressor's answer, from its decision value. */
export function toAnswer({ logLabel }: Pick<ModelData, "logLabel">, value: number): number {
  return logLabel ? Math.min(Math.exp(value), Number.MAX_VALUE) : value;
}

/** Makes the rule that takes a decision value to its interval. */
export function createInterval(
  model: ModelData,
  level: number,
): (value: number) => PredictionInterval {
  const { errors } = model;
  if (!errors) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "This model has no intervals. Train it with intervals: true, or calibrate it.",
    );
  }
  checkValue(
    `level, with ${errors.rows} rows held out,`,
    { type: "number", exclusiveMinimum: 0, maximum: highestLevel(errors) },
    level,
  );
  return intervalRule(model, errors, level);
}

/** The surest interval that there is. A new error is as likely as each held-out one to be the highest or the lowest. */
export function highestLevel({ rows }: ErrorSpread): number {
  return (rows - 1) / (rows + 1);
}

/** The same as {@link createInterval}, for a level that has been checked. */
export function intervalRule(
  model: Pick<ModelData, "logLabel">,
  { at, below, above, quantiles }: ErrorSpread,
  level: number,
): (value: number) => PredictionInterval {
  const [low, high] = [-level, level].map((side) =>
    interpolate(QUANTILE_SHARES, quantiles, (1 + side) / 2),
  );
  return (value) => ({
    prediction: toAnswer(model, value),
    low: toAnswer(model, value + Math.min(0, low) * interpolate(at, below, value)),
    high: toAnswer(model, value + Math.max(0, high) * interpolate(at, above, value)),
  });
}
