import {
  type AnyWorker,
  type WorkerChannel,
  webWorkerChannel,
} from "@maxmargin/adapters/internal/worker";

/** The line to the caller's worker, or to a new one with the built-in plugins. */
export function connectToWorker(worker: AnyWorker | undefined): WorkerChannel {
  if (worker && "on" in worker) throw new TypeError("this build takes only a Web Worker");
  // Bundlers find a worker's script by this very form of words. No such script may import this
  // module: Vite fails on a worker within a worker.
  return webWorkerChannel(
    worker ?? new Worker(new URL("./train-worker.js", import.meta.url), { type: "module" }),
  );
}
