// The metrics by name, each applied to whatever a model has said about some rows.

import type { Label } from "@maxmargin/core";
import { toTargets } from "@maxmargin/core/internal";
import * as metrics from "./metrics/index.ts";
import { classesIn } from "./metrics/rows.ts";

/** What was said about some rows, beside what is true. */
export interface Predictions<L extends Label = Label> {
  /** The true labels or values. */
  readonly truth: ArrayLike<L>;
  /** The predicted ones. */
  readonly predicted: ArrayLike<L>;
  /** The weight of each row. */
  readonly sampleWeight?: ArrayLike<number>;
  /** The classes that could be predicted, sorted; empty in regression. */
  readonly classes: readonly L[];
  /** With two classes, the decision values. */
  readonly decisions?: ArrayLike<number>;
  /** From a calibrated model, each row's probability of each class. */
  readonly probabilities?: readonly (readonly number[])[];
}

/** A metric's value, or `undefined` if the predictions lack what it needs. */
type Scorer = (predictions: Predictions) => number | undefined;

function ofClasses(metric: typeof metrics.f1): Scorer {
  return ({ truth, predicted, sampleWeight, classes }) => {
    const isBinary = classesIn(truth, classes).length === 2;
    const which = isBinary ? { positive: classes[1] } : { average: "macro" as const };
    return metric(truth, predicted, { sampleWeight, ...which });
  };
}

function ofValues(metric: typeof metrics.mse): Scorer {
  return ({ truth, predicted, sampleWeight }) =>
    metric(toTargets(truth, truth.length), toTargets(predicted, truth.length), { sampleWeight });
}

/** Whether the rows that count have every one of the classes, and no other. */
export function hasEveryClass({ truth, sampleWeight, classes }: Predictions): boolean {
  const present = new Set(Array.from(truth).filter((_, row) => sampleWeight?.[row] !== 0));
  return present.size === classes.length && hasKnownClasses(truth, classes);
}

function hasKnownClasses(truth: ArrayLike<Label>, classes: readonly Label[]): boolean {
  return classesIn(truth, classes).length === classes.length;
}

const CLASS_SCORERS = {
  accuracy: (given) => metrics.accuracy(given.truth, given.predicted, given),
  balancedAccuracy: ({ truth, predicted, sampleWeight }) =>
    metrics.balancedAccuracy(truth, predicted, { sampleWeight }),
  precision: ofClasses(metrics.precision),
  recall: ofClasses(metrics.recall),
  f1: ofClasses(metrics.f1),
  rocAuc(given) {
    const scores = given.decisions ?? given.probabilities;
    return scores && hasEveryClass(given) ? metrics.rocAuc(given.truth, scores, given) : undefined;
  },
  logLoss: (given) =>
    given.probabilities && hasKnownClasses(given.truth, given.classes)
      ? metrics.logLoss(given.truth, given.probabilities, given)
      : undefined,
} satisfies Record<string, Scorer>;

const VALUE_SCORERS = {
  mse: ofValues(metrics.mse),
  mae: ofValues(metrics.mae),
  r2: ofValues(metrics.r2),
} satisfies Record<string, Scorer>;

/** The name of a metric. */
export type MetricName =
  | "accuracy"
  | "balancedAccuracy"
  | "precision"
  | "recall"
  | "f1"
  | "rocAuc"
  | "logLoss"
  | "mse"
  | "mae"
  | "r2";

/** Every metric that applies. Past two classes, precision, recall and F1 are means over classes. */
export type Scores = Partial<Record<MetricName, number>>;

/** The metrics for which less is better. */
export const LOSSES: readonly string[] = ["logLoss", "mse", "mae"] satisfies MetricName[];

/** The metrics of a task by name. The first is its default. */
export function scorersFor(task: string): Record<string, Scorer> {
  return task === "regress" ? VALUE_SCORERS : CLASS_SCORERS;
}

/** Scores predictions by every metric that applies to them. */
export function scoreAll(task: string, predictions: Predictions): Scores {
  const entries = Object.entries(scorersFor(task)).map(([name, score]) => [
    name,
    score(predictions),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
