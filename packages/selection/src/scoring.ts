// The metrics by name, each applied to whatever a model has said about some rows.

import type { Label, TagLists } from "@maxmargin/core";
import { compareLabels, toTargets } from "@maxmargin/core/internal";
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
  /** Of two classes, the one that scores speak of. Default: the later. */
  readonly positive?: L;
  /** With two classes, the decision values. */
  readonly decisions?: ArrayLike<number>;
  /** From a calibrated model, each row's probability of each class. */
  readonly probabilities?: readonly (readonly number[])[];
  /** For a model of tags, the lists. `truth` and `predicted` then hold each list as JSON. */
  readonly tags?: { readonly truth: TagLists<L>; readonly predicted: TagLists<L> };
}

/** Predictions of tags in the form that all others have. */
export function ofTags(
  truth: TagLists,
  predicted: TagLists,
): Pick<Predictions, "truth" | "predicted" | "tags"> {
  const asText = (lists: TagLists): string[] =>
    Array.from(lists, (tags) => JSON.stringify([...new Set(tags)].sort(compareLabels)));
  return { truth: asText(truth), predicted: asText(predicted), tags: { truth, predicted } };
}

/** A metric's value, or `undefined` if the predictions lack what it needs. */
type Scorer = (predictions: Predictions) => number | undefined;

function ofClasses(metric: typeof metrics.f1): Scorer {
  return (given) => {
    const positive = positiveOf(given);
    const which = positive === undefined ? { average: "macro" as const } : { positive };
    return metric(given.truth, given.predicted, { sampleWeight: given.sampleWeight, ...which });
  };
}

/** The positive class, if there are just two. */
export function positiveOf({ truth, classes, positive, tags }: Predictions): Label | undefined {
  const isBinary = !tags && classes.length === 2 && hasKnownClasses(truth, classes);
  return isBinary ? (positive ?? classes[1]) : undefined;
}

/** The decision values, turned so that a high one speaks for the positive class, if the rows have both classes. */
export function rankingOf(given: Predictions): number[] | undefined {
  if (!given.decisions || !hasEveryClass(given)) return undefined;
  const sign = positiveOf(given) === given.classes[1] ? 1 : -1;
  return Array.from(given.decisions, (value) => sign * value);
}

function ofValues(metric: typeof metrics.mse): Scorer {
  return ({ truth, predicted, sampleWeight }) =>
    metric(toTargets(truth, truth.length), toTargets(predicted, truth.length), { sampleWeight });
}

/** Whether the rows that count have every one of the classes, and no other. */
function hasEveryClass({ truth, sampleWeight, classes }: Predictions): boolean {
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
  averagePrecision(given) {
    const scores = rankingOf(given);
    return scores && metrics.averagePrecision(given.truth, scores, given);
  },
  falseAlarms: (given) =>
    positiveOf(given) === undefined ? undefined : ofClasses(metrics.falseAlarms)(given),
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

function tagScorer(name: keyof metrics.TagScores): Scorer {
  return ({ tags, ...options }) =>
    tags && metrics.tagScores(tags.truth, tags.predicted, options)[name];
}

const TAG_SCORERS = {
  microF1: tagScorer("microF1"),
  macroF1: tagScorer("macroF1"),
  precision: tagScorer("precision"),
  recall: tagScorer("recall"),
  accuracy: tagScorer("accuracy"),
  hammingLoss: tagScorer("hammingLoss"),
} satisfies Record<keyof metrics.TagScores, Scorer>;

/** The name of a metric that only tags have. */
export type TagMetricName = "microF1" | "macroF1" | "hammingLoss";

/** The name of a metric that only two classes have. */
export type BinaryMetricName = "averagePrecision" | "falseAlarms";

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

/** A metric by its name, or a function for which more is better. */
export type Metric =
  MetricName | BinaryMetricName | TagMetricName | ((predictions: Predictions) => number);

/** Every metric that applies. Past two classes, precision, recall and F1 are means over classes. */
export type Scores = Partial<Record<MetricName | BinaryMetricName | TagMetricName, number>>;

/** The metrics for which less is better. */
export const LOSSES: readonly string[] = [
  "falseAlarms",
  "logLoss",
  "mse",
  "mae",
  "hammingLoss",
] satisfies (keyof Scores)[];

/** The metrics of a task by name. The first is its default. */
export function scorersFor(task: string, hasTags: boolean): Record<string, Scorer> {
  if (hasTags) return TAG_SCORERS;
  const { falseAlarms, recall, rocAuc } = CLASS_SCORERS;
  if (task === "one-class") return Object.assign({ rocAuc, falseAlarms, recall }, CLASS_SCORERS);
  return task === "regress" ? VALUE_SCORERS : CLASS_SCORERS;
}

/** Scores predictions by every metric that applies to them. */
export function scoreAll(task: string, predictions: Predictions): Scores {
  const entries = Object.entries(scorersFor(task, predictions.tags !== undefined)).map(
    ([name, score]) => [name, score(predictions)],
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
