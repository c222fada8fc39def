// Three places for a classifier's threshold, after Goodrich (2012), "A geometric approach to support
// vector classification", chapter 4. Each is found from the decision values on the training rows.

import { MaxMarginError } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import { sum } from "../../base/statistics.ts";
import { toWeights } from "../../base/weights.ts";
import { checkValue } from "../../compute/plugins/options.ts";
import type { Classifier } from "../../contracts/model.ts";
import type { Label, ModelData } from "../../contracts/model-data.ts";
import type { ClassifierOptions } from "../../contracts/plugins.ts";
import type { Loss } from "../../contracts/problem.ts";
import { type LoadDefaults, openParts } from "../../model/load.ts";
import { createClassifier } from "../../model/model.ts";
import { applyClassWeights } from "../plan/class-weights.ts";
import type { CalibrateOptions } from "./calibrate.ts";
import { classCodes, type OutputRows, splitByOutput } from "./outputs.ts";
import { fitSigmoid } from "./sigmoid.ts";

/**
 * Where a classifier changes its answer.
 * - `geometric`: midway between the nearest points of the classes' reduced hulls.
 * - `kkt`: where the loss is least, which is where LIBSVM has it.
 * - `probabilistic`: where a sigmoid fitted to the rows gives even odds.
 */
export type Threshold = "geometric" | "kkt" | "probabilistic";

/** The options of `withThreshold`: those of `loadModel`, and the weights that the fit had. */
export type ThresholdOptions = CalibrateOptions & Pick<ClassifierOptions, "classWeight">;

// A row this near the margin counts as on it, for a model that does not list its support vectors.
const ON_MARGIN = 1e-2;
const BISECTIONS = 60;

/** Makes a copy of a classifier with other biases, and with no calibration or stored threshold. */
export async function moveThreshold<L extends Label>(
  defaults: LoadDefaults,
  model: Classifier<L>,
  training: { readonly x: Features; readonly y: ArrayLike<L> },
  threshold: Threshold,
  options: ThresholdOptions = {},
): Promise<Classifier<L>> {
  if (model?.task !== "classify") {
    throw new MaxMarginError("UNSUPPORTED", "Only a classifier has a threshold to move.");
  }
  if (model.data.tagging)
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A model of tags has no threshold to move. Give top a minConfidence.",
    );
  const { function: decision } = model.data;
  if (decision.shape === "routed") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A routed model has a threshold for each local model, and not one to move.",
    );
  }
  checkValue("threshold", { enum: ["geometric", "kkt", "probabilistic"] }, threshold);
  const { sampleWeight, classWeight, ...loadOptions } = options;
  const parts = await openParts(model.data, loadOptions, defaults);
  const values = model.decision(training.x);
  const own = toWeights(sampleWeight, values.length / model.outputs);
  const codes = classCodes(model.classes, training.y, own);
  const weights = await applyClassWeights({ classes: [...model.classes], codes }, own, {
    classWeight,
  });
  const cuts = splitByOutput(model, values, codes, weights).map((rows, output) => {
    if (threshold === "kkt") return cutAtLeastLoss(rows, model.report.loss);
    if (threshold === "probabilistic") return cutAtEvenOdds(rows);
    return cutMidway(
      rows,
      listedPulls(model.data, rows, output) ?? impliedPulls(rows, model.report.loss),
    );
  });
  const biases = decision.biases.map((bias, output) => bias - cuts[output]);
  const data = {
    ...model.data,
    function: { ...decision, biases },
    calibration: undefined,
    threshold: undefined,
    report: { ...model.report, threshold: undefined },
  };
  return createClassifier({ ...parts, data }, model.classes);
}

function cutAtEvenOdds(rows: OutputRows): number {
  const [slope, offset] = fitSigmoid(rows);
  if (slope < 0) return -offset / slope;
  throw new MaxMarginError(
    "NUMERICAL_FAILURE",
    'The model is no better than chance on these rows, so no threshold has even odds. Use "kkt".',
  );
}

/** The middle of the range of cuts at which the loss is least. */
function cutAtLeastLoss({ values, targets, weights }: OutputRows, loss: Loss): number {
  const reach = 2 + values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const rounding = 1e-12 * sum(weights);

  function slopeAt(cut: number): number {
    let slope = 0;
    for (let i = 0; i < values.length; i++) {
      const shortfall = 1 - targets[i] * (values[i] - cut);
      if (shortfall > 0) slope += weights[i] * targets[i] * (loss === "hinge" ? 1 : shortfall);
    }
    return slope;
  }

  function cutWithSlope(slope: number): number {
    let [low, high] = [-reach, reach];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (slopeAt(middle) < slope) low = middle;
      else high = middle;
    }
    return low;
  }

  return (cutWithSlope(-rounding) + cutWithSlope(rounding)) / 2;
}

/** The mean of the two classes' decision values, each averaged by the rows' pulls. */
function cutMidway({ values, targets }: OutputRows, pulls: Float64Array): number {
  const means = [1, -1].map((side) => {
    const own = pulls.map((pull, i) => (targets[i] === side ? pull : 0));
    if (sum(own) > 0) return sum(own.map((pull, i) => pull * values[i])) / sum(own);
    const margins = values.filter((_, i) => targets[i] === side).map((value) => side * value);
    return side * margins.reduce((least, margin) => Math.min(least, margin));
  });
  return sum(means) / 2;
}

/** The size of each row's coefficient, if the model's vectors are training rows. */
function listedPulls(
  { function: found }: ModelData,
  { rows, targets }: OutputRows,
  output: number,
): Float64Array | undefined {
  if (found.shape !== "expansion" || !found.sourceRows) return undefined;
  const positions = new Map(Array.from(rows, (row, position) => [row, position]));
  const pulls = new Float64Array(rows.length);
  for (let term = found.starts[output]; term < found.starts[output + 1]; term++) {
    const row = found.sourceRows[found.terms[term]];
    const position = positions.get(row);
    if (position === undefined || targets[position] * found.coefficients[term] < 0) {
      throw new MaxMarginError(
        "INVALID_DATA",
        `Row ${row} is not the support vector that the model has there. The geometric threshold needs the training rows, in their order.`,
      );
    }
    pulls[position] = Math.abs(found.coefficients[term]);
  }
  return pulls;
}

/** The coefficients that the optimality conditions imply, up to a factor. */
function impliedPulls({ values, targets, weights }: OutputRows, loss: Loss): Float64Array {
  return weights.map((weight, i) => {
    const shortfall = 1 - targets[i] * values[i];
    return weight * (loss === "hinge" ? Number(shortfall > -ON_MARGIN) : Math.max(shortfall, 0));
  });
}
