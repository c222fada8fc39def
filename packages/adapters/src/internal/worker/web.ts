import { MaxMarginError } from "@maxmargin/core";
import type { AnyWorker, ParentChannel, WorkerChannel } from "./channel.ts";
import { holdLifeline, watchLifeline } from "./lifeline.ts";

/** The parent's end of the line to a Web Worker. */
export function webWorkerChannel(worker: Exclude<AnyWorker, { on: unknown }>): WorkerChannel {
  const ended = new AbortController();
  return {
    send: (message, transfer = []) => worker.postMessage(message, transfer),
    listen: (receive) => worker.addEventListener("message", (event) => receive(event.data)),
    onDeath(notice) {
      worker.addEventListener("error", (event) => {
        // Deno would otherwise end the parent too.
        event.preventDefault();
        notice(event.message || "its script could not be loaded");
      });
      worker.addEventListener("messageerror", () => notice("its message could not be read"));
      // Only Bun has this event.
      worker.addEventListener("close", () => notice("it exited"));
      watchLifeline(worker, ended.signal, () => notice("it exited"));
    },
    terminate() {
      ended.abort();
      worker.terminate();
    },
  };
}

/** The worker's end of the line, inside a Web Worker. */
export function parentOfWebWorker(): ParentChannel {
  if (typeof postMessage !== "function" || "document" in globalThis) {
    throw new MaxMarginError("UNSUPPORTED", "Call serveTraining() in the script of a worker.");
  }
  const parent: ParentChannel = {
    send(message, transfer = []) {
      if (message.type !== "ready") postMessage(message, { transfer });
      else holdLifeline().then((lifeline) => postMessage({ ...message, lifeline }));
    },
    listen: (receive) => addEventListener("message", (event) => receive(event.data)),
  };
  const lastWords = (reason: string): void =>
    parent.send({
      type: "error",
      code: "WORKER_FAILED",
      message: `The training worker ${reason}.`,
    });
  addEventListener("messageerror", () => lastWords("could not read the data"));
  // A page that is not served securely has no locks, so a worker that closes itself must say so.
  const close = globalThis.close;
  globalThis.close = () => {
    lastWords("closed itself");
    close();
  };
  return parent;
}
