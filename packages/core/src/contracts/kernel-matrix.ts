import type { FloatArray } from "../base/matrix.ts";
import type { Points } from "../base/points.ts";
import type { Precision } from "./kernel.ts";

/** Positions among the problem's rows, or points from anywhere else. */
export type KernelColumns = Int32Array | Points;

/** Some rows of a kernel matrix. Await each call before making the next. */
export interface KernelRows {
  /** How many rows. */
  readonly count: number;
  /** Stores `K(row r, column c)` at `out[c][r]`, or at `out[c * stride + r]`; by default `count`. */
  block(columns: KernelColumns, out: FloatArray | FloatArray[], stride?: number): Promise<void>;
  /** Lets a device start the next `block`, of at most 4,096 columns. See `PackedRows.startBlock`. */
  startBlock?(columns: KernelColumns, out: FloatArray[]): Promise<void>;
  /** Adds `sum_c coefficients[c] * K(row r, column c)` to `out[r]`. */
  expand(columns: KernelColumns, coefficients: Float64Array, out: Float64Array): Promise<void>;
  /** Gives the memory back before the solve ends. */
  release(): void;
}

/** The kernel among a problem's rows. Nothing is stored: values are computed in blocks on demand. */
export interface KernelMatrix {
  /** The width in which values are computed. */
  readonly precision: Precision;
  /** The estimated error of one value; 0 in float64. */
  readonly error: number;
  /** The rough price of one value, in nanoseconds. */
  readonly cost: number;
  /**
   * Whether values come from a device, where each call is a round trip. If the CPU takes over from
   * a device, this changes, and so do `cost` and `isWorthCaching`.
   */
  readonly isRemote: boolean;
  /** Whether stored rows can beat `expand`. They cannot on a device, or with a linear kernel. */
  readonly isWorthCaching: boolean;
  /** `K(i, i)` for every row, in float64. Do not write to it. */
  diagonal(): Float64Array;
  /** Lays out the given rows, or all of them. This costs about as much as a few columns. */
  rows(rows?: KernelColumns): KernelRows;
  /** Like `rows`, but never on a device: for a block too small to be worth a round trip. */
  localRows(rows: KernelColumns): KernelRows;
}
