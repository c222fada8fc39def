/**
 * What it takes to write a plugin: the `define` functions, and every type of the contracts.
 *
 * @module maxmargin/plugin
 */

export type * from "@maxmargin/core";
export {
  defineBackend,
  defineFormulaKernel,
  defineKernel,
  definePolicy,
  defineSolver,
  defineStrategy,
  isMaxMarginError,
  MaxMarginError,
  sumOverFeatures,
} from "@maxmargin/core";
