import type { Command } from "commander";
import { toNumber } from "../arguments.ts";
import { addExamples } from "../help.ts";
import { interruptible } from "../interrupt.ts";
import { note } from "../output.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface WorkerFlags extends PluginFlags {
  readonly redis: string;
  readonly lease?: number;
}

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("run fits for train --redis and tune --redis, on one core, until Ctrl-C")
    .requiredOption("--redis <url>", "the server that holds the jobs")
    .option("--lease <seconds>", "how long a silent worker keeps its job (default: 30)", toNumber)
    .action(serve);
  addExamples(addPluginFlag(command), ["worker --redis redis://queue.internal:6379"]);
}

async function serve({ redis, registry, lease }: WorkerFlags): Promise<void> {
  const { serveRedis } = await import("@maxmargin/sdk/cluster");
  await interruptible((signal) =>
    serveRedis(redis, { registry, leaseSeconds: lease, signal, onNotice: note }),
  );
}
