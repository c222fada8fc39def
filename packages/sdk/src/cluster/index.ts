/**
 * Fits on several machines: MPI for one sharded fit, and Redis for many independent ones.
 *
 * @module maxmargin/cluster
 */

import { type JobType, MaxMarginError, type Registry } from "@maxmargin/core";
import { agreeOnExtras, namesakesOfExtras } from "@maxmargin/core/internal";
import * as distributed from "@maxmargin/distributed";
import { jobTypes, outsidePlugins } from "../jobs.ts";
import { registry } from "../registry.ts";

export { type Communicator, localRanks } from "@maxmargin/core";
export {
  connectMpi,
  type MpiCommunicator,
  type MpiOptions,
  type RedisExecutor,
  type RedisOptions,
} from "@maxmargin/distributed";

/** The options of {@link serveRedis}. */
export interface ServeRedisOptions
  extends Omit<distributed.RedisWorkerOptions, "jobTypes" | "registry"> {
  /** The plugins that jobs may name. Default: all built-in ones. */
  readonly registry?: Registry;
}

/**
 * Connects to Redis, for the option `executor`. It needs the packages `bullmq` and `ioredis`.
 *
 * @example
 * const executor = await connectRedis("redis://queue.internal");
 * const { model } = await tune(x, y, { executor }).finally(executor.close);
 */
export async function connectRedis(
  url: string,
  options?: distributed.RedisOptions,
): Promise<distributed.RedisExecutor> {
  const executor = await distributed.connectRedis(url, options);
  return {
    close: executor.close,
    async run(batch, host) {
      const outside = await outsidePlugins(batch, host.registry);
      const namesakes = namesakesOfExtras(outside);
      const duplicate = outside.find(
        ({ kind, name }) => registry.names(kind).includes(name) && !namesakes.includes(name),
      );
      if (!duplicate)
        return executor.run({ ...batch, shared: { ...batch.shared, namesakes } }, host);
      throw new MaxMarginError(
        "INVALID_PLUGIN",
        `A worker would take your ${duplicate.kind} "${duplicate.name}" for the built-in one. Give it another name.`,
      );
    },
  };
}

/** A job type that takes the name of an extra kernel to mean what it does to the coordinator. */
function withSendersKernels({ name, open }: JobType): JobType {
  return {
    name,
    async open(shared, host) {
      const { namesakes = [] } = Object(shared);
      return open(shared, { ...host, registry: await agreeOnExtras(host.registry, namesakes) });
    },
  };
}

/** Runs fits for the coordinators on a Redis server, one at a time, until the signal fires. */
export function serveRedis(url: string, options: ServeRedisOptions = {}): Promise<void> {
  return distributed.serveRedis(url, {
    ...options,
    jobTypes: jobTypes.map(withSendersKernels),
    registry: options.registry ?? registry,
  });
}
