import type { FloatArray } from "@maxmargin/core";
import { growTo, HEAP_START, roundUp } from "../memory.ts";

const ALIGNMENT = 64;

interface Block {
  readonly start: number;
  readonly end: number;
}

/** A first-fit allocator over a WASM memory. Allocating may replace the views, so read them after. */
export class Heap {
  int32: Int32Array = new Int32Array(0);
  float32: Float32Array = new Float32Array(0);
  float64: Float64Array = new Float64Array(0);
  /** Where the highest block so far has ended. */
  top = HEAP_START;

  readonly #memory: WebAssembly.Memory;
  // Rising by address. There are few: packed rows and scratch buffers.
  readonly #blocks: Block[] = [];
  readonly #buffers = new WeakSet<ArrayBufferLike>();

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
    this.#refreshViews();
  }

  /** Whether an array lies in this memory. A shared memory has had a buffer for each of its sizes. */
  holds({ buffer }: ArrayBufferView): boolean {
    return this.#buffers.has(buffer);
  }

  /** The whole memory as kernel values of `size` bytes. */
  values(size: number): FloatArray {
    return size === 4 ? this.float32 : this.float64;
  }

  /** The address of `bytes` bytes with unspecified contents, at `least` or above. */
  allocate(bytes: number, least = HEAP_START): number {
    const size = roundUp(Math.max(1, bytes), ALIGNMENT);
    let start = least;
    let position = 0;
    while (position < this.#blocks.length && this.#blocks[position].start - start < size) {
      start = Math.max(start, this.#blocks[position++].end);
    }
    if (growTo(this.#memory, start + size)) this.#refreshViews();
    this.#blocks.splice(position, 0, { start, end: start + size });
    this.top = Math.max(this.top, start + size);
    return start;
  }

  free(address: number): void {
    const position = this.#blocks.findIndex((block) => block.start === address);
    if (position >= 0) this.#blocks.splice(position, 1);
  }

  /** Allocates a copy of an array, or a record of 32-bit fields. */
  store(array: Float64Array | Int32Array | number[]): number {
    const isDouble = array instanceof Float64Array;
    const address = this.allocate(array.length * (isDouble ? 8 : 4));
    if (isDouble) this.float64.set(array, address / 8);
    else this.int32.set(array, address / 4);
    return address;
  }

  #refreshViews(): void {
    const { buffer } = this.#memory;
    this.#buffers.add(buffer);
    this.int32 = new Int32Array(buffer);
    this.float32 = new Float32Array(buffer);
    this.float64 = new Float64Array(buffer);
  }
}

/** A buffer that is reused from call to call, and moves when it has to grow. */
export class Scratch {
  readonly #heap: Heap;
  readonly #isLasting: boolean;
  #address = 0;
  #bytes = 0;

  constructor(heap: Heap, isLasting = true) {
    this.#heap = heap;
    this.#isLasting = isLasting;
  }

  /** The address of at least `bytes` bytes with unspecified contents. */
  reserve(bytes: number): number {
    if (bytes > this.#bytes || this.#address === 0) {
      this.#heap.free(this.#address);
      this.#bytes = Math.max(bytes, 2 * this.#bytes);
      // In a hole, it would keep the large rows that were packed there from coming back.
      this.#address = this.#heap.allocate(
        this.#bytes,
        this.#isLasting ? this.#heap.top : undefined,
      );
    }
    return this.#address;
  }

  release(): void {
    this.#heap.free(this.#address);
    this.#address = 0;
  }
}
