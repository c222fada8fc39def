import { startThread, threadChannel } from "@maxmargin/adapters/internal/node";
import type { AnyWorker, WorkerChannel } from "@maxmargin/adapters/internal/worker";

/** The line to the caller's worker, or to a new one with the built-in plugins. */
export function connectToWorker(worker: AnyWorker | undefined): WorkerChannel {
  return threadChannel(worker ?? startThread(new URL("./train-worker.js", import.meta.url)));
}
