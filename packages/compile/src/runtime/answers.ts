import {
  type Decide,
  type Encoding,
  type ErrorSpread,
  type Label,
  MaxMarginError,
  type ModelData,
  type PredictionInterval,
  type Ranked,
  type TopOptions,
} from "@maxmargin/core";
import {
  checkFinite,
  describeValue,
  type Estimate,
  highestLevel,
  intervalRule,
  rankClasses,
  type Vote,
} from "@maxmargin/core/internal";
import { blankTester } from "./records.ts";
import type { Read } from "./rows.ts";

/** The decision values of one row as the user gave it, in an array that the next call overwrites. */
export type Score = (row: unknown) => Float64Array;

export function scorer(read: Read, decide: Decide, outputs: number): Score {
  const values = new Float64Array(outputs);
  return (row) => {
    decide(read(row), values);
    checkFinite(values, outputs, 0);
    return values;
  };
}

/** Gives a one-class model's `value` to a record in which every value is missing. */
export function withBlanks(score: Score, encoding: Encoding, value: number): Score {
  const isBlank = blankTester(encoding);
  return (row) => {
    const values = score(row);
    return isBlank(row) ? values.fill(value) : values;
  };
}

/** A row's best classes, from its decision values. */
export function topOf(
  classes: readonly Label[],
  predict: Vote,
  confidences: Estimate,
  values: Float64Array,
  options: TopOptions = {},
): Ranked[] {
  const { count = 1, minConfidence = 0, ...others } = options;
  const isCount = Number.isInteger(count) && count > 0;
  const isNumber = typeof minConfidence === "number" && !Number.isNaN(minConfidence);
  if (!isCount || !isNumber || typeof options !== "object" || Object.keys(others).length > 0) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "top takes { count, minConfidence }: a whole number from 1 on, and a number.",
    );
  }
  return rankClasses(classes, predict(values, 0), confidences(values, 0), options);
}

/** A regressor's interval, from its decision value. */
export function intervalOf(
  model: Pick<ModelData, "logLabel">,
  errors: ErrorSpread,
  value: number,
  level: number,
): PredictionInterval {
  if (typeof level === "number" && level > 0 && level <= highestLevel(errors))
    return intervalRule(model, errors, level)(value);
  throw new MaxMarginError(
    "INVALID_OPTION",
    `The level must be a number above 0 and at most ${highestLevel(errors)}, but is ${describeValue(level)}.`,
  );
}
