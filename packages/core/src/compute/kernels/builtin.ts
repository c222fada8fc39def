import { defineKernel } from "../../contracts/define.ts";
import type { KernelPlugin } from "../../contracts/plugins.ts";
import {
  type GammaOptions,
  LAPLACIAN,
  linear,
  POLYNOMIAL,
  type PolynomialOptions,
  precomputed,
  RBF,
  SIGMOID,
  type SigmoidOptions,
} from "./fixed.ts";
import { adaptGamma as adapt } from "./gamma.ts";

/** The polynomial kernel, `(gamma x . z + coef0) ^ degree`. */
export const polynomial = defineKernel<PolynomialOptions>({ ...POLYNOMIAL, adapt });

/**
 * The Gaussian kernel, `exp(-gamma |x - z|^2)`. It is the default.
 *
 * @example
 * await trainClassifier(x, y, { kernel: rbf({ gamma: 0.5 }) });
 */
export const rbf = defineKernel<GammaOptions>({ ...RBF, adapt });

/** The sigmoid kernel, `tanh(gamma x . z + coef0)`. It is not positive definite. */
export const sigmoid = defineKernel<SigmoidOptions>({ ...SIGMOID, adapt });

/** The Laplacian kernel, `exp(-gamma |x - z|_1)`, on the Manhattan distance as in scikit-learn. */
export const laplacian = defineKernel<GammaOptions>({ ...LAPLACIAN, adapt });

/** The six kernels that every registry starts from. */
export const builtinKernels: readonly (() => KernelPlugin)[] = [
  linear,
  polynomial,
  rbf,
  sigmoid,
  laplacian,
  precomputed,
];
