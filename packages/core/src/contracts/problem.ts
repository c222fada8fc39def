import type { Matrix } from "../base/matrix.ts";
import { pick } from "../base/pick.ts";
import { type Points, selectPoints } from "../base/points.ts";
import type { Kernel } from "./kernel.ts";
import type { Router } from "./routed.ts";

/** The five kinds of support vector machine, as LIBSVM has them. */
export type Formulation = "c-svc" | "nu-svc" | "epsilon-svr" | "nu-svr" | "one-class";

/** What a row pays for a violation `xi`: `C xi`, or `C xi²`. Regression measures it past epsilon. */
export type Loss = "hinge" | "squared-hinge";

/** The constant term: unconstrained, fixed at 0, or regularised as the weight of a feature of 1. */
export type BiasMode = "free" | "none" | "penalised";

/** The parameters that all problems of one fit share. */
export interface Objective {
  /** Which machine to train. */
  readonly formulation: Formulation;
  /** The price of a violation. */
  readonly C: number;
  /** For the nu formulations and one-class. If the user gave none, the solver picks its own. */
  readonly nu?: number;
  /** Half the width of the tube in which a regression error is free. */
  readonly epsilon: number;
  /** The loss, one of those that the solver states. */
  readonly loss: Loss;
  /** The bias mode, one of those that the solver states. */
  readonly bias: BiasMode;
}

/** One binary, regression or one-class problem. Its rows are numbered from 0 in the order given. */
export interface Problem extends Objective {
  /** The rows. */
  readonly points: Points;
  /** The kernel. */
  readonly kernel: Kernel;
  /** +1 or -1 for classification, the value for regression, and +1 for one class. */
  readonly targets: Float64Array;
  /** Positive. A row of weight `k` counts as `k` copies, so its bound is `k C`. */
  readonly weights: Float64Array;
  /** A signed coefficient for each row to start from. It may be infeasible. */
  readonly start?: Float64Array;
  /** A previous solution and its decision values on these rows. A warm start uses them to skip one pass over the kernel. */
  readonly known?: Required<Pick<DualFunction, "coefficients" | "values">>;
  /**
   * For a solver that states `joint`: every output of the model. It then ignores `targets` and
   * `weights`, and returns `joint`. As the inner solver of another, it gets a plain problem.
   */
  readonly outputs?: readonly OutputProblem[];
  /** With `outputs`: whether the solver may return `scales`. Some kernels need their features as they are. */
  readonly mayScale?: boolean;
}

/** What one of a model's outputs is to learn. */
export interface OutputProblem extends Pick<Problem, "targets" | "weights"> {
  /** Its rows, as positions among the problem's. */
  readonly positions: Int32Array;
}

/** The same problem on the rows at the given positions. */
export function restrictProblem(problem: Problem, positions: ArrayLike<number>): Problem {
  const kept = new Int32Array(positions);
  return {
    ...problem,
    points: selectPoints(problem.points, kept),
    targets: pick(problem.targets, kept),
    weights: pick(problem.weights, kept),
    start: problem.start && pick(problem.start, kept),
    known: undefined,
    outputs: undefined,
    mayScale: undefined,
  };
}

/** `f(x) = sum_i coefficients[i] K(row i, x) + bias`, over the problem's own rows. */
export interface DualFunction {
  /** Tells the shapes apart. */
  readonly shape: "dual";
  /** A signed coefficient for each row of the problem. */
  readonly coefficients: Float64Array;
  /** The constant term: minus LIBSVM's rho. */
  readonly bias: number;
  /** `f` less the bias at each of the problem's rows, if the solver has that at hand. */
  readonly values?: Float64Array;
}

/** `f(x) = sum_j coefficients[j] K(vectors[j], x) + bias`, over vectors of the solver's making. */
export interface VectorFunction {
  /** Tells the shapes apart. */
  readonly shape: "expansion";
  /** The vectors, as wide as the data. */
  readonly vectors: Matrix;
  /** A coefficient for each vector. */
  readonly coefficients: Float64Array;
  /** The constant term. */
  readonly bias: number;
}

/** Outputs that share their vectors: `f_o(x) = sum_j coefficients[o][j] K(vectors[j], s x) + biases[o]`. */
export interface JointFunction {
  /** The vectors, as wide as the data. */
  readonly vectors: Matrix;
  /** For each output, a coefficient for each vector. */
  readonly coefficients: readonly Float64Array[];
  /** The constant term of each output. */
  readonly biases: Float64Array;
  /** `s`: a factor for each feature of a row, which joins the model's scaling. The vectors have it already. */
  readonly scales?: Float64Array;
}

/** `f(x) = weights . x + bias`. */
export interface WeightFunction {
  /** Tells the shapes apart. */
  readonly shape: "linear";
  /** One row, as wide as the data. */
  readonly weights: Matrix;
  /** The signed coefficient of each of the problem's rows, if the solver has them: a warm start. */
  readonly coefficients?: Float64Array;
  /** The constant term. */
  readonly bias: number;
}

/** A function that is one formula everywhere. */
export type PlainFunction = DualFunction | VectorFunction | WeightFunction;

/** One of the functions behind a router. */
export interface LocalFunction {
  /** The function. */
  readonly function: PlainFunction;
  /** The rows of the data matrix that its coefficients belong to. */
  readonly indices: Int32Array;
}

/** `f(x)` is that of the local function which the router picks for `x`. */
export interface RoutedFunction {
  /** Tells the shapes apart. */
  readonly shape: "routed";
  /** The router. If it has a tree, that is made of rows of the data matrix. */
  readonly router: Router;
  /** What it picks among. */
  readonly locals: readonly LocalFunction[];
}

/** The function that a solver found. It is positive on the side of the targets that are +1. */
export type SolvedFunction = PlainFunction | RoutedFunction;

/**
 * Why a solver stopped.
 * - `converged`: its own criterion was met.
 * - `completed`: it made its planned passes, and has no criterion of optimality.
 * - `budget`: it reached a size that the user set.
 * - `max-iterations`: it reached the limit on iterations.
 * - `stalled`: rounding kept it from getting any closer.
 * - `not-separable`: the method needs classes or hulls that do not meet.
 * - `unknown`: another program trained the model.
 */
export type StopReason =
  "converged" | "completed" | "budget" | "max-iterations" | "stalled" | "not-separable" | "unknown";

/** What a solver returns. It is plain data. */
export interface Solution {
  /** The function found. */
  readonly function: SolvedFunction;
  /** All outputs, if the problem had `outputs`. `function` is then not used. */
  readonly joint?: JointFunction;
  /** Why the solver stopped. */
  readonly stop: StopReason;
  /** Steps taken, in the method's own unit. */
  readonly iterations: number;
  /** The dual objective with LIBSVM's sign, or `null` if the method has none. */
  readonly objective: number | null;
  /** The stopping measure over all rows at the end, or `null` if the method has none. */
  readonly gap: number | null;
  /** The method's own figures, such as a rank. The report adds them up over class pairs. */
  readonly counts?: Readonly<Record<string, number>>;
}
