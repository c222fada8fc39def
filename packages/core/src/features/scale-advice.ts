// Numbers in the wrong units give a fit that converges, and a model little better than a constant.

import { type Matrix, range } from "../base/matrix.ts";
import { allPoints, copyPoints, usedColumns } from "../base/points.ts";
import { entryVariance, norm } from "../base/statistics.ts";
import { atOnce } from "../compute/work/pacer.ts";
import type { Objective } from "../contracts/problem.ts";
import { type Summary, summarise } from "./fit-scaling.ts";
import { spreadOf } from "./targets.ts";

const SAMPLED_ROWS = 200;
// In wider data, such as pixels or counts of words, features share a unit and are meant to differ.
const MAX_FEATURES = 128;
const DOMINANCE = 20;
// Gamma "scale" is then this many times smaller than the spread of the rows calls for.
const SWAMPING = 400;

function sampleOf(matrix: Matrix): { sample: Matrix; weights: Float64Array; summary: Summary } {
  const count = Math.min(matrix.rows, SAMPLED_ROWS);
  const indices = range(count).map((k) => Math.floor((k * matrix.rows) / count));
  const sample = copyPoints({ matrix, indices });
  const weights = new Float64Array(count).fill(1);
  const summary = atOnce(summarise(sample, weights, usedColumns(allPoints(sample))));
  return { sample, weights, summary };
}

/** A warning if gamma `"scale"` has taken the offset of a feature, such as a year, for variance. */
export function adviseOnGamma(matrix: Matrix): string[] {
  const { sample, weights, summary } = sampleOf(matrix);
  const spread = norm(summary.deviations) ** 2;
  if (!(spread > 0 && entryVariance(sample, weights) * matrix.cols > SWAMPING * spread)) return [];
  return [
    'A feature lies far from zero, which makes gamma "scale" much too small. Scale the features (scale: true), or set gamma.',
  ];
}

/** A warning if one feature is so much wider than most that it alone decides the kernel. */
export function adviseOnFeatures(matrix: Matrix): string[] {
  if (matrix.cols > MAX_FEATURES) return [];
  const { deviations, lows, highs } = sampleOf(matrix).summary;
  // A rare feature has a small deviation, and a long range once standardised, so both must tell.
  const ranges = highs.map((high, slot) => high - lows[slot]);
  const ratio = Math.min(dominance(deviations), dominance(ranges));
  if (!(ratio > DOMINANCE)) return [];
  return [
    `One feature varies about ${Number(ratio.toPrecision(1))} times as much as most, and will drown them. Scale the features (scale: true).`,
  ];
}

/** A warning if a regression with the RBF kernel can hardly follow targets of this size. */
export function adviseOnTargets(targets: Float64Array, { C, epsilon }: Objective): string[] {
  const rows = targets.length;
  const { deviation } = spreadOf(targets, new Float64Array(rows).fill(1));
  const spread = `The targets vary by about ${Number(deviation.toPrecision(1))}`;
  // Each row moves the function by at most C, and the rows mostly cancel.
  if (deviation > (C * rows) / 2) {
    return [`${spread}, so with C = ${C} the model is nearly constant. Raise C to about that.`];
  }
  if (deviation > 0 && epsilon > 2 * deviation) {
    return [`${spread}, so with epsilon = ${epsilon} the model is nearly constant. Lower epsilon.`];
  }
  return [];
}

/** The largest of the positive values over their median. */
function dominance(values: Float64Array): number {
  const sorted = values.filter((value) => value > 0).sort();
  return sorted[sorted.length - 1] / sorted[(sorted.length - 1) >> 1];
}
