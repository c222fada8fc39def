import type { Predictor } from "../backend/backend.ts";
import type { Features } from "../data/input.ts";
import type { Label } from "../data/labels.ts";
import { MaxMarginError } from "../errors.ts";
import type { Kernel } from "../kernels/kernel.ts";
import type { DataRecord } from "../records/table.ts";
import { type ModelData, outputCount, type Report } from "./model-data.ts";
import { encodeModel } from "./model-file.ts";
import { createEstimate } from "./probabilities.ts";
import { createScorer, type Interpret, type PredictOptions, type Scorer } from "./scorer.ts";
import { createHighest, createVote } from "./voting.ts";

/** What every model can do. A model needs no `free()`, and its plain methods are synchronous. */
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
  /** Like `predict`, but it can use a GPU, lets timers fire, and can be cancelled. */
  predictAsync(rows: Features, options?: PredictOptions): Promise<Answer[]>;
  /** The answer for one record, or for one dense row with next to no allocation. */
  predictOne(row: ArrayLike<number> | DataRecord): Answer;
  /**
   * `outputs` decision values for each row, in one flat array. A positive value speaks for the
   * later of two sorted classes; pairs come in the order (0, 1), (0, 2), ..., (1, 2), ...
   * One-vs-rest has a value for each class, and one-class is positive inside.
   */
  decision(rows: Features): Float64Array;
  /** Like `decision`, in the manner of `predictAsync`. */
  decisionAsync(rows: Features, options?: PredictOptions): Promise<Float64Array>;
  /** The model as a `.mmsvm` file. */
  toBytes(): Uint8Array<ArrayBuffer>;
}

/** What every classifier can do. */
export interface BaseClassifier<L extends Label = Label> extends BaseModel<L> {
  /** Tells the kinds of model apart. */
  readonly task: "classify";
  /** The labels, sorted. */
  readonly classes: readonly L[];
  /** The class that each row's decision values vote for, whatever the probabilities say. */
  vote(rows: Features): L[];
}

/** A classifier without probabilities. It predicts by vote. */
export interface UncalibratedClassifier<L extends Label = Label> extends BaseClassifier<L> {
  /** Whether the model has `probabilities`. */
  readonly calibrated: false;
}

/** A classifier with probabilities. It predicts its most probable class. */
export interface CalibratedClassifier<L extends Label = Label> extends BaseClassifier<L> {
  /** Whether the model has `probabilities`. */
  readonly calibrated: true;
  /** For each row, the probability of each class, in the order of `classes`. */
  probabilities(rows: Features): number[][];
  /** Like `probabilities`, in the manner of `predictAsync`. */
  probabilitiesAsync(rows: Features, options?: PredictOptions): Promise<number[][]>;
}

/** A model that answers with the labels it was trained on; `calibrated` tells which kind. */
export type Classifier<L extends Label = Label> =
  UncalibratedClassifier<L> | CalibratedClassifier<L>;

/** A model that answers with a number. */
export interface Regressor extends BaseModel<number> {
  /** Tells the kinds of model apart. */
  readonly task: "regress";
  /** If the model is calibrated, the scale of the Laplace distribution that its errors follow. */
  readonly noiseScale: number | undefined;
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

function scorerOf({ data, kernel, predictor }: ModelParts): Scorer {
  return createScorer(data, kernel, predictor);
}

function baseModel<Answer>(
  parts: ModelParts,
  interpret: Interpret<Answer>,
  scorer: Scorer = scorerOf(parts),
): BaseModel<Answer> {
  const { data, predictor } = parts;
  return {
    features: data.features,
    outputs: outputCount(data),
    supportIndices: data.function.shape === "expansion" ? data.function.sourceRows : undefined,
    backend: predictor.name,
    report: data.report,
    data,
    predict: (rows) => scorer.map(rows, interpret),
    predictAsync: (rows, options) => scorer.mapAsync(rows, interpret, options),
    predictOne: (row) => interpret(scorer.one(row), 0),
    decision: scorer.all,
    decisionAsync: scorer.allAsync,
    toBytes: () => encodeModel(data),
  };
}

/** Makes a classifier; `classes` is `parts.data.classes` under its own type. */
export function createClassifier<L extends Label>(
  parts: ModelParts,
  classes: readonly L[],
): Classifier<L> {
  const { data } = parts;
  const scorer = scorerOf(parts);
  const vote = createVote(data);
  const byVote: Interpret<L> = (values, start) => classes[vote(values, start)];
  const common = {
    task: "classify" as const,
    classes,
    vote: (rows: Features) => scorer.map(rows, byVote),
    // The type hides these methods, but plain JavaScript can still call them.
    probabilities: refuseProbabilities,
    probabilitiesAsync: async () => refuseProbabilities(),
  };
  if (data.calibration?.shape !== "sigmoids") {
    return { ...common, ...baseModel(parts, byVote, scorer), calibrated: false };
  }
  const estimate = createEstimate(data, data.calibration);
  const highest = createHighest(data);
  const asList: Interpret<number[]> = (values, start) => [...estimate(values, start)];
  return {
    ...common,
    ...baseModel(parts, (values, start) => classes[highest(estimate(values, start), 0)], scorer),
    calibrated: true,
    probabilities: (rows) => scorer.map(rows, asList),
    probabilitiesAsync: (rows, options) => scorer.mapAsync(rows, asList, options),
  };
}

function refuseProbabilities(): never {
  throw new MaxMarginError(
    "UNSUPPORTED",
    "This model has no probabilities. Train it with probability: true, or calibrate it.",
  );
}

/** Makes a regressor. */
export function createRegressor(parts: ModelParts): Regressor {
  const { calibration } = parts.data;
  const noiseScale = calibration?.shape === "laplace" ? calibration.scale : undefined;
  return { task: "regress", noiseScale, ...baseModel(parts, (values, start) => values[start]) };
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
