import type { LazyPlugin } from "@maxmargin/core";

const qp = () => import("@maxmargin/solvers-qp");

/** The plugins of solvers-qp, which is imported when the first of them is needed. */
export const qpPlugins: LazyPlugin[] = [
  { kind: "solver", name: "psvm", load: async () => (await qp()).psvm },
];
