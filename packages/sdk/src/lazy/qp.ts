import type { LazyPlugin } from "@maxmargin/core";

const qp = () => import("@maxmargin/solvers-qp");

/** The plugins of solvers-qp, which is imported when the first of them is needed. */
export const qpPlugins: LazyPlugin[] = [
  { kind: "solver", name: "active-set", load: async () => (await qp()).activeSet },
  { kind: "solver", name: "wsa-svr", load: async () => (await qp()).wsaSvr },
  { kind: "solver", name: "alfpgm", load: async () => (await qp()).alfpgm },
  { kind: "solver", name: "nral", load: async () => (await qp()).nral },
  { kind: "solver", name: "psvm", load: async () => (await qp()).psvm },
  ...([0, 1, 2, 3, 4, 5, 6, 7, 8] as const).map(
    (rule): LazyPlugin => ({
      kind: "policy",
      name: `multi-wss${rule}`,
      load: async () => (await qp())[`multiWss${rule}`],
    }),
  ),
];
