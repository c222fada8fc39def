import type { Exports, Instance } from "../memory.ts";
import { Heap, Scratch } from "./heap.ts";

/** As in assembly/kernels/programs.ts: the tile, and a thread's whole scratch, with a slot for each step. */
export const TILE_BYTES = 8192;
export const SCRATCH_BYTES = TILE_BYTES + 64 * 1024;

/** An instance of a module, with the buffers that its calls share. */
export interface Engine {
  readonly exports: Exports;
  readonly heap: Heap;
  readonly tile: number;
  readonly pivots: Scratch;
  readonly norms: Scratch;
  readonly coefficients: Scratch;
  readonly results: Scratch;
}

export function createEngine({ exports, memory }: Instance): Engine {
  const heap = new Heap(memory);
  return {
    exports,
    heap,
    tile: heap.allocate(SCRATCH_BYTES),
    pivots: new Scratch(heap),
    norms: new Scratch(heap),
    coefficients: new Scratch(heap),
    results: new Scratch(heap),
  };
}
