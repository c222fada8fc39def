// Every backend hands out work arrays by these rules, so a solver that breaks one fails on them all.

import { MaxMarginError } from "../../base/errors.ts";
import type { Allocator } from "../../contracts/workspace.ts";

// Arrays start on a cache line. The slack pays for that in a thousand arrays of a size counted by hand.
const ALIGNMENT = 64;
const SLACK_BYTES = 1024 * ALIGNMENT;

/** The room that an array of this size takes in a workspace. */
export function aligned(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}

/** The memory behind a workspace of `bytes`. */
export function memoryFor(bytes: number): number {
  return bytes + SLACK_BYTES;
}

/** Hands out `memoryFor(bytes)` of a buffer, from `start` on. */
export function createAllocator(
  buffer: ArrayBufferLike,
  start: number,
  bytes: number,
  onRelease?: () => void,
): Allocator {
  let next = start;
  let isReleased = false;

  function take(size: number): number {
    const address = next;
    next += aligned(size);
    if (next <= start + memoryFor(bytes) && !isReleased) return address;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `A workspace of ${bytes} bytes is released or full. Ask for as much as its arrays need.`,
    );
  }

  return {
    float64: (length) => new Float64Array(buffer, take(length * 8), length).fill(0),
    int32: (length) => new Int32Array(buffer, take(length * 4), length).fill(0),
    kernelValues: (precision, length) =>
      precision === "float32"
        ? new Float32Array(buffer, take(length * 4), length)
        : new Float64Array(buffer, take(length * 8), length),
    release() {
      if (!isReleased) onRelease?.();
      isReleased = true;
    },
  };
}

/** Gives the address of an array in a workspace's memory. */
export type AddressOf = (array: ArrayBufferView) => number;

/** Makes the address function of a workspace, which may be part of a buffer. It refuses foreign arrays. */
export function addressesIn(buffer: ArrayBufferLike, start = 0, end = Infinity): AddressOf {
  return (array) => {
    const address = array.byteOffset;
    if (array.buffer === buffer && address >= start && address <= end) return address;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      "A routine was given an array from outside its workspace. Allocate it from the same workspace.",
    );
  };
}
