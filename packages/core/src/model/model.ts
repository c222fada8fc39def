import type { Predictor } from "../backend/backend.ts";
import type { Features } from "../data/input.ts";
import type { Label } from "../data/labels.ts";
import type { Kernel } from "../kernels/kernel.ts";
import type { DataRecord } from "../records/table.ts";
import { type ModelData, outputCount, type Report } from "./model-data.ts";
import { encodeModel } from "./model-file.ts";
import { createScorer, type Interpret } from "./scorer.ts";
import { createVote } from "./voting.ts";

/** What every model can do. A model needs no `free()`, and its methods are synchronous. */
export interface BaseModel<Answer> {
  /** The width of a row. */
  readonly features: number;
  /** How many decision values a row has: 1, unless there are more than two classes. */
  readonly outputs: number;
  /** The training rows that became support vectors, if the model is made of training rows. */
  readonly supportIndices: Int32Array | undefined;
  /** The backend that predicts. */
  readonly backend: string;
  /** How the fit went. */
  readonly report: Report;
  /** The model as plain data. Do not write to it. */
  readonly data: ModelData;
  /** An answer for each row. */
  predict(rows: Features): Answer[];
  /** The answer for one record, or for one dense row with next to no allocation. */
  predictOne(row: ArrayLike<number> | DataRecord): Answer;
  /**
   * `outputs` decision values for each row, in one flat array. A positive value speaks for the
   * later of two sorted classes; pairs come in the order (0, 1), (0, 2), ..., (1, 2), ...
   * One-vs-rest has a value for each class, and one-class is positive inside.
   */
  decision(rows: Features): Float64Array;
  /** The model as a `.mmsvm` file. */
  toBytes(): Uint8Array<ArrayBuffer>;
}

/** A model that answers with the labels it was trained on. */
export interface Classifier<L extends Label = Label> extends BaseModel<L> {
  /** Tells the kinds of model apart. */
  readonly task: "classify";
  /** The labels, sorted. */
  readonly classes: readonly L[];
}

/** A model that answers with a number. */
export interface Regressor extends BaseModel<number> {
  /** Tells the kinds of model apart. */
  readonly task: "regress";
}

/** A model that answers 1 for a row like the training rows, and -1 for an outlier. */
export interface OneClassModel extends BaseModel<1 | -1> {
  /** Tells the kinds of model apart. */
  readonly task: "one-class";
}

/** A model of any kind; `task` tells which. */
export type Model = Classifier | Regressor | OneClassModel;

/** Plain model data, with the code that brings it to life. */
export interface ModelParts {
  /** The data. */
  readonly data: ModelData;
  /** The kernel that `data.kernel` describes. */
  readonly kernel: Kernel;
  /** A predictor of this model's own. */
  readonly predictor: Predictor;
}

function baseModel<Answer>(parts: ModelParts, interpret: Interpret<Answer>): BaseModel<Answer> {
  const { data, kernel, predictor } = parts;
  const scorer = createScorer(data, kernel, predictor);
  return {
    features: data.features,
    outputs: outputCount(data),
    supportIndices: data.function.shape === "expansion" ? data.function.sourceRows : undefined,
    backend: predictor.name,
    report: data.report,
    data,
    predict: (rows) => scorer.map(rows, interpret),
    predictOne: (row) => interpret(scorer.one(row), 0),
    decision: scorer.all,
    toBytes: () => encodeModel(data),
  };
}

/** Makes a classifier; `classes` is `parts.data.classes` under its own type. */
export function createClassifier<L extends Label>(
  parts: ModelParts,
  classes: readonly L[],
): Classifier<L> {
  const vote = createVote(parts.data);
  const base = baseModel(parts, (values, start) => classes[vote(values, start)]);
  return { task: "classify", classes, ...base };
}

/** Makes a regressor. */
export function createRegressor(parts: ModelParts): Regressor {
  return { task: "regress", ...baseModel(parts, (values, start) => values[start]) };
}

/** Makes a one-class model. */
export function createOneClassModel(parts: ModelParts): OneClassModel {
  return {
    task: "one-class",
    ...baseModel(parts, (values, start) => (values[start] > 0 ? 1 : -1)),
  };
}

/** Makes the kind of model that the data describes. */
export function createModel(parts: ModelParts): Model {
  if (parts.data.task === "classify") return createClassifier(parts, parts.data.classes);
  return parts.data.task === "regress" ? createRegressor(parts) : createOneClassModel(parts);
}
