import type { Matrix } from "../base/matrix.ts";
import type { TableFormat } from "../base/table-format.ts";
import type { ErrorSpread, ThresholdReport } from "./decisions.ts";
import type { Precision } from "./kernel.ts";
import type { Spec, TextOptions } from "./options.ts";
import type { Objective, StopReason } from "./problem.ts";
import type { Router } from "./routed.ts";
import type { StoredKernel } from "./stored-kernel.ts";

/** What a model is for. */
export type Task = "classify" | "regress" | "one-class";

/** One machine for each pair of classes, or one for each class against the rest. */
export type Multiclass = "ovo" | "ovr";

/**
 * Kernel expansions that share their vectors. Output `o` is `biases[o]` plus the sum, over `t` from
 * `starts[o]` up to `starts[o + 1]`, of `coefficients[t] * K(vectors[terms[t]], x)`.
 */
export interface Expansion {
  /** Tells the shapes apart. */
  readonly shape: "expansion";
  /** The vectors, after preprocessing. With a precomputed kernel they have no columns. */
  readonly vectors: Matrix;
  /** The training row that each vector was, if all were training rows. */
  readonly sourceRows?: Int32Array;
  /** Where each output's terms begin, and then where the last ends. */
  readonly starts: Int32Array;
  /** The vector of each term, rising within an output. */
  readonly terms: Int32Array;
  /** The signed coefficient of each term. */
  readonly coefficients: Float64Array;
  /** The constant of each output. */
  readonly biases: Float64Array;
  /** The least precision of kernel values that keeps the outputs within the fit's tolerance. */
  readonly precision: Precision;
  /** In a compressed model, what a file holds in place of the vectors' values, terms and coefficients. */
  readonly quantized?: {
    /** Stands for `vectors.data`. */
    readonly vectors: Quantized;
    /** Stands for `terms`. */
    readonly terms: Uint16Array;
    /** Stands for `coefficients`. */
    readonly coefficients: Quantized;
  };
}

/** Numbers in 8 or 16 bits: number `i` is `offsets[k] + steps[k] * codes[i]`, where `k = i % steps.length`. */
export interface Quantized {
  /** A code for each number. */
  readonly codes: Uint8Array | Uint16Array;
  /** What the code 0 stands for, in each column. */
  readonly offsets: Float32Array;
  /** What each further code adds, in each column. */
  readonly steps: Float32Array;
}

/** Output `o` is `weights[o] . x + biases[o]`. */
export interface LinearFunction {
  /** Tells the shapes apart. */
  readonly shape: "linear";
  /** A row for each output. */
  readonly weights: Matrix;
  /** The constant of each output. */
  readonly biases: Float64Array;
  /** In a compressed model, what a file holds in place of the weights' arrays. */
  readonly quantized?: QuantizedWeights;
}

/** The weights that are not zero, feature by feature, and output by output within a feature. */
export interface QuantizedWeights {
  /** How many zeros come before each: in bytes of seven bits, lowest first, with the eighth set if more follow. */
  readonly gaps: Uint8Array;
  /** Each weight, as a multiple of its output's step. */
  readonly codes: Int8Array | Int16Array;
  /** A step for each output. */
  readonly steps: Float32Array;
}

/** Maps a preprocessed row to its decision values. */
export type DecisionFunction = Expansion | LinearFunction | Routed;

/**
 * Output `o`, at the value `f`, gives the class that it speaks for the probability
 * `1 / (1 + exp(slopes[o] f + offsets[o]))`. These are LIBSVM's `probA` and `probB`; for a pair that
 * LIBSVM lists the other way round, `probA` stays and `probB` changes its sign.
 */
export interface Sigmoids {
  /** Tells the shapes apart. */
  readonly shape: "sigmoids";
  /** One for each output, and negative for any model that is better than chance. */
  readonly slopes: Float64Array;
  /** One for each output. */
  readonly offsets: Float64Array;
}

/** A regressor's error `z` has the density `exp(-|z| / scale) / (2 scale)`. */
export interface LaplaceNoise {
  /** Tells the shapes apart. */
  readonly shape: "laplace";
  /** The mean size of an error: LIBSVM's `probA` for regression. */
  readonly scale: number;
}

/** How far a model's outputs can be trusted. */
export type Calibration = Sigmoids | LaplaceNoise;

