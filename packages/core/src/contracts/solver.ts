import type { BiasMode, Formulation, Loss } from "./problem.ts";

/** What a solver can do. A request outside these is refused before the solver runs. */
export interface SolverCapabilities {
  /** The machines that it trains. */
  readonly formulations: readonly Formulation[];
  /** The losses that it minimises; the first is its own. */
  readonly losses: readonly Loss[];
  /** The bias modes that it offers; the first is its own. */
  readonly biases: readonly BiasMode[];
  /** The names of the kernels that it needs, `"any"`, or `"computed"` for all but precomputed. */
  readonly kernels: "any" | "computed" | readonly string[];
  /** Whether it reaches the optimum of the stated problem, to the tolerance. */
  readonly exact: boolean;
  /** Whether it honours `problem.weights`. */
  readonly weights: boolean;
  /** Whether it uses `problem.start`. */
  readonly warmStart: boolean;
  /**
   * Whether its rows may be spread over the ranks of a communicator. Default: no. A dual function
   * then has this rank's coefficients and the whole bias; any other shape is whole on every rank.
   */
  readonly sharded?: boolean;
  /**
   * Whether it solves all outputs of a model at once, so that they can share vectors. Default: no. A
   * fit then sets `problem.outputs`, and takes one-vs-rest unless the user chose otherwise.
   */
  readonly joint?: boolean;
}

/** Where a solver stands. */
export interface SolverStatus {
  /** Steps so far. */
  readonly iterations: number;
  /** The stopping measure now, or `null` if the method has none. */
  readonly gap: number | null;
  /** The coefficients that would resume the solve as a warm start. Call it at once or not at all. */
  coefficients?(): Float64Array;
}
