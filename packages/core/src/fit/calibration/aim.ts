// Places the threshold of a model with one output, and counts how it does on held-out rows.
// Here a row's score is its decision value, turned so that a high one speaks for the positive class.

import { range } from "../../base/matrix.ts";
import type { Aim, EstimatedRate, ThresholdReport } from "../../contracts/decisions.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import type { HeldOut } from "./sigmoid.ts";

// The normal quantile of a 95% interval.
const Z = 1.96;

/** The weight of the positive and of the negative rows that score above a cut. */
interface Cut {
  readonly score: number;
  readonly hits: number;
  readonly alarms: number;
}

/** A stored threshold, with what to tell the user. */
interface Chosen {
  readonly threshold: number;
  readonly expected: ThresholdReport;
  readonly warnings: string[];
}

/** Chooses the threshold for an aim, or takes the one that is given. */
export function chooseThreshold(
  { values, targets, weights }: HeldOut,
  { aim, threshold: given = 0 }: { readonly aim?: Aim; readonly threshold?: number },
  model: Pick<ModelData, "task" | "classes" | "positive" | "calibration">,
): Chosen {
  const isOneClass = model.task === "one-class";
  const side = sideOf(model);
  const scores = values.map((value) => side * value);
  const cuts = everyCut(scores, (row) => targets[row] === side, weights);
  const all = cuts[cuts.length - 1];
  const unit = unitOf(model, side);
  const best = aim && bestCut(aim, cuts);
  const score = best ? best.cut.score : unit.toScore(given);
  const total = (sign: number): number =>
    weights.reduce(
      (sum, weight, row) => (scores[row] > score && targets[row] === sign ? sum + weight : sum),
      0,
    );
  const [hits, alarms] = [total(side), total(-side)];
  return {
    threshold: side * score,
    expected: {
      value: best ? unit.fromScore(score) : given,
      rows: values.length,
      falseAlarms: shareOf(alarms, all.alarms),
      ...(!isOneClass && {
        precision: shareOf(hits, hits + alarms),
        recall: shareOf(hits, all.hits),
      }),
    },
    warnings: best?.warning ? [best.warning] : [],
  };
}

/** 1 if the positive class is the one that a high decision value speaks for, and else -1. */
function sideOf({
  task,
  classes,
  positive,
}: Pick<ModelData, "task" | "classes" | "positive">): 1 | -1 {
  return task !== "one-class" && positive === classes[1] ? 1 : -1;
}

/** The report of a model's threshold, in the units that it has now that it is calibrated. */
export function restateThreshold(model: ModelData): ThresholdReport | undefined {
  const { threshold, report } = model;
  if (threshold === undefined || !report.threshold) return undefined;
  const side = sideOf(model);
  return { ...report.threshold, value: unitOf(model, side).fromScore(side * threshold) };
}

/** How a score and the number that the user knows as the threshold give each other. */
function unitOf(
  { task, calibration }: Pick<ModelData, "task" | "calibration">,
  side: 1 | -1,
): Record<"toScore" | "fromScore", (value: number) => number> {
  if (calibration?.shape !== "sigmoids") {
    const turn = (value: number): number => (task === "one-class" ? -value : value);
    return { toScore: turn, fromScore: turn };
  }
  const [slope, offset] = [calibration.slopes[0], side * calibration.offsets[0]];
  return {
    toScore: (probability) => (Math.log(1 / probability - 1) - offset) / slope,
    fromScore: (score) => 1 / (1 + Math.exp(slope * score + offset)),
  };
}

/** A cut above all scores, one between each two that differ, and one below all. */
function everyCut(
  scores: Float64Array,
  isPositive: (row: number) => boolean,
  weights: Float64Array,
): Cut[] {
  const order = range(scores.length).sort((a, b) => scores[b] - scores[a]);
  const highest = scores[order[0]];
  const step = (highest - scores[order[order.length - 1]]) / order.length || 1;
  const cuts = [{ score: highest + step, hits: 0, alarms: 0 }];
  let [hits, alarms] = [0, 0];
  for (const [rank, row] of order.entries()) {
    if (isPositive(row)) hits += weights[row];
    else alarms += weights[row];
    const next = scores[order[rank + 1]] ?? scores[row] - 2 * step;
    if (next < scores[row]) cuts.push({ score: (scores[row] + next) / 2, hits, alarms });
  }
  return cuts;
}

function bestCut(aim: Aim, cuts: readonly Cut[]): { cut: Cut; warning?: string } {
  const all = cuts[cuts.length - 1];
  // Of equally good cuts this takes the highest, which has the fewest false alarms.
  const bestBy = (among: readonly Cut[], merit: (cut: Cut) => number): Cut =>
    among.reduce((best, cut) => (merit(cut) > merit(best) ? cut : best));

  if (aim === "f1")
    return { cut: bestBy(cuts, ({ hits, alarms }) => hits / (hits + alarms + all.hits)) };
  if ("recall" in aim)
    return { cut: cuts.find(({ hits }) => hits >= aim.recall * all.hits) ?? all };
  if ("falseAlarms" in aim) {
    const allowed = aim.falseAlarms * all.alarms;
    const cut = cuts.findLast(({ alarms }) => alarms <= allowed) ?? cuts[0];
    const warning = `It takes ${Math.ceil(1 / aim.falseAlarms)} normal rows to see a share of ${aim.falseAlarms} among them, and there are fewer. Expect more false alarms.`;
    return allowed < 1 ? { cut, warning } : { cut };
  }
  const precise = cuts.filter(
    ({ hits, alarms }) => hits > 0 && hits >= aim.precision * (hits + alarms),
  );
  if (precise.length > 0) return { cut: bestBy(precise, ({ hits }) => hits) };
  const cut = bestBy(cuts, ({ hits, alarms }) => shareOf(hits, hits + alarms).low);
  const reached = (cut.hits / (cut.hits + cut.alarms)).toPrecision(2);
  return {
    cut,
    warning: `No threshold has a precision of ${aim.precision} on held-out rows. The model takes the surest, which has ${reached}.`,
  };
}

/** A count as a share, with Wilson's score interval. Of no rows, nothing is known. */
function shareOf(count: number, total: number): EstimatedRate {
  if (total === 0) return { value: 0, low: 0, high: 1 };
  const centre = (count + Z ** 2 / 2) / (total + Z ** 2);
  const reach =
    (Z * Math.sqrt(Math.max(0, (count * (total - count)) / total) + Z ** 2 / 4)) / (total + Z ** 2);
  return {
    value: count / total,
    low: Math.max(0, centre - reach),
    high: Math.min(1, centre + reach),
  };
}