/** Divides each of some runs of features by its length, unless that is 0. */
export interface Normalisation {
  /** For each run, its first feature and then the one after its last. */
  readonly spans: Int32Array;
  /** Which length: 2 is the Euclidean one, 1 the sum of the sizes, and `Infinity` the largest size. */
  readonly power: number;
}

/**
 * Averages calibrated classifiers. A member gives a value `f` for each class, and the numbers
 * `1 / (1 + exp(f))`, divided by their sum, are its probabilities. The new features are the log-odds
 * of the mean probabilities.
 */
export interface Ensemble {
  /** At least one. They have the kernel of the model that they are in. */
  readonly members: readonly Pipeline[];
  /** The number of classes. */
  readonly outputs: number;
}

/** Takes features to other features. A function's outputs, such as those of a PCA, are the new ones. */
export type PipelineStep = Normalisation | LinearFunction | Expansion | Ensemble;

/** A function, with the steps before it. */
export type Pipeline = Pick<ModelData, "steps" | "function">;

/** How a fit went. With several classes, figures are totals and `gap` and `stop` are the worst. */
export interface Report extends Objective {
  /** The solver's name. */
  readonly solver: string;
  /** The backend that did the work. */
  readonly backend: string;
  /** Why the solver stopped. It is `"converged"` only if the solver's own criterion was met. */
  readonly stop: StopReason;
  /** Steps taken, in the solver's own unit. */
  readonly iterations: number;
  /** The dual objective with LIBSVM's sign, or `null` if the solver has none. */
  readonly objective: number | null;
  /** The stopping measure over all rows at the end, or `null` if the solver has none. */
  readonly gap: number | null;
  /** How many vectors the model holds. */
  readonly supportVectors: number;
  /** How many kernel values were computed. */
  readonly kernelEvaluations: number;
  /** The solver's own figures. */
  readonly counts: Readonly<Record<string, number>>;
  /** How long the fit took. A file leaves it at 0, so that equal fits give equal bytes. */
  readonly seconds: number;
  /** What the user should know. */
  readonly warnings: readonly string[];
  /** What to expect at the threshold, if the fit set one. */
  readonly threshold?: ThresholdReport;
}

/** All that a model is: JSON values and typed arrays. A `.mmsvm` file holds exactly this. */
export interface ModelData {
  /** What the model is for. */
  readonly task: Task;
  /** The sorted labels; empty unless the task is to classify. */
  readonly classes: readonly Label[];
  /** How outputs stand for classes. Two classes that are not tags have one output, and `"ovo"`. */
  readonly multiclass: Multiclass;
  /** Set if the classes are tags, of which a row may have several. Each then has an output. */
  readonly tagging?: Tagging;
  /** Positions in `classes`, in the order in which they win a tied vote. By default, as sorted. */
  readonly tieOrder?: readonly number[];
  /** The width of a row. */
  readonly features: number;
  /** If the training rows came from a file of `index:value` pairs, the index of column 0. */
  readonly firstIndex?: 0 | 1;
  /** If the training rows were records, how one becomes a row of numbers. */
  readonly encoding?: Encoding;
  /** What is done to a row first. */
  readonly scaling?: Scaling;
  /** In an imported pipeline, what is done to the scaled row before the function gets it. */
  readonly steps?: readonly PipelineStep[];
  /** The kernel, with every option a fixed value. */
  readonly kernel: Spec;
  /** Set if that kernel is a plugin which has the name of a built-in one, and is needed to load it. */
  readonly hasOwnKernel?: true;
  /** What the kernel computes, if data can say it. It is then loaded from this, and not by its name. */
  readonly kernelData?: StoredKernel["kernelData"];
  /** What is then computed from the row. */
  readonly function: DecisionFunction;
  /** Sigmoids for a classifier, or the noise of a regressor. */
  readonly calibration?: Calibration;
  /** Set if a calibrated classifier predicts by vote, and not its most probable class. */
  readonly predictsByVote?: true;
  /**
   * For LIBSVM's one-class probabilities: ten rising decision values, between which the probability
   * that a row is normal rises by tenths. These are its `prob_density_marks`.
   */
  readonly densityMarks?: Float64Array;
  /** The class that scores and thresholds speak of, or the label of a one-class model's outliers. */
  readonly positive?: Label;
  /** The decision value above which a row is of the later of two classes, or is normal. Default: 0. */
  readonly threshold?: number;
  /** Set if a regressor's decision values are the logarithms of its answers. */
  readonly logLabel?: true;
  /** What a regressor's intervals are made from. */
  readonly errors?: ErrorSpread;
  /** Quantiles of minus a one-class model's decision values on its training rows, spaced as in `errors`. */
  readonly quantiles?: Float64Array;
  /** How the fit went. */
  readonly report: Report;
}

