// Drives assembly/kernels/loading.ts. Arrays pass through one small buffer, a slice at a time.

import type { Matrix } from "@maxmargin/core";
import { rowStart } from "@maxmargin/core/kit";
import type { Engine } from "./engine.ts";
import type { Layout } from "./layout.ts";
import type { Panels } from "./pack.ts";

const VALUES_PER_SLICE = 2 ** 13;
const RECORD_BYTES = 32;

/** Takes words into a checksum. */
export function mixWords(engine: Engine, words: Int32Array, seed: number): number {
  const address = engine.pivots.reserve(4 * VALUES_PER_SLICE);
  let hash = seed;
  for (let start = 0; start < words.length; start += VALUES_PER_SLICE) {
    const slice = words.subarray(start, start + VALUES_PER_SLICE);
    engine.heap.int32.set(slice, address / 4);
    hash = engine.exports.mixWords(address, slice.length, hash);
  }
  return hash;
}

/** Shows a matrix to `visit`, as the address of one `Slice` record after another. */
export function eachSlice(
  { heap, pivots }: Engine,
  matrix: Matrix,
  visit: (slice: number) => void,
): void {
  const step = Math.ceil((VALUES_PER_SLICE * matrix.rows) / Math.max(1, matrix.data.length));
  for (let first = 0; first < matrix.rows; first += step) {
    const last = Math.min(matrix.rows, first + step);
    const start = rowStart(matrix, first);
    const end = rowStart(matrix, last);
    const slice = pivots.reserve(RECORD_BYTES + 12 * (end - start) + 4 * (step + 1));
    const values = slice + RECORD_BYTES;
    const features = values + 8 * (end - start);
    const starts = features + 4 * (end - start);
    heap.int32.set([first, last - first, matrix.cols, values, 0, 0], slice / 4);
    heap.float64.set(matrix.data.subarray(start, end), values / 8);
    if (matrix.layout === "sparse") {
      heap.int32.set([features, starts], slice / 4 + 4);
      heap.int32.set(matrix.indices.subarray(start, end), features / 4);
      heap.int32.set(matrix.indptr.subarray(first, last + 1), starts / 4);
    }
    visit(slice);
  }
}

/** Writes a whole matrix, with its offsets, into panels. */
export function spreadMatrix(
  engine: Engine,
  { size, width, isDirect, offsetPower }: Layout,
  matrix: Matrix,
  { record, data, padded }: Panels,
): void {
  engine.heap.values(size).fill(0, data / size, data / size + padded * width);
  // A direct distance needs an offset only for features beyond the panel, and these have none.
  const power = isDirect ? 0 : offsetPower;
  eachSlice(engine, matrix, (slice) => engine.exports.spreadRows(size, slice, record, power));
}
