import type { FloatArray } from "../base/matrix.ts";
import type { Precision } from "./kernel.ts";
import type { BatchRoutines } from "./routines/batches.ts";
import type { CoordinateRoutines } from "./routines/coordinates.ts";
import type { MatrixRoutines } from "./routines/matrices.ts";
import type { PairRoutines } from "./routines/pairs.ts";
import type { PanelRoutines } from "./routines/panels.ts";
import type { SelectionRoutines } from "./routines/selection.ts";
import type { SubproblemRoutines } from "./routines/subproblem.ts";
import type { VectorRoutines } from "./routines/vectors.ts";

/** The hot loops of the solvers, in groups. Each has a plain reference in `routines/`. */
export interface Routines {
  /** Sums and products of whole vectors. */
  readonly vectors: VectorRoutines;
  /** Triangular solves and symmetric products. */
  readonly matrices: MatrixRoutines;
  /** Scans for the variables that most want to move. */
  readonly selection: SelectionRoutines;
  /** The scan for a pair's second variable. */
  readonly pairs: PairRoutines;
  /** Coordinate descent for linear machines. */
  readonly coordinates: CoordinateRoutines;
  /** Kernel values against vectors that keep changing. */
  readonly panels: PanelRoutines;
  /** The inner solver of a decomposition method. */
  readonly subproblem: SubproblemRoutines;
  /** Dense products on batches of rows. Default: plain loops. */
  readonly batches?: BatchRoutines;
}

/** Hands out arrays from memory of a fixed size, so that they stay valid until `release`. */
export interface Allocator {
  /** A new array of zeros. */
  float64(length: number): Float64Array;
  /** A new array of zeros. */
  int32(length: number): Int32Array;
  /** Room for kernel values, with unspecified contents. Pages cost nothing until written. */
  kernelValues(precision: Precision, length: number): FloatArray;
  /** Ends the life of every array, and lets the backend reuse the memory. */
  release(): void;
}

/**
 * Ordinary typed arrays that live where the backend's SIMD loops can reach them. JavaScript reads
 * and writes them freely. A routine takes only arrays of its own workspace, or subarrays of those.
 */
export interface Workspace extends Allocator, Routines {}

/** The size of one kernel value. */
export function bytesPerValue(precision: Precision): 4 | 8 {
  return precision === "float32" ? 4 : 8;
}
