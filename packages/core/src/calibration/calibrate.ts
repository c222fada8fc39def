import type { Features } from "../data/input.ts";
import { encodeLabels, type Label, toTargets, toWeights } from "../data/labels.ts";
import { range } from "../data/matrix.ts";
import { describeValue, MaxMarginError } from "../errors.ts";
import { type LoadDefaults, type LoadOptions, openParts } from "../model/load.ts";
import {
  type CalibratedClassifier,
  type Classifier,
  createClassifier,
  createRegressor,
  type Model,
  type Regressor,
} from "../model/model.ts";
import { classPairs } from "../model/voting.ts";
import { fitCalibration } from "./fit.ts";
import type { HeldOut } from "./sigmoid.ts";

/** The options of `calibrate`: those of `loadModel`, and weights. */
export interface CalibrateOptions extends LoadOptions {
  /** A weight for each row. */
  readonly sampleWeight?: ArrayLike<number>;
}

/** Makes a calibrated copy of a model, from rows that it was not trained on. */
export interface Calibrator {
  /** Gives a classifier probabilities. Every class needs a row. */
  <L extends Label>(
    model: Classifier<L>,
    x: Features,
    y: ArrayLike<L>,
    options?: CalibrateOptions,
  ): Promise<CalibratedClassifier<L>>;
  /** Gives a regressor its `noiseScale`. */
  (
    model: Regressor,
    x: Features,
    y: ArrayLike<number>,
    options?: CalibrateOptions,
  ): Promise<Regressor>;
}

/** Makes the `calibrate` function of an entry point. */
export function createCalibrator(defaults: LoadDefaults): Calibrator;
export function createCalibrator(defaults: LoadDefaults): unknown {
  return async (model: Model, x: Features, y: ArrayLike<Label>, options?: CalibrateOptions) => {
    if (model?.task !== "classify" && model?.task !== "regress") {
      throw new MaxMarginError(
        "UNSUPPORTED",
        "Only a classifier or a regressor can be calibrated.",
      );
    }
    const { sampleWeight, ...loadOptions } = options ?? {};
    const parts = await openParts(model.data, loadOptions, defaults);
    const values = model.decision(x);
    if (values.length === 0) {
      throw new MaxMarginError("INVALID_DATA", "There are no rows to calibrate on.");
    }
    const weights = toWeights(sampleWeight, values.length / model.outputs);
    const outputs =
      model.task === "classify"
        ? splitByOutput(model, values, classCodes(model.classes, y, weights), weights)
        : [{ values, targets: toTargets(y, weights.length), weights }];
    const data = { ...model.data, calibration: fitCalibration(model.task, outputs) };
    return model.task === "classify"
      ? createClassifier({ ...parts, data }, model.classes)
      : createRegressor({ ...parts, data });
  };
}

/** Each row's position among a model's classes, all of which must occur. */
export function classCodes(
  classes: readonly Label[],
  y: ArrayLike<Label>,
  weights: Float64Array,
): Int32Array {
  const given = encodeLabels(y, weights);
  const unknown = given.classes.find((label) => !classes.includes(label));
  const absent = classes.find((label) => !given.classes.includes(label));
  if (unknown === undefined && absent === undefined) return given.codes;
  throw new MaxMarginError(
    "INVALID_DATA",
    unknown === undefined
      ? `No row has the label ${describeValue(absent)}. Rows of every class are needed.`
      : `The label ${describeValue(unknown)} is not one of the model's classes.`,
  );
}

/** The rows that one output tells apart. */
export interface OutputRows extends HeldOut {
  readonly rows: Int32Array;
}

/** Shares out the decision values of labelled rows among a model's outputs. */
export function splitByOutput(
  model: Classifier,
  values: Float64Array,
  codes: Int32Array,
  weights: Float64Array,
): OutputRows[] {
  const rows = range(codes.length).filter((row) => weights[row] > 0);
  const sides: [negative: number | undefined, positive: number][] =
    model.data.multiclass === "ovr"
      ? model.classes.map((_, code) => [undefined, code])
      : classPairs(model.classes.length);
  return sides.map(([negative, positive], output) => {
    const own = rows.filter(
      (row) => negative === undefined || codes[row] === negative || codes[row] === positive,
    );
    return {
      rows: own,
      values: Float64Array.from(own, (row) => values[row * model.outputs + output]),
      targets: Float64Array.from(own, (row) => (codes[row] === positive ? 1 : -1)),
      weights: Float64Array.from(own, (row) => weights[row]),
    };
  });
}
