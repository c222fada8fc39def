import type { Instance } from "../memory.ts";
import { Heap, Scratch } from "./heap.ts";

/** The exports that both modules have. Arguments are sizes and addresses. */
export interface KernelExports {
  buildIndex(size: number, rows: number, index: number, buckets: number, factor: number): void;
}

/** The exports of the kernels module. */
export interface PredictionExports extends KernelExports {
  block(
    size: number,
    rows: number,
    pivots: number,
    formula: number,
    out: number,
    tile: number,
  ): void;
  mixWords(words: number, count: number, hash: number): number;
  spreadRows(size: number, slice: number, rows: number, power: number): void;
  decide(
    size: number,
    rows: number,
    queries: number,
    formula: number,
    outputs: number,
    out: number,
    chunk: number,
    scratch: number,
    first: number,
    end: number,
  ): void;
}

/** As in assembly/kernels/blocks.ts. */
export const TILE_BYTES = 8192;

/** An instance of a module, with the buffers that its calls share. */
export interface Engine<Exports = KernelExports> {
  readonly exports: Exports;
  readonly heap: Heap;
  readonly tile: number;
  readonly pivots: Scratch;
  readonly coefficients: Scratch;
  readonly results: Scratch;
}

export function createEngine<Exports>({ exports, memory }: Instance<Exports>): Engine<Exports> {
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
