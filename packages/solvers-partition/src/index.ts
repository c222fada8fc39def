/**
 * Solvers that split the data and call an inner solver.
 *
 * @module @maxmargin/solvers-partition
 */

export { type ClusterSvmOptions, clusterSvm } from "./cluster/cluster-svm.ts";
export type { InnerOptions } from "./inner.ts";
export { type FastLocalOptions, fastLocal } from "./local/fast-local.ts";
export {
  type ProjectionPartitionOptions,
  projectionPartition,
} from "./projection/projection-partition.ts";
