import type { Features } from "../base/input.ts";
import type { DataRecord, Table } from "../base/table.ts";
import type { Label, ModelData, Report } from "./model-data.ts";

/** The options of a model's asynchronous methods. */
export interface PredictOptions {
  /** Cancels the call. */
  readonly signal?: AbortSignal;
  /** The most threads to use. Default: automatic. */
  readonly threads?: number;
}

/** What every model can do. A model needs no `free()`, and its plain methods are synchronous. */
export interface BaseModel<Answer> {
  /** The width of a row. */
  readonly features: number;
  /** How many decision values a row has: 1, unless there are tags or more than two classes. */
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
  /** The answer for one record or text, or for one dense row with next to no allocation. */
  predictOne(row: ArrayLike<number> | DataRecord | string): Answer;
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
  /**
   * Each row's best classes, the predicted one first. A row whose list is empty is one on which the
   * model abstains.
   *
   * @example
   * const [[best]] = model.top(["where is my card"], { count: 3, minConfidence: -0.3 });
   * best?.label; // "card_arrival", or undefined
   */
  top(rows: Features, options?: TopOptions): Ranked<L>[][];
  /** Each row's tags, the best first, if the model was trained on lists of labels. Else its one class. */
  tags(rows: Features): L[][];
}

/** The options of a classifier's `top`. */
export interface TopOptions {
  /** The most classes to give for a row. Default: 1. */
  readonly count?: number;
  /** Leaves out the classes whose confidence is below this. Default: none is left out. */
  readonly minConfidence?: number;
}

/** A class, with how sure the model is of it. */
export interface Ranked<L extends Label = Label> {
  /** The class. */
  readonly label: L;
  /**
   * Its probability, if the model is calibrated. Otherwise its decision value, against the rest or
   * against its strongest rival: 1 is on the margin, and 0 on the boundary.
   */
  readonly confidence: number;
}

/** A classifier without probabilities. It predicts by vote, unless it has a threshold. */
export interface UncalibratedClassifier<L extends Label = Label> extends BaseClassifier<L> {
  /** Whether the model has `probabilities`. */
  readonly calibrated: false;
}

/** A classifier with probabilities. It predicts its most probable class, unless it has a threshold. */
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

/** A regressor's answer, with the range in which the truth is likely to lie. */
export interface PredictionInterval {
  /** What `predict` gives. */
  readonly prediction: number;
  /** The lower end. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
}

/** A model that answers with a number. */
export interface Regressor extends BaseModel<number> {
  /** Tells the kinds of model apart. */
  readonly task: "regress";
  /** If the model is calibrated, the scale of the Laplace distribution that its errors follow. */
  readonly noiseScale: number | undefined;
  /**
   * For each row, a range that holds the true value with the chance `level`. The model must have
   * been trained on records, or with the option `intervals`.
   *
   * @example
   * const [{ prediction, low, high }] = model.intervals([house], 0.9);
   */
  intervals(rows: Features, level: number): PredictionInterval[];
}

/** A model that answers 1 for a row like the training rows, and -1 for an outlier. */
export interface OneClassModel extends BaseModel<1 | -1> {
  /** Tells the kinds of model apart. */
  readonly task: "one-class";
  /** For each row, the percentage of the training rows that look more normal: from 0 to 100. */
  percentiles(rows: Features): number[];
}

/** A model of any kind; `task` tells which. */
export type Model = Classifier | Regressor | OneClassModel;

/** A way in which records differ from the training rows, and which may change their answers. */
export interface InputWarning {
  /** A field that is no column, a column with no field, or a category that training never saw. */
  readonly kind: "unknown-field" | "missing-column" | "unseen-category";
  /** The name of the field or column. */
  readonly column: string;
  /** The first row that has it. */
  readonly row: number;
  /** How many rows of the call have it. */
  readonly count: number;
  /** The same in words, for the first row. */
  readonly message: string;
}

/** What a model does about an {@link InputWarning}. By default it answers, and says nothing. */
export interface InputOptions<IsStrict extends boolean = boolean> {
  /** Refuses such records with an `INVALID_DATA` error. `null` is still a missing value. */
  readonly strict?: IsStrict;
  /** Is called before the model answers, once for each kind of warning in each column. */
  readonly onWarning?: (warning: InputWarning) => void;
}

/**
 * The model `M`, for records of the type `R`. Unless it is strict, `R` only guides the editor, and
 * any row is accepted.
 */
export type TypedModel<M, R, IsStrict extends boolean = true> = {
  readonly [Name in keyof M]: Name extends "toBytes"
    ? M[Name]
    : M[Name] extends (rows: never, ...rest: infer Rest) => infer Answer
      ? (
          rows: Name extends "predictOne"
            ? IsStrict extends true
              ? R
              : Partial<R> | ArrayLike<number> | DataRecord | string
            : IsStrict extends true
              ? readonly R[] | Table
              : readonly Partial<R>[] | Features,
          ...rest: Rest
        ) => Answer
      : M[Name];
};
