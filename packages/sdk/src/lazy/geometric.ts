import type { LazyPlugin } from "@maxmargin/core";

const geometric = () => import("@maxmargin/solvers-geometric");

/** The geometric solvers and strategies, which are imported when one is first named. */
export const geometricPlugins: LazyPlugin[] = [
  { kind: "solver", name: "frank-wolfe", load: async () => (await geometric()).frankWolfe },
  { kind: "solver", name: "cvm", load: async () => (await geometric()).cvm },
  { kind: "solver", name: "reduced-hull", load: async () => (await geometric()).reducedHull },
  { kind: "solver", name: "proximity", load: async () => (await geometric()).proximity },
  { kind: "solver", name: "ellipsoidal", load: async () => (await geometric()).ellipsoidal },
  { kind: "strategy", name: "radius-margin", load: async () => (await geometric()).radiusMargin },
  { kind: "strategy", name: "mu-sweep", load: async () => (await geometric()).muSweep },
];
