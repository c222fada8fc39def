import { MaxMarginError } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import { toWeights } from "../../base/weights.ts";
import type { CalibratedClassifier, Classifier, Model, Regressor } from "../../contracts/model.ts";
import type { Label } from "../../contracts/model-data.ts";
import { checkLabelForm, type TagLists } from "../../features/tags.ts";
import { type Labels, toTargets } from "../../features/targets.ts";
import { type LoadDefaults, type LoadOptions, openParts } from "../../model/load.ts";
import { createClassifier, createRegressor } from "../../model/model.ts";
import { restateThreshold } from "./aim.ts";
import { fitErrorSpread } from "./errors.ts";
import { Calibrating } from "./fit.ts";
import { classCodes, splitByOutput, splitByTag } from "./outputs.ts";
import type { HeldOut } from "./sigmoid.ts";

/** The options of `calibrate`: those of `loadModel`, and weights. */
export interface CalibrateOptions extends LoadOptions {
  /** A weight for each row. */
  readonly sampleWeight?: ArrayLike<number>;
}

/** Makes a calibrated copy of a model, from rows that it was not trained on. */
export interface Calibrator {
  /** Gives a classifier probabilities. Every class, or tag, needs a row. */
  <L extends Label>(
    model: Classifier<L>,
    x: Features,
    y: ArrayLike<L> | TagLists<L>,
    options?: CalibrateOptions,
  ): Promise<CalibratedClassifier<L>>;
  /** Gives a regressor its `noiseScale` and its `intervals`. */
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
  return async (model: Model, x: Features, y: Labels, options?: CalibrateOptions) => {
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
    const outputs = heldOutOf(model, values, y, weights);
    const calibrating = new Calibrating(model.data);
    for (const output of outputs) calibrating.add(output);
    const { calibration, warnings } = calibrating.finish(model.data.threshold !== undefined);
    const report = {
      ...model.report,
      warnings: [...new Set([...model.report.warnings, ...warnings])],
    };
    const threshold = restateThreshold({ ...model.data, calibration });
    const data = {
      ...model.data,
      calibration,
      report: threshold ? { ...report, threshold } : report,
    };
    return model.task === "classify"
      ? createClassifier({ ...parts, data }, model.classes)
      : createRegressor({ ...parts, data: { ...data, errors: fitErrorSpread(outputs[0]) } });
  };
}

function heldOutOf(
  model: Classifier | Regressor,
  values: Float64Array,
  y: Labels,
  weights: Float64Array,
): HeldOut[] {
  if (model.task === "regress")
    return [{ values, targets: toTargets(y, weights.length, model.data.logLabel), weights }];
  return checkLabelForm(model.data, y)
    ? splitByTag(model, values, y, weights)
    : splitByOutput(model, values, classCodes(model.classes, y, weights), weights);
}
