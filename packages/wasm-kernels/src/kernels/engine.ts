import { instantiate } from "../memory.ts";
import { Heap, Scratch } from "./heap.ts";

/** The exports of assembly/kernels/index.ts. Arguments are sizes, counts and addresses. */
export interface KernelExports {
  evaluate(
    size: number,
    rows: number,
    pivots: number,
    formula: number,
    coefficients: number,
    out: number,
    tile: number,
    firstBand: number,
    endBand: number,
  ): void;
  buildIndex(size: number, rows: number, index: number, buckets: number): void;
  mixWords(words: number, count: number, hash: number): number;
  spreadRows(
    size: number,
    rows: number,
    first: number,
    count: number,
    starts: number,
    features: number,
    values: number,
    power: number,
  ): void;
  sumOutputs(
    size: number,
    outputs: number,
    values: number,
    stride: number,
    queries: number,
    out: number,
  ): void;
}

/** As in assembly/kernels/blocks.ts. */
export const TILE_BYTES = 8192;

/** An instance of the kernels module, with the buffers that its calls share. */
export interface Engine {
  readonly exports: KernelExports;
  readonly heap: Heap;
  readonly tile: number;
  readonly pivots: Scratch;
  readonly coefficients: Scratch;
  readonly results: Scratch;
}

export function createEngine(module: WebAssembly.Module): Engine {
  const { exports, memory } = instantiate<KernelExports>(module);
  const heap = new Heap(memory);
  return {
    exports,
    heap,
    tile: heap.allocate(TILE_BYTES),
    pivots: new Scratch(heap),
    coefficients: new Scratch(heap),
    results: new Scratch(heap),
  };
}
