/**
 * Active-set, simplex, Lagrangian and interior-point solvers.
 *
 * @module @maxmargin/solvers-qp
 */

export { type ActiveSetOptions, activeSet } from "./basis/active-set.ts";
export { wsaSvr } from "./basis/wsa-svr.ts";
export { type AlfpgmOptions, alfpgm } from "./lagrange/alfpgm.ts";
export type { InnerLoop } from "./lagrange/inner-loops.ts";
export { type NralOptions, nral } from "./lagrange/nral.ts";
export type { DecompositionOptions } from "./lagrange/options.ts";
export { factorKernel, type KernelFactor, type KernelFactorOptions } from "./psvm/kernel-factor.ts";
export { type PsvmOptions, psvm } from "./psvm/psvm.ts";
export {
  type MultiPairOptions,
  multiWss0,
  multiWss1,
  multiWss2,
  multiWss3,
  multiWss4,
  multiWss5,
  multiWss6,
  multiWss7,
  multiWss8,
} from "./rules/multi-pair.ts";
