import type { Exports, Instance } from "../memory.ts";
import { Heap, Scratch } from "./heap.ts";

/** As in assembly/kernels/blocks.ts. */
export const TILE_BYTES = 8192;

/** An instance of a module, with the buffers that its calls share. */
export interface Engine {
  readonly exports: Exports;
  readonly heap: Heap;
  readonly tile: number;
  readonly pivots: Scratch;
  readonly coefficients: Scratch;
  readonly results: Scratch;
}

export function createEngine({ exports, memory }: Instance): Engine {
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
