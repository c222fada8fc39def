import { type FloatArray, type Matrix, rowStart } from "@maxmargin/core";
import type { Engine } from "./engine.ts";
import type { Layout } from "./layout.ts";

// A batch of pivots should stay in the second-level cache while the rows stream past it.
const VALUES_PER_BATCH = 2 ** 16;
const RECORD_BYTES = 32;

function entriesOf(layout: Layout, matrix: Matrix, row: number): number {
  return layout.isFull ? layout.width : rowStart(matrix, row + 1) - rowStart(matrix, row);
}

/** Where the batch that begins at `start` ends. It has at least one pivot and at most `most`. */
export function batchEnd(
  layout: Layout,
  matrix: Matrix,
  indices: Int32Array,
  start: number,
  most: number,
): number {
  const last = Math.min(indices.length, start + Math.max(1, most));
  let end = start;
  let entries = 0;
  while (end < last && entries < VALUES_PER_BATCH)
    entries += entriesOf(layout, matrix, indices[end++]);
  return end;
}

/** The part of a distance that a row adds by itself. */
export function offsetOf(layout: Layout, matrix: Matrix, row: number): number {
  if (layout.offsetPower === 0) return 0;
  const { data } = matrix;
  const end = rowStart(matrix, row + 1);
  const start = layout.isDirect ? endOfPanel(layout, matrix, row) : rowStart(matrix, row);
  let total = 0;
  if (layout.offsetPower === 2) {
    for (let entry = start; entry < end; entry++) total += data[entry] * data[entry];
  } else {
    for (let entry = start; entry < end; entry++) total += Math.abs(data[entry]);
  }
  return total;
}

/** Where a row's entries stop having a place in a panel. An inverted index has a place for all. */
function endOfPanel({ width, isInverted }: Layout, matrix: Matrix, row: number): number {
  const start = rowStart(matrix, row);
  let end = rowStart(matrix, row + 1);
  if (isInverted) return end;
  if (matrix.layout === "dense") return Math.min(end, start + width);
  while (end > start && matrix.indices[end - 1] >= width) end--;
  return end;
}

/** Writes a row's values `step` apart from `out[at]` on, each at its feature, zeros included. */
export function spreadRow(
  layout: Layout,
  matrix: Matrix,
  row: number,
  factor: number,
  out: FloatArray,
  at: number,
  step: number,
): void {
  const { data } = matrix;
  const start = rowStart(matrix, row);
  const count = endOfPanel(layout, matrix, row) - start;
  if (count < layout.width && step === 1) out.fill(0, at, at + layout.width);
  if (matrix.layout === "dense" || count === layout.width) {
    for (let k = 0; k < count; k++) out[at + k * step] = factor * data[start + k];
  } else {
    const { indices } = matrix;
    for (let k = start; k < start + count; k++) out[at + indices[k] * step] = factor * data[k];
  }
}

/**
 * Writes the rows from `indices[start]` up to `indices[end]` as a `Pivots` record, and returns its
 * address, which is good until the next call. Nothing is allocated in JavaScript.
 */
export function stagePivots(
  engine: Engine,
  layout: Layout,
  matrix: Matrix,
  indices: Int32Array,
  start: number,
  end: number,
): number {
  const { size, isFull, pivotFactor } = layout;
  const count = end - start;
  let capacity = 0;
  for (let i = start; i < end; i++) capacity += entriesOf(layout, matrix, indices[i]);
  const listBytes = isFull ? 0 : capacity * 4;
  const record = engine.pivots.reserve(
    RECORD_BYTES + (capacity + count) * size + (count + 1) * 4 + listBytes,
  );
  const valuesAt = record + RECORD_BYTES;
  const offsetsAt = valuesAt + capacity * size;
  const startsAt = offsetsAt + count * size;
  const featuresAt = startsAt + (count + 1) * 4;
  const { int32 } = engine.heap;
  const values = engine.heap.values(size);
  // `| 0` keeps indices in integer arithmetic; addresses themselves may pass 2^31.
  const firstValue = (valuesAt / size) | 0;
  const firstFeature = (featuresAt / 4) | 0;

  let used = 0;
  for (let i = 0; i < count; i++) {
    const row = indices[start + i];
    int32[startsAt / 4 + i] = used;
    values[offsetsAt / size + i] = offsetOf(layout, matrix, row);
    if (isFull) {
      spreadRow(layout, matrix, row, pivotFactor, values, firstValue + used, 1);
      used += layout.width;
    } else {
      used += listRow(layout, matrix, row, values, firstValue + used, int32, firstFeature + used);
    }
  }
  int32[startsAt / 4 + count] = used;

  int32[record / 4] = count;
  int32[record / 4 + 1] = Number(isFull);
  int32[record / 4 + 2] = startsAt;
  int32[record / 4 + 3] = featuresAt;
  int32[record / 4 + 4] = valuesAt;
  int32[record / 4 + 5] = offsetsAt;
  return record;
}

/** Writes a row's non-zeros and their features, and returns how many there are. */
function listRow(
  layout: Layout,
  matrix: Matrix,
  row: number,
  values: FloatArray,
  valueAt: number,
  features: Int32Array,
  featureAt: number,
): number {
  const { data } = matrix;
  const { pivotFactor } = layout;
  const columns = matrix.layout === "sparse" ? matrix.indices : undefined;
  const start = rowStart(matrix, row);
  const end = endOfPanel(layout, matrix, row);
  let count = 0;
  for (let entry = start; entry < end; entry++) {
    if (data[entry] === 0) continue;
    values[valueAt + count] = pivotFactor * data[entry];
    features[featureAt + count++] = columns ? columns[entry] : entry - start;
  }
  return count;
}
