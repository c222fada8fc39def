/**
 * Solvers that treat training as geometry: nearest points, enclosing balls and ellipsoids.
 *
 * @module @maxmargin/solvers-geometric
 */

export { type CvmOptions, cvm } from "./ball/cvm.ts";
export type { BallOptions } from "./ball/enclose.ts";
export { type FrankWolfeOptions, frankWolfe } from "./ball/frank-wolfe.ts";
export { type EllipsoidalOptions, ellipsoidal } from "./ellipsoid/ellipsoidal.ts";
export { type ProximityOptions, proximity } from "./nearest/proximity.ts";
export { type ReducedHullOptions, reducedHull } from "./nearest/reduced-hull.ts";
export { type MuSweepOptions, muSweep } from "./search/mu-sweep.ts";
export { type RadiusMarginOptions, radiusMargin } from "./search/radius-margin.ts";
