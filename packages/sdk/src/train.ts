import {
  type CalibratedClassifier,
  type Classifier,
  type ClassifierOptions,
  createTrainer,
  type Features,
  type Label,
  type OneClassModel,
  type OneClassOptions,
  type Regressor,
  type RegressorOptions,
  type TagLists,
} from "@maxmargin/core";
import { defaults } from "./defaults.ts";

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
 * Trains a classifier on rows that have any number of labels. Its `tags` gives a row's list.
 *
 * @example
 * const model = await trainTagger(texts, [["billing", "urgent"], [], ["billing"]]);
 * model.tags(["charged twice, fix it today"]); // [["billing", "urgent"]]
 */
export function trainTagger<L extends Label>(
  x: Features,
  y: TagLists<L>,
  options?: ClassifierOptions,
): Promise<Classifier<L>> {
  return trainer.trainTagger(x, y, options);
}

/**
 * Trains a regressor: an epsilon-SVR, or a nu-SVR if `nu` is given.
 *
 * @example
 * const model = await trainRegressor(houses, prices, { logLabel: true });
 * model.intervals(newHouses, 0.9); // [{ prediction, low, high }, ...]
 */
export function trainRegressor(
  x: Features,
  y: ArrayLike<number>,
  options?: RegressorOptions,
): Promise<Regressor> {
  return trainer.trainRegressor(x, y, options);
}

/**
 * Trains a one-class model, which finds the rows that are unlike those that it was trained on.
 *
 * @example
 * const model = await trainOneClass(x, { aim: { falseAlarms: 0.01 } });
 * model.predict(rows); // 1 for a usual row, -1 for an outlier
 */
export function trainOneClass(x: Features, options?: OneClassOptions): Promise<OneClassModel> {
  return trainer.trainOneClass(x, options);
}
