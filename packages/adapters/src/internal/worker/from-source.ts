// A worker that needs no file. A bundler for a server leaves the script of the built-in worker behind.

import type { Threads } from "../threads/threads.ts";
import type { FitMessage, WorkerChannel, WorkerMessage } from "./channel.ts";

/**
 * The line to the worker that `start` starts. If that cannot start, or dies before it is ready, the
 * fit goes to a thread that calls the function with the source that `fetchSource` gives.
 */
export function withSourceFallback(
  start: () => WorkerChannel,
  threads: Threads,
  fetchSource: () => Promise<string>,
): WorkerChannel {
  let receive = (_: WorkerMessage): void => {};
  let notice = (_: string): void => {};
  let send = (_: FitMessage, __?: ArrayBuffer[]): void => {};
  let end = (): void => {};
  let state: "starting" | "ready" | "replaced" | "ended" = "starting";

  async function replace(): Promise<void> {
    state = "replaced";
    end();
    const source = await fetchSource();
    if (state !== "replaced") return;
    const listener = {
      // The thread gets its fit at its start, so it is ready before it says so.
      message: (reply: unknown) => Object(reply).type !== "ready" && receive(Object(reply)),
      death: () => notice("it exited"),
    };
    send = (fit, transfer) => {
      end = threads.start(source, { fit }, listener, transfer);
    };
    receive({ type: "ready" });
  }

  function onFailure(reason: string): void {
    if (state === "starting") replace().catch((error: unknown) => notice(`${error}`));
    else if (state === "ready") notice(reason);
  }

  try {
    const worker = start();
    ({ send, terminate: end } = worker);
    worker.onDeath(onFailure);
    worker.listen((message) => {
      if (state === "starting") state = "ready";
      if (state === "ready") receive(message);
    });
  } catch (error) {
    onFailure(`${error}`);
  }

  return {
    send: (message, transfer) => send(message, transfer),
    listen(listener) {
      receive = listener;
    },
    onDeath(listener) {
      notice = listener;
    },
    terminate() {
      state = "ended";
      end();
    },
  };
}
