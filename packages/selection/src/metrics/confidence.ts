// Scores of decision values and of probabilities.

import { type Label, MaxMarginError } from "@maxmargin/core";
import { checkPositive, describeValue, toTargets } from "@maxmargin/core/internal";
import { range, sum } from "@maxmargin/core/kit";
import { type ClassMetricOptions, classesIn, codesOf, meanOf, weightsFor } from "./rows.ts";

/** A number for each row that speaks for the later of two classes, or one for each class. */
export type Confidences = ArrayLike<number> | readonly (readonly number[])[];

/** The rates of errors and of hits as the threshold falls, from (0, 0) to (1, 1). */
export interface RocCurve {
  /** The share of negative rows at or above each threshold. */
  readonly falsePositiveRates: number[];
  /** The share of positive rows at or above each threshold. */
  readonly truePositiveRates: number[];
  /** Infinity, and then each distinct score. */
  readonly thresholds: number[];
}

/** Precision and recall as the threshold falls. */
export interface PrecisionRecallCurve {
  /** The share of the rows at or above each threshold that are positive. */
  readonly precisions: number[];
  /** The share of the positive rows at or above each threshold. */
  readonly recalls: number[];
  /** Each distinct score, falling. */
  readonly thresholds: number[];
}

/** The options of a curve. */
export interface CurveOptions<L extends Label = Label> extends ClassMetricOptions<L> {
  /** The class that a high score speaks for. Default: the later of the two. */
  readonly positive?: L;
}

/** The weight of the positive and of the other rows at or above each threshold, from infinity down. */
type Counts = Record<"hits" | "misses" | "thresholds", number[]>;

interface Ranking {
  readonly classes: readonly Label[];
  readonly codes: Int32Array;
  readonly weights: Float64Array;
  /** For each class, the confidence of each row. With a single column, it is the later class's. */
  readonly columns: Float64Array[];
}

function isByClass(scores: Confidences): scores is readonly (readonly number[])[] {
  return typeof scores[0] === "object";
}

function toRanking<L extends Label>(
  truth: ArrayLike<L>,
  scores: Confidences,
  options: ClassMetricOptions<L>,
): Ranking {
  const weights = weightsFor(truth, scores, options);
  const classes = options.classes ?? classesIn(truth);
  const widths = isByClass(scores) ? scores.map((row) => row?.length) : [2];
  const odd = widths.findIndex((width) => width !== classes.length);
  if (odd >= 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The scores speak of ${describeValue(widths[odd])} classes, but there are ${classes.length}. If a class is absent from the labels, give the option classes.`,
    );
  }
  const lists = isByClass(scores) ? classes.map((_, c) => scores.map((row) => row[c])) : [scores];
  const columns = lists.map((list) => toTargets(list, truth.length));
  return { classes, codes: codesOf(truth, classes), weights, columns };
}

function countsOf({ codes, weights }: Ranking, scores: Float64Array, positive: number): Counts {
  const order = range(codes.length)
    .filter((row) => weights[row] > 0)
    .sort((a, b) => scores[b] - scores[a]);
  const [misses, hits, thresholds] = [[0], [0], [Infinity]];
  const totals = [0, 0];
  order.forEach((row, rank) => {
    totals[Number(codes[row] === positive)] += weights[row];
    // Tied rows pass a threshold together.
    if (scores[order[rank + 1]] === scores[row]) return;
    misses.push(totals[0]);
    hits.push(totals[1]);
    thresholds.push(scores[row]);
  });
  return { hits, misses, thresholds };
}

function positiveIn({ classes }: Ranking, { positive }: CurveOptions): number {
  if (positive === undefined) return 1;
  checkPositive(positive, classes);
  return classes.indexOf(positive);
}

function curveOf(ranking: Ranking, scores: Float64Array, positive: number): RocCurve {
  const { hits, misses, thresholds } = countsOf(ranking, scores, positive);
  const totals = [misses[misses.length - 1], hits[hits.length - 1]];
  if (totals.includes(0)) {
    throw new MaxMarginError("INVALID_DATA", "A ROC curve needs rows of every class.");
  }
  return {
    falsePositiveRates: misses.map((weight) => weight / totals[0]),
    truePositiveRates: hits.map((weight) => weight / totals[1]),
    thresholds,
  };
}

function areaUnder({ falsePositiveRates: x, truePositiveRates: y }: RocCurve): number {
  return sum(x.slice(1).map((right, i) => ((right - x[i]) * (y[i] + y[i + 1])) / 2));
}

/** The ROC curve of one of two classes. */
export function rocCurve<L extends Label>(
  truth: ArrayLike<L>,
  scores: ArrayLike<number>,
  options: CurveOptions<L> = {},
): RocCurve {
  const ranking = toRanking(truth, scores, options);
  return curveOf(ranking, ranking.columns[0], positiveIn(ranking, options));
}

/** The precision-recall curve of one of two classes. */
export function precisionRecallCurve<L extends Label>(
  truth: ArrayLike<L>,
  scores: ArrayLike<number>,
  options: CurveOptions<L> = {},
): PrecisionRecallCurve {
  const ranking = toRanking(truth, scores, options);
  const { hits, misses, thresholds } = countsOf(
    ranking,
    ranking.columns[0],
    positiveIn(ranking, options),
  );
  const total = hits[hits.length - 1];
  if (total === 0)
    throw new MaxMarginError("INVALID_DATA", "A precision-recall curve needs a positive row.");
  return {
    precisions: hits.map((weight, k) => weight / (weight + misses[k])).slice(1),
    recalls: hits.map((weight) => weight / total).slice(1),
    thresholds: thresholds.slice(1),
  };
}

/** The mean of the precision at each positive row's score. Chance gives the share of positive rows. */
export function averagePrecision<L extends Label>(
  truth: ArrayLike<L>,
  scores: ArrayLike<number>,
  options: CurveOptions<L> = {},
): number {
  const { precisions, recalls } = precisionRecallCurve(truth, scores, options);
  return sum(precisions.map((precision, k) => precision * (recalls[k] - (recalls[k - 1] ?? 0))));
}

/** The area under the ROC curve; past two classes, the mean over each class against the rest. */
export function rocAuc<L extends Label>(
  truth: ArrayLike<L>,
  scores: Confidences,
  options: ClassMetricOptions<L> = {},
): number {
  const ranking = toRanking(truth, scores, options);
  const { columns } = ranking;
  if (columns.length <= 2) return areaUnder(curveOf(ranking, columns[columns.length - 1], 1));
  const areas = columns.map((column, code) => areaUnder(curveOf(ranking, column, code)));
  return sum(areas) / areas.length;
}

/** The mean of minus the logarithm of the true class's probability, which counts as 2^-52 at least. */
export function logLoss<L extends Label>(
  truth: ArrayLike<L>,
  probabilities: Confidences,
  options: ClassMetricOptions<L> = {},
): number {
  const { codes, weights, columns } = toRanking(truth, probabilities, options);
  const odd = columns.flatMap((column) => column.find((p) => p < 0 || p > 1) ?? []);
  if (odd.length > 0) {
    throw new MaxMarginError("INVALID_DATA", `${odd[0]} is not a probability.`);
  }
  const all = columns.length === 1 ? [columns[0].map((p) => 1 - p), columns[0]] : columns;
  return meanOf(weights, (row) => -Math.log(Math.max(all[codes[row]][row], Number.EPSILON)));
}
