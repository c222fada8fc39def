/**
 * Solvers that treat training as geometry: nearest points, enclosing balls and ellipsoids.
 *
 * @module @maxmargin/solvers-geometric
 */

export { CoreSet, type CoreSetHost, type Rebalance } from "./ball/core-set.ts";
export { cvm } from "./ball/cvm.ts";
export type { BallOptions } from "./ball/enclose.ts";
export { type FrankWolfeOptions, frankWolfe } from "./ball/frank-wolfe.ts";
