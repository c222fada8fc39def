/**
 * Active-set, simplex, Lagrangian and interior-point solvers.
 *
 * @module @maxmargin/solvers-qp
 */

export { factorKernel, type KernelFactor, type KernelFactorOptions } from "./psvm/kernel-factor.ts";
export { type PsvmOptions, psvm } from "./psvm/psvm.ts";
