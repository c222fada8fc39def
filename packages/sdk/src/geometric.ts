import type { LazyPlugin } from "@maxmargin/core";

const geometric = () => import("@maxmargin/solvers-geometric");

/** The geometric solvers and strategies, which are imported when one is first named. */
export const geometricPlugins: LazyPlugin[] = [
  { kind: "solver", name: "frank-wolfe", load: async () => (await geometric()).frankWolfe },
  { kind: "solver", name: "cvm", load: async () => (await geometric()).cvm },
];
