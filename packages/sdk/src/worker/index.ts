/**
 * The training functions of `maxmargin`, run in a worker so that the caller's thread stays free.
 *
 * @module maxmargin/worker
 */

import type {
  CalibratedClassifier,
  Classifier,
  ClassifierOptions,
  Features,
  Label,
  OneClassModel,
  OneClassOptions,
  Regressor,
  RegressorOptions,
  TagLists,
} from "@maxmargin/core";
import { requireTagLists } from "@maxmargin/core/internal";
import { fit, type WorkerTrainOptions } from "./fit.ts";

export type { WorkerTrainOptions } from "./fit.ts";

// A model's type does not survive the journey from the worker. It follows from the task.

/** Trains a classifier with probabilities in a worker. */
export function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options: ClassifierOptions & WorkerTrainOptions & { readonly probability: true },
): Promise<CalibratedClassifier<L>>;
/**
 * Trains a classifier in a worker.
 *
 * @example
 * const model = await trainClassifier(x, y, { C: 10, signal, onProgress: ({ gap }) => show(gap) });
 */
export function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options?: ClassifierOptions & WorkerTrainOptions,
): Promise<Classifier<L>>;
export async function trainClassifier<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options: ClassifierOptions & WorkerTrainOptions = {},
): Promise<Classifier<L>> {
  return (await fit("classify", x, y, options)) as Classifier<L>;
}

/** Trains a machine for each tag in a worker. */
export async function trainTagger<L extends Label>(
  x: Features,
  y: TagLists<L>,
  options: ClassifierOptions & WorkerTrainOptions = {},
): Promise<Classifier<L>> {
  requireTagLists(y);
  return (await fit("classify", x, y, options)) as Classifier<L>;
}

/** Trains a regressor in a worker. */
export async function trainRegressor(
  x: Features,
  y: ArrayLike<number>,
  options: RegressorOptions & WorkerTrainOptions = {},
): Promise<Regressor> {
  return (await fit("regress", x, y, options)) as Regressor;
}

/** Trains a one-class model in a worker. */
export async function trainOneClass(
  x: Features,
  options: OneClassOptions & WorkerTrainOptions = {},
): Promise<OneClassModel> {
  return (await fit("one-class", x, [], options)) as OneClassModel;
}