/** How a model gives tags. */
export interface Tagging {
  /** Whether every training row had a tag. If so, the best one is given however low it scores. */
  readonly atLeastOne: boolean;
}

/** How many decision values a model with these classes gives for a row. */
export function outputCount({
  classes,
  multiclass,
}: Pick<ModelData, "classes" | "multiclass">): number {
  if (multiclass === "ovr") return classes.length;
  return Math.max(1, (classes.length * (classes.length - 1)) / 2);
}

/** What a class may be called. The labels of one data set are all of one type. */
export type Label = number | string | boolean;

/**
 * Maps a feature `x` to `(x - center) * factor`. Features that it does not list stay as they are,
 * so its size follows the non-zeros of wide data.
 */
export interface Scaling {
  /** The features that it changes, rising. */
  readonly columns: Int32Array;
  /** What is subtracted from each. */
  readonly centers: Float64Array;
  /** What each is then multiplied by. */
  readonly factors: Float64Array;
}

/** A column that becomes one feature. A date counts in days since 1970. */
export interface MeasureEncoding {
  /** How its cells are read. */
  readonly kind: "number" | "date";
  /** The column's name. */
  readonly name: string;
  /** What stands in for a missing value: the mean of the training rows. */
  readonly fill: number;
}

/** A column that becomes a feature for each category: 1 for the cell's, and 0 for the others. */
export interface CategoryEncoding {
  /** How its cells are read. */
  readonly kind: "category";
  /** The column's name. */
  readonly name: string;
  /** In lower case, sorted; `""` stands for a missing value. Any other cell gives only zeros. */
  readonly categories: readonly string[];
  /** In a learner's model, how many further features other cells are hashed to. */
  readonly spare?: number;
}

/** A column that becomes a feature for each term: a word, a pair of words or a run of characters. */
export interface TextEncoding extends Required<Omit<TextOptions, "idf" | "maxTerms">> {
  /** How its cells are read. */
  readonly kind: "text";
  /** The column's name. */
  readonly name: string;
  /** The terms in UTF-8, each followed by a line feed. A run of characters begins with a tab. */
  readonly terms: Uint8Array;
  /** For each term, 16 times its inverse document frequency. */
  readonly rarities: Uint8Array;
  /** The same for any other term. Such a term has no feature, and still counts towards the length. */
  readonly otherRarity: number;
  /** Set if words are scikit-learn's: runs of two or more letters, digits and `_`, in lower case. */
  readonly plainWords?: true;
  /** In a learner's model, how many further features other terms are hashed to. It is even. */
  readonly spare?: number;
}

/** A column whose cells are lists of numbers, such as embeddings. Each number is a feature as it is. */
export interface VectorEncoding {
  /** How its cells are read. */
  readonly kind: "vector";
  /** The column's name. */
  readonly name: string;
  /** What stands in for a missing value: the mean of the training rows. Every cell has its length. */
  readonly fill: Float64Array;
}

/** How a column of text or of vectors becomes features. */
export type WideEncoding = TextEncoding | VectorEncoding;

/** How a column of single values becomes features. */
export type ColumnEncoding = MeasureEncoding | CategoryEncoding;

/** How records become rows of numbers. */
export interface Encoding {
  /** The columns of single values, in the order of their features. */
  readonly columns: readonly ColumnEncoding[];
  /** The columns of text and of vectors, if there are any. Their features come after the others. */
  readonly wideColumns?: readonly WideEncoding[];
  /** The names of the training columns that were left out. */
  readonly ignored: readonly string[];
  /** The name of the label column, if the training rows came from a table that had one. */
  readonly label?: string;
  /** How the training file was written, if there was anything to remember. */
  readonly format?: TableFormat;
}

/** Output `o` is output `firstLocals[o] + j` of `locals`, where `routers[o]` picks `j`. */
export interface Routed {
  /** Tells the shapes apart. */
  readonly shape: "routed";
  /** One for each output. */
  readonly routers: readonly Router[];
  /** The training rows, after preprocessing, that the routers' trees are made of. */
  readonly points: Matrix;
  /** The local models of all routers. */
  readonly locals: Expansion;
  /** Where each router's local models begin. */
  readonly firstLocals: Int32Array;
}
