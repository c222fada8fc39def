import { availableParallelism } from "node:os";
import { Worker as Thread } from "node:worker_threads";
import { posting, type Threads, webThreads } from "../threads/threads.ts";

const SCRIPT = `const { parentPort } = require("node:worker_threads");
  parentPort.once("message", ({ source, message }) => {
    const serve = require("node:vm").runInThisContext("(" + source + ")");
    serve(message, (reply) => parentPort.postMessage(reply));
  });`;

/** A thread that has been started before there was work for it. It does not keep the process alive. */
let spare: Thread | undefined;

function launch(): Thread {
  const thread = new Thread(SCRIPT, { eval: true, execArgv: [] });
  // An error is followed by an exit. Unheard, it would end the parent.
  return thread
    .on("error", () => {})
    .on("exit", () => {
      if (spare === thread) spare = undefined;
    });
}

const nodeThreads: Threads = {
  exist: () => true,
  cores: () => availableParallelism(),

  prepare() {
    try {
      spare ??= launch();
      spare.unref();
    } catch {
      // Permissions may forbid threads. `start` will meet that again, and its caller works alone.
    }
  },

  start(source, message, listener, transfer) {
    const thread = spare ?? launch();
    spare = undefined;
    thread.ref();
    thread.on("message", (reply) => listener?.message(reply));
    thread.on("exit", () => listener?.death());
    return posting(
      () => thread.postMessage({ source, message }, transfer),
      () => void thread.terminate(),
    );
  },
};

/** The threads of Node, or the Web Workers of Deno and Bun, which need no permission. */
export const systemThreads: Threads =
  "Deno" in globalThis || "Bun" in globalThis ? webThreads : nodeThreads;
