import type { FloatArray, Matrix } from "../base/matrix.ts";
import type { Points } from "../base/points.ts";
import type { Kernel, Precision } from "./kernel.ts";
import type { Expansion } from "./model-data.ts";
import type { Workspace } from "./workspace.ts";

/** A result that a CPU gives at once and a GPU gives later. Await it either way. */
export type Awaitable<T> = T | Promise<T>;

/**
 * Rows laid out for kernel work. The columns of a call may come from any matrix; features beyond
 * the rows' width count as zero in the rows. Await each call before making the next.
 */
export interface PackedRows {
  /** Sets `out[c][r]` to `K(row r, column c)`. */
  block(columns: Points, out: readonly FloatArray[]): Awaitable<void>;
  /** A quicker `block` for one array: sets `out[c * stride + r]`, and may spoil the gaps between. */
  flatBlock?(columns: Points, out: FloatArray, stride: number): Awaitable<void>;
  /**
   * On a device: starts the next `block`, which must then be called with the same arguments. Its
   * values may arrive sooner, during any call on other rows, and then cost no round trip of their own.
   */
  startBlock?(columns: Points, out: readonly FloatArray[]): Awaitable<void>;
  /** Adds `sum_c coefficients[c] * K(row r, column c)` to `out[r]`, without storing the block. */
  expand(columns: Points, coefficients: Float64Array, out: Float64Array): Awaitable<void>;
  /** Gives the memory back. */
  release(): void;
}

/** One kernel, in one precision, set up for one data matrix. */
export interface KernelEvaluator {
  /** The rough price of one kernel value, in nanoseconds. It steers caching and pacing. */
  readonly cost: number;
  /** The estimated error of one float32 value, if it is not what `float32Error` says. */
  readonly error?: number;
  /** Whether the values are made in the memory of a device, where a row cache cannot help. */
  readonly isRemote: boolean;
  /**
   * Whether the values are read from a store, so that a row cache would only copy them.
   *
   * @deprecated It is still honoured, but a low `cost` says as much.
   */
  readonly isStored?: boolean;
  /** If remote, the same kernel on the CPU, for blocks that cost more to fetch than to compute. */
  readonly local?: KernelEvaluator;
  /** Lays out rows: of the data matrix, or of another one like it. */
  pack(rows: Points): PackedRows;
  /** Gives its memory back before the backend is closed. */
  release?(): void;
}

/** A backend, opened for one fit. It owns all that it hands out until it is closed. */
export interface Backend {
  /** What the report calls it. */
  readonly name: string;
  /** Sets up a kernel. A backend that lacks the precision throws `UNSUPPORTED`. */
  evaluator(kernel: Kernel, data: Matrix, precision: Precision): Awaitable<KernelEvaluator>;
  /** If it lacks float64: the CPU's float64 evaluator, for work that float32 cannot finish. */
  finisher?(kernel: Kernel, data: Matrix): Awaitable<KernelEvaluator>;
  /** Memory for arrays of `bytes` in all, with the loops that run on them. */
  workspace(bytes: number): Workspace;
  /** Frees everything. */
  close(): Awaitable<void>;
}

/** Writes the decision values of each row to `out`, row by row. */
export type Decide = (rows: Matrix, out: Float64Array) => void;

/** A kernel expansion that is held by a device for one batch of rows. */
export interface RemoteExpansion {
  /** Like {@link Decide}. Await each call before making the next. */
  decide(rows: Matrix, out: Float64Array, signal?: AbortSignal): Promise<void>;
  /** Frees the device. */
  release(): void;
}

/** `sums[i] += factors[c] * values[starts[c] + i]`, for each `c` below `count`. */
export type AddRows = (
  starts: Int32Array,
  factors: Float64Array,
  count: number,
  sums: Float64Array,
) => void;

/** The part of a backend that a model needs. Garbage collection frees it. */
export interface Predictor {
  /** The backend's name. */
  readonly name: string;
  /** Prepares a kernel expansion for many calls. */
  compile(expansion: Expansion, kernel: Kernel): Decide;
  /** Prepares rows of weights for many sums of a few of them, as a linear model of text needs. */
  rowAdder?(values: Float32Array): AddRows;
  /**
   * The main loop of MurmurHash3, if the backend can check a model's file sooner than JavaScript.
   *
   * @deprecated It is still honoured, but a file's checksum is no concern of a backend.
   */
  mixWords?(words: Int32Array, hash: number): number;
  /** Sends an expansion to a device for this many rows, unless the CPU should do the work. */
  upload?(expansion: Expansion, kernel: Kernel, rows: number): Promise<RemoteExpansion | undefined>;
  /** Prepares an expansion for one long batch, with helper threads. It gives the same values as `compile`. */
  share?(expansion: Expansion, kernel: Kernel, helpers: Crew): Promise<RemoteExpansion | undefined>;
}

/** The size of a fit, by which a backend can tell whether a device would pay. */
export interface Workload {
  /** The solver's name. */
  readonly solver: string;
  /** The rows of the largest problem. */
  readonly rows: number;
  /** Non-zero values in the average row. */
  readonly nonZeros: number;
}

/** What a backend learns about the fit that it is opened for. */
export interface BackendRequest {
  /** How many threads it may use, or `undefined` to choose. */
  readonly threads: number | undefined;
  /** Threads that can share the fit's memory, if there are any to spare. */
  readonly crew?: Crew;
  /** The size of the fit, if it is known. */
  readonly workload?: Workload;
  /** Adds a line to the report's warnings. */
  warn(message: string): void;
}

/** What a backend offers. */
export interface BackendCapabilities {
  /** The widths in which it can be asked for kernel values. */
  readonly precisions: readonly Precision[];
}

/** A class of `WebAssembly`, where the runtime's types have it. Naming that would need the DOM library. */
export type WasmObject<Name extends "Module" | "Memory"> = typeof globalThis extends {
  WebAssembly: Record<Name, { prototype: infer Instance }>;
}
  ? Instance
  : object;

/** A WASM instance whose memory is shared, so that other threads can have instances on it too. */
export interface SharedInstance {
  /** The module, which imports its memory as `env.memory` and nothing else. */
  readonly module: WasmObject<"Module">;
  /** The shared memory. */
  readonly memory: WasmObject<"Memory">;
  /** The calling thread's own exports. */
  readonly exports: object;
  /** Sets memory aside for one thread's own use, and returns its address. */
  scratch(): number;
}

/** Helper threads at work on a {@link SharedInstance}. */
export interface SharedCalls {
  /**
   * Cuts `items` into `parts`, and calls the named export for each on whichever thread is free, the
   * caller's too, as `(...args, scratch, firstItem, endItem)`. There are at most 8 integer `args`.
   */
  run(name: string, args: readonly number[], items: number, parts: number): void;
  /** Ends the threads. */
  close(): void;
}

/** Helper threads, with which a backend can share its work. */
export interface Crew {
  /** How many there are, besides the calling one. */
  readonly size: number;
  /** Starts the threads on an instance. */
  share?(instance: SharedInstance): SharedCalls;
  /**
   * Starts a thread that calls the function with this source on `message`, and returns the way to
   * end it. A thread that cannot start fails in silence, so no work may wait for it.
   *
   * @deprecated Use `share`, which needs no source text.
   */
  hire(source: string, message: unknown): () => void;
}
