// No event tells of a Web Worker that is terminated by someone else. A Web Lock does: the worker
// holds one for life, so its parent is granted that lock just when the worker is gone.

import type { WorkerMessage } from "./channel.ts";

/** In the worker: takes a lock for good and gives its name, if the runtime has locks. */
export function holdLifeline(): Promise<string | undefined> {
  const locks = globalThis.navigator?.locks;
  const name = `maxmargin-worker-${Math.random()}`;
  return new Promise((resolve) => {
    const hold = (): Promise<never> => new Promise(() => resolve(name));
    if (locks) locks.request(name, hold).catch(() => resolve(undefined));
    else resolve(undefined);
  });
}

/** In the parent: calls `notice` when the worker's lock comes free, unless `signal` has fired. */
export function watchLifeline(worker: Worker, signal: AbortSignal, notice: () => void): void {
  worker.addEventListener("message", ({ data }: MessageEvent<WorkerMessage | undefined>) => {
    if (data?.type !== "ready" || !data.lifeline) return;
    globalThis.navigator?.locks?.request(data.lifeline, { signal }, notice).catch(() => {});
  });
}
