import { parentPort, Worker } from "node:worker_threads";
import type { AnyWorker, ParentChannel, WorkerChannel } from "../worker/channel.ts";
import { parentOfWebWorker, webWorkerChannel } from "../worker/web.ts";

/** Starts a thread on a script. */
export function startThread(script: URL): AnyWorker {
  // The parent's flags are for the parent's script: `--input-type`, for one, would stop a thread.
  return new Worker(script, { execArgv: [] });
}

/** The parent's end of the line to a thread, or to a Web Worker of Deno or Bun. */
export function threadChannel(worker: AnyWorker): WorkerChannel {
  if (!("on" in worker)) return webWorkerChannel(worker);
  return {
    send: (message, transfer) => worker.postMessage(message, transfer),
    listen: (receive) => worker.on("message", receive),
    onDeath(notice) {
      worker.on("error", (error) => notice(String(error)));
      worker.on("messageerror", () => notice("its message could not be read"));
      worker.on("exit", (code) => notice(`it exited with code ${code}`));
    },
    terminate: () => void worker.terminate(),
  };
}

/** The worker's end of the line, inside a worker of either kind. */
export function parentThread(): ParentChannel {
  const port = parentPort;
  if (!port) return parentOfWebWorker();
  return {
    send: (message, transfer) => port.postMessage(message, transfer),
    listen: (receive) => port.on("message", receive),
  };
}
