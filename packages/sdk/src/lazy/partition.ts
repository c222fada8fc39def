import type { LazyPlugin } from "@maxmargin/core";

const partition = () => import("@maxmargin/solvers-partition");

/** The solvers that split the data, which are imported when one is first named. */
export const partitionPlugins: LazyPlugin[] = [
  { kind: "solver", name: "fast-local", load: async () => (await partition()).fastLocal },
  {
    kind: "solver",
    name: "projection-partition",
    load: async () => (await partition()).projectionPartition,
  },
  { kind: "solver", name: "cluster-svm", load: async () => (await partition()).clusterSvm },
];
