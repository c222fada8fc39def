/**
 * Reduced convex hulls as shapes, apart from any solver.
 *
 * @module @maxmargin/solvers-geometric/hull
 */

export { buildHull, type ConvexHull, type HullOptions } from "./build.ts";
export type { HullFacet, HullVertex } from "./extremes.ts";
