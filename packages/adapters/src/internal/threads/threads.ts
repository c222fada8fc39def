/** What the parent hears from a thread. */
interface ThreadListener {
  /** Takes each message that the thread posts. */
  message(message: unknown): void;
  /** Called when the thread could not start, or has ended by itself. */
  death(): void;
}

/** A runtime's threads that can share memory. */
export interface Threads {
  /** Whether threads can be started and can share memory here. */
  exist(): boolean;
  /** How many threads the system says can run at once. */
  cores(): number;
  /** Starts a thread that the next `start` will take, since a start takes tens of milliseconds. */
  prepare?(): void;
  /**
   * Starts a thread that calls the function with this source on `message` and a function that posts
   * a reply. Returns the way to end the thread. Source needs no file, so it survives any bundler.
   */
  start(
    source: string,
    message: unknown,
    listener?: ThreadListener,
    transfer?: ArrayBuffer[],
  ): () => void;
}

/** Web Workers, as in a cross-origin isolated page, Deno and Bun. */
export const webThreads: Threads = {
  exist: () =>
    typeof SharedArrayBuffer === "function" &&
    globalThis.crossOriginIsolated !== false &&
    typeof Worker === "function",
  cores: () => navigator.hardwareConcurrency || 1,

  start(source, message, listener, transfer = []) {
    const script = `const serve = ${source};
      addEventListener("message", ({ data }) => serve(data, (reply) => postMessage(reply)));`;
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = new Worker(url, { type: "module" });
    const end = (): void => {
      worker.terminate();
      URL.revokeObjectURL(url);
    };
    worker.addEventListener("message", ({ data }) => listener?.message(data));
    worker.addEventListener("error", (event) => {
      // Deno would otherwise end the parent too.
      event.preventDefault();
      listener?.death();
    });
    return posting(() => worker.postMessage(message, transfer), end);
  },
};

/** Posts a thread its message, and ends the thread if that fails. */
export function posting(post: () => void, end: () => void): () => void {
  try {
    post();
    return end;
  } catch (error) {
    end();
    throw error;
  }
}
