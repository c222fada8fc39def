import type { LazyPlugin } from "@maxmargin/core";

const online = () => import("@maxmargin/solvers-online");

/** The online and budgeted solvers, which are imported when one is first named. */
export const onlinePlugins: LazyPlugin[] = [
  { kind: "solver", name: "lasvm", load: async () => (await online()).lasvm },
  { kind: "solver", name: "ocvm", load: async () => (await online()).ocvm },
  { kind: "solver", name: "vs-osvm", load: async () => (await online()).vsOsvm },
  { kind: "solver", name: "budget", load: async () => (await online()).budget },
  { kind: "solver", name: "p-pack", load: async () => (await online()).pPack },
  { kind: "solver", name: "online-linear", load: async () => (await online()).onlineLinear },
  {
    kind: "solver",
    name: "online-ellipsoidal",
    load: async () => (await online()).onlineEllipsoidal,
  },
];
