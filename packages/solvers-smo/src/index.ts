/**
 * Decomposition solvers and their working-set policies.
 *
 * @module @maxmargin/solvers-smo
 */

export { type BlockSmoOptions, blockSmo } from "./block/block-smo.ts";
export { type ViolatorsOptions, violators } from "./block/violators.ts";
