import type { Random } from "@maxmargin/core";
import type { Batch, Host, Vectors } from "./batch.ts";
import type { Goals } from "./goals.ts";

/** The coefficients of all outputs. */
export interface Coefficients {
  /** A line of the batch's width for each output. */
  readonly weights: Float64Array;
  readonly biases: Float64Array;
  /** The vectors that each output may use, rising. */
  readonly terms: readonly Int32Array[];
  /** Whether the biases are to stay as they are. */
  readonly areBiasesFixed: boolean;
}

/** What is fitted, and to what. */
export interface Fitting {
  readonly batch: Batch;
  readonly vectors: Vectors;
  readonly goals: Goals;
  readonly coefficients: Coefficients;
  readonly host: Host;
  readonly random: Random;
}
