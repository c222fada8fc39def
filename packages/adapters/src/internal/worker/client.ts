import { MaxMarginError, type ModelData, toDataset } from "@maxmargin/core";
import { throwIfAborted } from "@maxmargin/core/internal";
import { buffersOf, type FitMessage, type WorkerChannel, type WorkerMessage } from "./channel.ts";

/** A fit for a worker. Plugins among its options are specs or names. */
export interface Fit extends Omit<FitMessage, "wantsProgress"> {
  /** Whether the typed arrays of `x` are moved to the worker, and not copied. */
  readonly transfer: boolean;
}

// A worker whose script never calls `serveTraining` gives no other sign of it.
const START_SECONDS = 60;

/** Runs one fit in a worker of its own, which ends with it and takes the fit's memory along. */
export async function fitInWorker(start: () => WorkerChannel, fit: Fit): Promise<ModelData> {
  const { signal, onProgress, ...options } = fit.options;
  throwIfAborted(signal);
  // Rows in arrays of their own are slow to clone. One matrix of them is ours to move.
  const isNested = Array.isArray(fit.x) && isArray(fit.x[0]);
  const x = isNested ? toDataset(fit.x) : fit.x;
  const { task, y, kernels, namesakes } = fit;
  const message = { task, x, y, kernels, namesakes, options, wantsProgress: Boolean(onProgress) };
  const transfer = isNested || fit.transfer ? [...buffersOf(x)] : [];

  const worker = startWorker(start);
  const finished = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<ModelData>((resolve, reject) => {
      function guard(step: () => void): void {
        try {
          throwIfAborted(signal);
          if (!finished.signal.aborted) step();
        } catch (error) {
          finished.abort();
          reject(error);
        }
      }

      function receive(reply: WorkerMessage): void {
        if (reply?.type === "ready") {
          clearTimeout(timer);
          sendFit(worker, message, transfer);
        } else if (reply?.type === "progress") {
          const { progress, coefficients } = reply;
          onProgress?.({ ...progress, coefficients: coefficients && (() => coefficients) });
        } else if (reply?.type === "model") {
          resolve(reply.data);
        } else if (reply?.type === "error") {
          throw new MaxMarginError(reply.code, reply.message);
        }
      }

      const silence = `it did not call serveTraining() within ${START_SECONDS} s`;
      timer = setTimeout(() => reject(failed(silence)), START_SECONDS * 1000);
      worker.onDeath((reason) => reject(failed(reason)));
      worker.listen((reply) => guard(() => receive(reply)));
      signal?.addEventListener("abort", () => guard(() => {}), { signal: finished.signal });
    });
  } finally {
    clearTimeout(timer);
    finished.abort();
    worker.terminate();
  }
}

function isArray(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function startWorker(start: () => WorkerChannel): WorkerChannel {
  try {
    return start();
  } catch (cause) {
    throw failed(`it could not be started (${cause})`, cause);
  }
}

function sendFit(worker: WorkerChannel, message: FitMessage, transfer: ArrayBuffer[]): void {
  try {
    worker.send(message, transfer);
  } catch (cause) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The data or options cannot be sent to a worker (${cause}). Pass plain data.`,
      { cause },
    );
  }
}

function failed(reason: string, cause?: unknown): MaxMarginError {
  return new MaxMarginError("WORKER_FAILED", `The training worker failed: ${reason}.`, { cause });
}
