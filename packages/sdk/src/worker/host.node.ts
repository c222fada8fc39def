import { startThread, systemThreads, threadChannel } from "@maxmargin/adapters/internal/node";
import {
  type AnyWorker,
  type WorkerChannel,
  withSourceFallback,
} from "@maxmargin/adapters/internal/worker";

// Bundlers know the form `new URL("./name", import.meta.url)`, and some would copy the script without its imports.
const SCRIPT = "train-worker.js";

/** The line to the caller's worker, or to a new one with the built-in plugins. */
export function connectToWorker(worker: AnyWorker | undefined): WorkerChannel {
  if (worker) return threadChannel(worker);
  return withSourceFallback(
    () => threadChannel(startThread(new URL(import.meta.url.replace(/[^/]*$/, SCRIPT)))),
    systemThreads,
    async () => (await import("#pool-source")).source,
  );
}
