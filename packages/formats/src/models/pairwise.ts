// LIBSVM's layout of a model, which ONNX shares. With k classes, the vectors are grouped by class
// and each has k - 1 coefficients, one for each other class. Pairs run (0, 1), (0, 2), ..., (1, 2)
// over the file's own order of labels, and a positive value speaks for the first class of a pair.
// Our models sort their classes, and a positive value speaks for the second.

import type { Formulation, Label, Matrix, Spec } from "@maxmargin/core";
import type { ByteSource } from "../bytes/source.ts";

export interface PairwiseModel {
  readonly formulation: Formulation;
  readonly kernel: Spec;
  /** Empty unless the model classifies. */
  readonly labels: readonly Label[];
  /** How many vectors each class has. */
  readonly counts: readonly number[];
  readonly vectors: Matrix;
  /** With a precomputed kernel, the training row of each vector. */
  readonly sourceRows?: Int32Array;
  /** The coefficients of the first vector, then those of the second, and so on. */
  readonly coefficients: Float64Array;
  /** One for each pair: the negative of LIBSVM's `rho`. */
  readonly biases: readonly number[];
  /** The slope of each pair's sigmoid, or a regressor's noise. */
  readonly probA?: readonly number[];
  readonly probB?: readonly number[];
  /** For the probabilities of a one-class model. */
  readonly densityMarks?: readonly number[];
}

/** A pair of a file's classes, and the output of our model that it is. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly output: number;
  /** What takes the one's decision value to the other's. */
  readonly sign: 1 | -1;
}

/** The pairs in a file's order. `order` has, for each of its classes, the position among ours. */
export function pairsOf(order: readonly number[]): Pair[] {
  const count = order.length;
  // Regression and one class are laid out like one pair whose vectors are all in the first class.
  if (count === 0) return [{ first: 0, second: 1, output: 0, sign: 1 }];
  return order.flatMap((a, first) =>
    order.slice(first + 1).map((b, step): Pair => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const output = (low * (2 * count - low - 1)) / 2 + high - low - 1;
      return { first, second: first + 1 + step, output, sign: a > b ? 1 : -1 };
    }),
  );
}

/** Which of its coefficients a vector of the class `own` has for its pair with `other`. */
export function slotOf(own: number, other: number): number {
  return other > own ? other - 1 : other;
}

/** How many coefficients each vector has. */
export function slotsFor(classes: number): number {
  return Math.max(classes - 1, 1);
}

/** What another tool's model file does not say about itself. */
export interface ImportOptions {
  /** The range file that `svm-scale -s` wrote. The model then takes rows that are not scaled. */
  readonly range?: ByteSource;
  /** The width of a dense row. Default: up to the last feature that a support vector uses. */
  readonly features?: number;
  /** The index of the first feature. Default: 0 if a support vector uses index 0, and else 1. */
  readonly firstIndex?: 0 | 1;
  /**
   * The names of an ONNX model's columns. skl2onnx writes `_` for each space or sign in them, and a
   * matrix has none. With names, the model takes records.
   */
  readonly names?: readonly string[];
  /**
   * How a calibrated classifier picks its label. `"vote"` gives that of scikit-learn's `SVC.predict`
   * and of plain `svm-predict`. Default: `"probability"`, the most probable class.
   */
  readonly predictBy?: "vote" | "probability";
}
