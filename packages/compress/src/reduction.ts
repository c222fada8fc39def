import type { Expansion, Kernel, ModelData, Random, Row } from "@maxmargin/core";
import type { Bits } from "./quantize.ts";

/** A row's label as the model's outputs know it: a regression's target, or the positions of its class or tags. */
export type Truth = number | readonly number[];

/** A smaller model. */
export interface Reduced {
  readonly model: ModelData;
  /** Whether its vectors were moved. */
  readonly isMoved?: boolean;
  /** The factor by which its scaling of each feature differs from the original's. */
  readonly scales?: Float64Array;
}

/** A kernel model that is to be made smaller. */
export interface Reduction {
  readonly model: ModelData;
  /** Its function, unless that is routed. */
  readonly expansion: Expansion | undefined;
  /** The rows that it holds. */
  readonly vectors: readonly Row[];
  /** The biases of its outputs. A routed model has none of its own, and takes zeros. */
  readonly biases: Float64Array;
  readonly kernel: Kernel;
  readonly maxBytes: number;
  readonly maxVectors: number;
  readonly bits: Bits | undefined;
  /** Preprocessed rows on which the new model should agree with the old, besides its vectors. */
  readonly rows: readonly Row[];
  /** Their labels, if the new model should give those instead. */
  readonly truths: readonly Truth[] | undefined;
  readonly random: Random;
  /** The decision values of preprocessed rows: by default, the original's. */
  decide(rows: readonly Row[], other?: Reduced): Promise<Float64Array>;
}
