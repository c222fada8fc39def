// Scores of predicted classes. Where a ratio is 0 / 0 it counts as 0, as in scikit-learn.

import { type Label, MaxMarginError } from "@maxmargin/core";
import { isLabel } from "@maxmargin/core/internal";
import { checkValue, sum } from "@maxmargin/core/kit";
import {
  type ClassMetricOptions,
  classesIn,
  codesOf,
  type MetricOptions,
  meanOf,
  weightsFor,
} from "./rows.ts";

/** How often each class was taken for each other. */
export interface ConfusionMatrix<L extends Label = Label> {
  /** The classes, in the order of the rows and of the columns. */
  readonly classes: readonly L[];
  /** `counts[i][j]` is the weight of the rows of class `i` that were predicted as class `j`. */
  readonly counts: number[][];
}

/** The options of precision, recall and F1. */
export interface AverageOptions<L extends Label = Label> extends ClassMetricOptions<L> {
  /** The class to score. Default: the later of two classes. */
  readonly positive?: L;
  /** Averages over classes: alike, by their size, or over all rows. Default: macro, past two classes. */
  readonly average?: "macro" | "weighted" | "micro";
}

// The matrix of more classes than this would take gigabytes, and the labels are surely measurements.
const MAX_CLASSES = 5000;

/** Counts each pair of true and predicted class. */
export function confusionMatrix<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: ClassMetricOptions<L> = {},
): ConfusionMatrix<L> {
  const weights = weightsFor(truth, predicted, options);
  const classes = options.classes ?? classesIn(truth, predicted);
  if (classes.length > MAX_CLASSES) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `There are ${classes.length} classes, and the limit is ${MAX_CLASSES}. If the labels are measurements, score a regression.`,
    );
  }
  const counts = classes.map(() => classes.map(() => 0));
  const answers = codesOf(predicted, classes);
  codesOf(truth, classes).forEach((code, row) => {
    counts[code][answers[row]] += weights[row];
  });
  return { classes, counts };
}

/** The share of rows whose class is predicted. */
export function accuracy<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: MetricOptions = {},
): number {
  const weights = weightsFor(truth, predicted, options);
  return meanOf(weights, (row) => {
    if (truth[row] === predicted[row]) return 1;
    // A gap, or a label of another type, is a fault in the input and not a wrong answer.
    if (!isLabel(truth[row]) || typeof truth[row] !== typeof predicted[row]) {
      classesIn(truth, predicted);
    }
    return 0;
  });
}

/** What one class, or all together, got right, was said to be, and is. */
interface Tally {
  readonly hits: number;
  readonly predicted: number;
  readonly actual: number;
  /** The weight of the rows of the other classes. */
  readonly others: number;
}

function talliesOf({ counts }: ConfusionMatrix): Tally[] {
  const total = sum(counts.map(sum));
  return counts.map((row, code) => ({
    hits: row[code],
    predicted: sum(counts.map((other) => other[code])),
    actual: sum(row),
    others: total - sum(row),
  }));
}

/** The mean recall of the classes that occur among the true labels. */
export function balancedAccuracy<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: MetricOptions = {},
): number {
  const present = talliesOf(confusionMatrix(truth, predicted, options)).filter(
    ({ actual }) => actual > 0,
  );
  return sum(present.map(({ hits, actual }) => hits / actual)) / present.length;
}

function averaged<L extends Label>(
  ratio: (tally: Tally) => number,
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: AverageOptions<L>,
): number {
  const { positive, average } = options;
  const matrix = confusionMatrix(truth, predicted, options);
  const tallies = talliesOf(matrix);
  const score = (tally: Tally | undefined): number => (tally && ratio(tally)) || 0;
  if (average === undefined && positive !== undefined) {
    classesIn(matrix.classes, [positive]);
    return score(tallies[matrix.classes.indexOf(positive)]);
  }
  if (average === undefined && tallies.length === 2) return score(tallies[1]);
  if (average === undefined && tallies.length === 1) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Only one class occurs, so it is unclear which is the positive one. Give the option positive.",
    );
  }
  checkValue("average", { enum: ["macro", "weighted", "micro"] }, average ?? "macro");
  const total = (part: keyof Tally): number => sum(tallies.map((tally) => tally[part]));
  if (average === "micro") {
    return score({
      hits: total("hits"),
      predicted: total("predicted"),
      actual: total("actual"),
      others: total("others"),
    });
  }
  const shares = Float64Array.from(tallies, ({ actual }) => (average === "weighted" ? actual : 1));
  return meanOf(shares, (code) => score(tallies[code]));
}

/** Of the rows that are predicted to be of a class, the share that are. */
export function precision<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: AverageOptions<L> = {},
): number {
  return averaged((tally) => tally.hits / tally.predicted, truth, predicted, options);
}

/** Of the rows of a class, the share that are predicted to be. */
export function recall<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: AverageOptions<L> = {},
): number {
  return averaged((tally) => tally.hits / tally.actual, truth, predicted, options);
}

/** Of the rows that are not of a class, the share that are predicted to be. */
export function falseAlarms<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: AverageOptions<L> = {},
): number {
  return averaged(
    (tally) => (tally.predicted - tally.hits) / tally.others,
    truth,
    predicted,
    options,
  );
}

/** The harmonic mean of precision and recall. */
export function f1<L extends Label>(
  truth: ArrayLike<L>,
  predicted: ArrayLike<L>,
  options: AverageOptions<L> = {},
): number {
  const ratio = (tally: Tally): number => (2 * tally.hits) / (tally.predicted + tally.actual);
  return averaged(ratio, truth, predicted, options);
}
