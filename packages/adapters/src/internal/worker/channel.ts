import type {
  ClassifierOptions,
  ErrorCode,
  Features,
  Label,
  ModelData,
  Progress,
  RegressorOptions,
  TagLists,
  Task,
} from "@maxmargin/core";
import type { PortableKernel } from "@maxmargin/core/internal";

/** The part of a `Worker` of `node:worker_threads` that is used. */
interface ThreadWorker {
  /** Sends a message. */
  postMessage(message: unknown, transfer?: readonly ArrayBuffer[]): void;
  /** Listens for an event. */
  on<Value>(event: string, listener: (value: Value) => void): unknown;
  /** Ends the thread. */
  terminate(): unknown;
}

/** The runtime's own Web Worker, where its types have one. Naming `Worker` would need the DOM library. */
type WebWorker = typeof globalThis extends { Worker: { prototype: infer Instance } }
  ? Instance
  : never;

/** A Web Worker, or a `Worker` of `node:worker_threads`. */
export type AnyWorker = WebWorker | ThreadWorker;

/** One end of the line between a worker and its parent, whatever the runtime. */
interface Channel<Sent, Received> {
  /** Sends a message, moving the listed buffers with it. */
  send(message: Sent, transfer?: ArrayBuffer[]): void;
  /** Takes each message from the other end. */
  listen(receive: (message: Received) => void): void;
}

/** The parent's end. */
export interface WorkerChannel extends Channel<FitMessage, WorkerMessage> {
  /** Takes the news that the worker has died, with the reason. */
  onDeath(notice: (reason: string) => void): void;
  /** Ends the worker, whatever it is doing. */
  terminate(): void;
}

/** The worker's end. */
export type ParentChannel = Channel<WorkerMessage, FitMessage>;

/** The options of any task. */
export type FitOptions = ClassifierOptions & RegressorOptions;

/** The one message that a worker gets. Its options are plain data, with plugins as specs. */
export interface FitMessage {
  readonly task: Task;
  readonly x: Features;
  readonly y: ArrayLike<Label> | TagLists;
  readonly options: FitOptions;
  /** The formula kernels among those plugins, which a worker need not have registered. */
  readonly kernels: readonly PortableKernel[];
  /** The caller's own kernels that have the names of extra ones. */
  readonly namesakes: readonly string[];
  readonly wantsProgress: boolean;
}

/** What a worker sends: `ready`, any number of `progress`, and then one of the others. */
export type WorkerMessage =
  | { readonly type: "ready"; readonly lifeline?: string }
  | {
      readonly type: "progress";
      readonly progress: Omit<Progress, "coefficients">;
      readonly coefficients?: Float64Array;
    }
  | { readonly type: "model"; readonly data: ModelData }
  | { readonly type: "error"; readonly code: ErrorCode; readonly message: string };

/** The buffers under the typed arrays of a value, each once. Shared ones need no transfer. */
export function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) found.add(value.buffer);
  } else if (typeof value === "object" && value !== null) {
    for (const item of Array.isArray(value) ? value : Object.values(value)) buffersOf(item, found);
  }
  return found;
}
