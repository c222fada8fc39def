/**
 * Trains and predicts with the default and the linear solver, and only the plugins that it is handed.
 *
 * @module maxmargin/lite
 */

import { createTrainer, type LoadOptions, type Model, type Trainer } from "@maxmargin/core";
import { loaderWith } from "@maxmargin/core/internal";
import { simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { defaults } from "./defaults.ts";

export type {
  CalibratedClassifier,
  Classifier,
  ClassifierOptions,
  ErrorCode,
  Features,
  Label,
  LoadOptions,
  Model,
  OneClassModel,
  OneClassOptions,
  Registry,
  Regressor,
  RegressorOptions,
  TrainOptions,
} from "@maxmargin/core";
export { isMaxMarginError, MaxMarginError } from "@maxmargin/core";
export { registry } from "./defaults.ts";

const trainer = createTrainer(defaults);

/**
 * Trains a classifier, as `maxmargin` does.
 *
 * @example
 * const model = await trainClassifier(x, y, { kernel: "rbf:gamma=0.5", C: 10 });
 */
export const trainClassifier: Trainer["trainClassifier"] = trainer.trainClassifier;

/** Trains a classifier on rows that have any number of labels. */
export const trainTagger: Trainer["trainTagger"] = trainer.trainTagger;

/** Trains a regressor. */
export const trainRegressor: Trainer["trainRegressor"] = trainer.trainRegressor;

/** Trains a one-class model. */
export const trainOneClass: Trainer["trainOneClass"] = trainer.trainOneClass;

/** Opens a `.mmsvm` file. */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model> {
  return loaderWith(defaults, simdChecksum)(bytes, options);
}
