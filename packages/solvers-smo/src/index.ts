/**
 * Decomposition solvers and their working-set policies.
 *
 * @module @maxmargin/solvers-smo
 */

export { type BlockSmoOptions, blockSmo } from "./block/block-smo.ts";
export { type ViolatorsOptions, violators } from "./block/violators.ts";
export { type LinearSolverOptions, linearSolver } from "./linear/linear.ts";
export { mvp, wss2 } from "./pair/policies/classic.ts";
export { type HmgOptions, hmg, type MaxGainOptions, maxGain } from "./pair/policies/max-gain.ts";
export { ofs1, ofs2 } from "./pair/policies/ofs.ts";
export type { SmoOptions } from "./pair/run.ts";
export { smo } from "./pair/smo.ts";
export { type ShardedSmoOptions, shardedSmo } from "./sharded/sharded-smo.ts";
export type { ShrinkingOptions } from "./state/schedule.ts";
