import {
  type CalibratedClassifier,
  type Classifier,
  type ClassifierOptions,
  createTrainer,
  type Features,
  type InputOptions,
  type Label,
  type OneClassModel,
  type OneClassOptions,
  type Regressor,
  type RegressorOptions,
  type Table,
  type TagLists,
  type TypedModel,
} from "@maxmargin/core";
import { withInputOptions } from "@maxmargin/core/internal";
import { defaults } from "./defaults.ts";

const trainer = createTrainer(defaults);

/** A record, and not a row of numbers. */
type PlainRecord = object & { readonly [Symbol.iterator]?: never };

/** Trains a classifier of records with probabilities, and infers their type. */
export function trainClassifier<L extends Label, R extends PlainRecord, S extends boolean = false>(
  x: readonly R[] | Table,
  y: ArrayLike<L>,
  options: ClassifierOptions & InputOptions<S> & { readonly probability: true },
): Promise<TypedModel<CalibratedClassifier<L>, R, S>>;
/**
 * Trains a classifier of records, and infers their type. With `strict`, the model takes no other.
 *
 * @example
 * const model = await trainClassifier(customers, churned, { strict: true });
 * model.predictOne({ age: 41, plan: "basic" });
 */
export function trainClassifier<L extends Label, R extends PlainRecord, S extends boolean = false>(
  x: readonly R[] | Table,
  y: ArrayLike<L>,
  options?: ClassifierOptions & InputOptions<S>,
): Promise<TypedModel<Classifier<L>, R, S>>;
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
  options?: ClassifierOptions & InputOptions,
): Promise<Classifier<L>> {
  return withInputOptions<ClassifierOptions, Classifier<L>>(options, (own) =>
    trainer.trainClassifier(x, y, own),
  );
}

/** Trains a tagger of records, and infers their type. With `strict`, the model takes no other. */
export function trainTagger<L extends Label, R extends PlainRecord, S extends boolean = false>(
  x: readonly R[] | Table,
  y: TagLists<L>,
  options: ClassifierOptions & InputOptions<S>,
): Promise<TypedModel<Classifier<L>, R, S>>;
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
): Promise<Classifier<L>>;
export function trainTagger<L extends Label>(
  x: Features,
  y: TagLists<L>,
  options?: ClassifierOptions & InputOptions,
): Promise<Classifier<L>> {
  return withInputOptions<ClassifierOptions, Classifier<L>>(options, (own) =>
    trainer.trainTagger(x, y, own),
  );
}

/** Trains a regressor of records, and infers their type. With `strict`, the model takes no other. */
export function trainRegressor<R extends PlainRecord, S extends boolean = false>(
  x: readonly R[] | Table,
  y: ArrayLike<number>,
  options: RegressorOptions & InputOptions<S>,
): Promise<TypedModel<Regressor, R, S>>;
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
): Promise<Regressor>;
export function trainRegressor(
  x: Features,
  y: ArrayLike<number>,
  options?: RegressorOptions & InputOptions,
): Promise<Regressor> {
  return withInputOptions<RegressorOptions, Regressor>(options, (own) =>
    trainer.trainRegressor(x, y, own),
  );
}

/** Trains a one-class model of records, and infers their type. With `strict`, the model takes no other. */
export function trainOneClass<R extends PlainRecord, S extends boolean = false>(
  x: readonly R[] | Table,
  options: OneClassOptions & InputOptions<S>,
): Promise<TypedModel<OneClassModel, R, S>>;
/**
 * Trains a one-class model, which finds the rows that are unlike those that it was trained on.
 *
 * @example
 * const model = await trainOneClass(x, { aim: { falseAlarms: 0.01 } });
 * model.predict(rows); // 1 for a usual row, -1 for an outlier
 */
export function trainOneClass(x: Features, options?: OneClassOptions): Promise<OneClassModel>;
export function trainOneClass(
  x: Features,
  options?: OneClassOptions & InputOptions,
): Promise<OneClassModel> {
  return withInputOptions<OneClassOptions, OneClassModel>(options, (own) =>
    trainer.trainOneClass(x, own),
  );
}
