import type { Features } from "../../base/input.ts";
import type { Classifier, OneClassModel, Regressor } from "../../contracts/model.ts";
import type { Label, Task } from "../../contracts/model-data.ts";
import type {
  ClassifierOptions,
  OneClassOptions,
  RegressorOptions,
} from "../../contracts/plugins.ts";
import { requireTagLists, type TagLists } from "../../features/tags.ts";
import type { Labels } from "../../features/targets.ts";
import { createClassifier, createOneClassModel, createRegressor } from "../../model/model.ts";
import type { ModelParts } from "../../model/scorer.ts";
import type { AnyOptions } from "../plan/options.ts";
import { planFit, type TrainDefaults } from "../plan/plan.ts";
import { together } from "../plan/sharding.ts";
import { fit } from "./fit.ts";

/** The ways to train, bound to one set of defaults. */
export interface Trainer {
  /** Trains a C-SVC, or a nu-SVC if `nu` is given. */
  trainClassifier<L extends Label>(
    x: Features,
    y: ArrayLike<L>,
    options?: ClassifierOptions,
  ): Promise<Classifier<L>>;
  /** Trains a machine for each tag. */
  trainTagger<L extends Label>(
    x: Features,
    y: TagLists<L>,
    options?: ClassifierOptions,
  ): Promise<Classifier<L>>;
  /** Trains an epsilon-SVR, or a nu-SVR if `nu` is given. */
  trainRegressor(x: Features, y: ArrayLike<number>, options?: RegressorOptions): Promise<Regressor>;
  /** Trains a one-class machine, which finds outliers. */
  trainOneClass(x: Features, options?: OneClassOptions): Promise<OneClassModel>;
}

/** Binds the training functions to a registry, a solver and a backend. */
export function createTrainer(defaults: TrainDefaults): Trainer {
  const train = (task: Task, x: Features, y: Labels, options: AnyOptions): Promise<ModelParts> =>
    together(options, async () => fit(await planFit(task, x, options, defaults), y));

  async function classify<L extends Label>(
    x: Features,
    y: Labels,
    options: AnyOptions,
  ): Promise<Classifier<L>> {
    const parts = await train("classify", x, y, options);
    // The classes are the labels of `y`, sorted.
    return createClassifier(parts, parts.data.classes as readonly L[]);
  }

  return {
    async trainClassifier<L extends Label>(x: Features, y: ArrayLike<L>, options = {}) {
      return classify<L>(x, y, options);
    },
    async trainTagger<L extends Label>(x: Features, y: TagLists<L>, options = {}) {
      requireTagLists(y);
      return classify<L>(x, y, options);
    },
    trainRegressor: async (x, y, options = {}) =>
      createRegressor(await train("regress", x, y, options)),
    trainOneClass: async (x, options = {}) =>
      createOneClassModel(await train("one-class", x, [], options)),
  };
}
