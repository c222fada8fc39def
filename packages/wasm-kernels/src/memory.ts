import { MaxMarginError } from "@maxmargin/core";

const PAGE_BYTES = 2 ** 16;

/** A module's constants lie below this address, and the driver's allocations above it. */
export const HEAP_START = 4096;

/** Rounds up to a multiple of `unit`. */
export function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

/** A module's functions. Each takes sizes and addresses, as its source under assembly/ says. */
export type Exports = Readonly<Record<string, (...args: number[]) => number>>;

/** An instance of one of our modules, with a memory of its own. */
export interface Instance {
  readonly exports: Exports;
  readonly memory: WebAssembly.Memory;
}

/** Instantiates a module. Memory never shrinks, so each fit and each large model has its own. */
export function instantiate(module: WebAssembly.Module, memory = newMemory()): Instance {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  // The modules export nothing but functions, and the conformance suite calls them all.
  return { exports: exports as Exports, memory };
}

function newMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 1 });
  } catch (cause) {
    throw new MaxMarginError(
      "TOO_LARGE",
      "This runtime grants no more WASM memories. Keep fewer models or learners open.",
      { cause },
    );
  }
}

/** Grows a memory to at least `bytes`, and says whether it grew, which detaches every view of it. */
export function growTo(memory: WebAssembly.Memory, bytes: number): boolean {
  const missing = bytes - memory.buffer.byteLength;
  if (missing <= 0) return false;
  try {
    memory.grow(Math.ceil(missing / PAGE_BYTES));
    return true;
  } catch (cause) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `This needs ${Math.ceil(bytes / 2 ** 20)} MiB of WASM memory. The limit is 4096 MiB, or what this runtime grants. Use fewer rows or features, or a smaller cacheMB.`,
      { cause },
    );
  }
}

// In pages of 64 KiB: 4 GiB and 256 MiB.
const MAX_PAGES = 2 ** 16;
const MIN_SHARED_PAGES = 2 ** 12;

/** A memory for several threads, and the size to which it can grow. */
export interface SharedMemory {
  readonly memory: WebAssembly.Memory;
  readonly maxBytes: number;
}

/** A shared memory reserves its maximum at once, and a phone may not have that many addresses. */
export function largestSharedMemory(maximum = MAX_PAGES): SharedMemory | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: 1, maximum, shared: true });
    return { memory, maxBytes: maximum * PAGE_BYTES };
  } catch {
    return maximum > MIN_SHARED_PAGES ? largestSharedMemory(maximum / 2) : undefined;
  }
}
