import type { Row } from "../base/matrix.ts";
import type { KernelCombination, KernelProgram } from "./program.ts";

/** A number that backends compute for a whole block of row pairs at once. */
export type Measure = "dot" | "squared-distance" | "manhattan-distance";

/** A function of the measure `m` that every backend has built in. */
export interface Formula {
  /** `m`, `(gamma m + coef0) ^ degree`, `exp(-gamma m)` or `tanh(gamma m + coef0)`. */
  readonly name: "identity" | "power" | "decay" | "tanh";
  /** The factor on the measure. */
  readonly gamma: number;
  /** The constant term. */
  readonly coef0: number;
  /** The exponent, a positive integer. */
  readonly degree: number;
}

/** A kernel that is a function of one measure. It takes the fast matrix path on every backend. */
export interface ScalarKernel {
  /** What `value` is a function of. */
  readonly measure: Measure;
  /** The kernel value for that measure. */
  value(measure: number): number;
  /** The same function as a built-in formula, if it is one. Backends then never call `value`. */
  readonly formula?: Formula;
  /** The same function as a WGSL expression of the `f32` named `m`. */
  readonly wgsl?: string;
  /** The same function as a program, which `defineFormulaKernel` makes. Backends then run that. */
  readonly program?: KernelProgram;
  /** Replaces many measures by their kernel values, in place. Backends prefer it to `value`. */
  batch?(measures: Float64Array): void;
}

/** A kernel that is any symmetric function of two rows. Without a program or parts, it runs in JavaScript. */
export interface RowKernel {
  /** Tells the kinds of kernel apart. */
  readonly measure: "rows";
  /** The kernel value for two rows. */
  value(a: Row, b: Row): number;
  /** Sets `out[r]` to `value(rows[r], other)` for all rows. Backends prefer it to `value`. */
  batch?(rows: readonly Row[], other: Row, out: Float64Array): void;
  /** The same function as a program, which `defineFormulaKernel` makes. Backends then run that. */
  readonly program?: KernelProgram;
  /** The same function as a sum or a product. Backends then compute each part by itself. */
  readonly combination?: KernelCombination<{
    /** The part's kernel. */
    readonly kernel: ScalarKernel | RowKernel;
  }>;
}

/** The data is the kernel: column `j` of a row is its kernel value with training row `j`. */
export interface PrecomputedKernel {
  /** Tells the kinds of kernel apart. */
  readonly measure: "precomputed";
}

/** A kernel with all its parameters fixed. */
export type Kernel = ScalarKernel | RowKernel | PrecomputedKernel;

/** What a kernel promises. */
export interface KernelCapabilities {
  /** Whether, with its default options, no kernel matrix has a negative eigenvalue. */
  readonly positiveDefinite: boolean;
  /** `false` if its features must keep their values, as counts must. They are then never scaled. */
  readonly scalable?: boolean;
}

/** Whether the kernel is a function of one measure. */
export function isScalarKernel(kernel: Kernel): kernel is ScalarKernel {
  return kernel.measure !== "rows" && kernel.measure !== "precomputed";
}

/** Whether the kernel is the plain dot product, so that an expansion is one weight vector. */
export function isLinearKernel(kernel: Kernel): boolean {
  return kernel.measure === "dot" && kernel.formula?.name === "identity";
}

/** Whether the kernel is a function of a distance, and so does not depend on the origin. */
export function isDistanceKernel(kernel: Kernel): kernel is ScalarKernel {
  return isScalarKernel(kernel) && kernel.measure !== "dot";
}

/** The width in which kernel values are computed. Sums of them are always float64. */
export type Precision = "float32" | "float64";
