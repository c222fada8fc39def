import type { Spec } from "./options.ts";
import type { StopReason } from "./problem.ts";

/** A value for each option that is searched, such as `{ C: 8, gamma: 0.5 }`. */
export type Candidate = Readonly<Record<string, number | string | boolean | Spec>>;

/** How one candidate did. */
export interface Trial {
  /** The values that were tried. */
  readonly candidate: Candidate;
  /** The mean of `scores`, or `null` if the candidate could not be trained or has only an `estimate`. */
  readonly score: number | null;
  /** What a strategy that does not cross-validate ranked it by. Less is better. */
  readonly estimate?: number;
  /** The score on each fold, or `null` where the fold's rows leave it undefined. */
  readonly scores: readonly (number | null)[];
  /** How many rows the score comes from. */
  readonly rows: number;
  /** The worst way in which one of its fits stopped. */
  readonly stop: StopReason;
  /** The solver's steps in all its fits. */
  readonly iterations: number;
  /** Why the candidate could not be trained. */
  readonly error?: string;
  /** Why it was not tried. Its score is then `null`. */
  readonly skipped?: "hopeless" | "out-of-time";
}

/** Rows to train on, and rows to score the result on. */
export interface Split {
  /** The rows to train on. */
  readonly train: Int32Array;
  /** The rows to predict. */
  readonly test: Int32Array;
}
