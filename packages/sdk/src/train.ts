import {
  type CalibratedClassifier,
  type Calibrator,
  type Classifier,
  type ClassifierOptions,
  createCalibrator,
  createModelLoader,
  createTrainer,
  type Features,
  type Label,
  type LoadOptions,
  type Model,
  type OneClassModel,
  type OneClassOptions,
  type Regressor,
  type RegressorOptions,
  type Threshold,
  type ThresholdOptions,
  type TrainDefaults,
} from "@maxmargin/core";
import { moveThreshold } from "@maxmargin/core/internal";
import { blockSmo } from "@maxmargin/solvers-smo";
import { limits } from "#limits";
import { executor } from "#threads";
import { auto } from "./auto.ts";
import { registry } from "./registry.ts";

/** What every function of the sdk uses for the options that are left out. */
export const defaults: TrainDefaults = {
  registry,
  solver: blockSmo,
  backend: auto,
  executor,
  ...limits,
};

const trainer = createTrainer(defaults);

/**
 * Trains a classifier with probabilities.
 *
 * @example
 * const model = await trainClassifier(x, y, { probability: true });
 * model.probabilities([[5.1, 3.5, 1.4, 0.2]]); // [[0.97, 0.02, 0.01]]
 */
export function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options: ClassifierOptions & { readonly probability: true },
): Promise<CalibratedClassifier<L>>;
/**
 * Trains a classifier: a C-SVC, or a nu-SVC if `nu` is given.
 *
 * @example
 * const model = await trainClassifier(x, y, { kernel: rbf({ gamma: 0.5 }), C: 10 });
 * model.predict([[5.1, 3.5, 1.4, 0.2]]); // ["setosa"]
 */
export function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options?: ClassifierOptions,
): Promise<Classifier<L>>;
export function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options?: ClassifierOptions,
): Promise<Classifier<L>> {
  return trainer.trainClassifier(x, y, options);
}

/**
 * Trains a regressor: an epsilon-SVR, or a nu-SVR if `nu` is given.
 *
 * @example
 * const model = await trainRegressor(x, prices, { scale: true, C: 100, epsilon: 0.5 });
 */
export function trainRegressor(
  x: Features,
  y: ArrayLike<number>,
  options?: RegressorOptions,
): Promise<Regressor> {
  return trainer.trainRegressor(x, y, options);
}

/**
 * Trains a one-class model, which treats about the share `nu` of the rows as outliers.
 *
 * @example
 * const model = await trainOneClass(x, { nu: 0.05 });
 * model.predict(rows); // 1 for a usual row, -1 for an outlier
 */
export function trainOneClass(x: Features, options?: OneClassOptions): Promise<OneClassModel> {
  return trainer.trainOneClass(x, options);
}

/**
 * Makes a calibrated copy of a model, from rows that it was not trained on.
 *
 * @example
 * const calibrated = await calibrate(model, freshRows, freshLabels);
 * calibrated.probabilities(rows);
 */
export const calibrate: Calibrator = createCalibrator(defaults);

/**
 * Makes a copy of a classifier that changes its answer at another threshold, from the rows that it
 * was trained on. The copy has no probabilities.
 *
 * @example
 * const fairer = await withThreshold(model, x, y, "geometric");
 */
export function withThreshold<L extends Label>(
  model: Classifier<L>,
  x: Features,
  y: ArrayLike<L>,
  threshold: Threshold,
  options?: ThresholdOptions,
): Promise<Classifier<L>> {
  return moveThreshold(defaults, model, { x, y }, threshold, options);
}

/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const again = await loadModel(model.toBytes());
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model> {
  return createModelLoader(defaults)(bytes, options);
}
