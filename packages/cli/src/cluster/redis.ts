import type { Command } from "commander";
import { toNumber } from "../arguments.ts";
import { note } from "../output.ts";
import type { FitOptions } from "../training.ts";

/** The flags that {@link addRedisFlags} adds. */
export interface RedisFlags {
  readonly redis?: string;
  readonly patience?: number;
}

export function addRedisFlags(command: Command): Command {
  return command
    .option("--redis <url>", "run the fits on the workers of this Redis server")
    .option(
      "--patience <seconds>",
      "how long to wait for a worker or for Redis (default: 30)",
      toNumber,
    );
}

/** Runs work with the executor that the flags ask for, if any, and tidies up after it. */
export async function withRedis<T>(
  { redis, patience }: RedisFlags,
  work: (executor: FitOptions["executor"]) => Promise<T>,
): Promise<T> {
  if (redis === undefined) return work(undefined);
  const { connectRedis } = await import("@maxmargin/sdk/cluster");
  const executor = await connectRedis(redis, { patienceSeconds: patience, onNotice: note });
  return work(executor).finally(executor.close);
}
