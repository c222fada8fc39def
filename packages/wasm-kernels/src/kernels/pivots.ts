import type { FloatArray, Matrix, Points } from "@maxmargin/core";
import { rowStart } from "@maxmargin/core/kit";
import type { Engine } from "./engine.ts";
import type { Scratch } from "./heap.ts";
import type { Layout } from "./layout.ts";

// A batch of pivots should stay in the second-level cache while the rows stream past it.
const VALUES_PER_BATCH = 2 ** 16;
/** The size of a `Pivots` record, padded so that doubles can follow. */
export const RECORD_BYTES = 48;

/** The place of each field in a `Pivots` record of assembly/kernels/records.ts. */
export const FIELD = {
  count: 0,
  isFull: 1,
  starts: 2,
  ends: 3,
  features: 4,
  values: 5,
  offsets: 6,
  groups: 7,
  norms: 8,
};

/** Writes some points as a `Pivots` record, and returns its address, good until the next call. */
export type PivotWriter = (points: Points, start: number, end: number) => number;

/** The address, or the count, that a field of a `Pivots` record holds. */
export function addressIn({ heap }: Engine, record: number, field: number): number {
  return heap.int32[record / 4 + field] >>> 0;
}

/**
 * Lays out a record for `count` pivots with so many values and features in all, and returns its
 * address. Each pivot ends where the next starts.
 */
export function reservePivots(
  { heap }: Engine,
  scratch: Scratch,
  size: number,
  count: number,
  values: number,
  features: number,
): number {
  const record = scratch.reserve(
    RECORD_BYTES + (values + count) * size + (count + 1 + features) * 4,
  );
  const offsets = record + RECORD_BYTES + values * size;
  const starts = offsets + count * size;
  const { int32 } = heap;
  const first = record / 4;
  int32[first + FIELD.count] = count;
  int32[first + FIELD.isFull] = Number(features < values);
  int32[first + FIELD.starts] = starts;
  int32[first + FIELD.ends] = starts + 4;
  int32[first + FIELD.features] = starts + (count + 1) * 4;
  int32[first + FIELD.values] = record + RECORD_BYTES;
  int32[first + FIELD.offsets] = offsets;
  int32[first + FIELD.groups] = 0;
  return record;
}

type Shape = Pick<Layout, "isFull" | "width">;

function entriesOf(layout: Shape, matrix: Matrix, row: number): number {
  return layout.isFull ? layout.width : rowStart(matrix, row + 1) - rowStart(matrix, row);
}

/** Where the batch that begins at `start` ends. It has at least one pivot and at most `most`. */
export function batchEnd(
  layout: Shape,
  { matrix, indices }: Points,
  start: number,
  most: number,
  values = VALUES_PER_BATCH,
): number {
  const last = Math.min(indices.length, start + Math.max(1, most));
  let end = start;
  let entries = 0;
  while (end < last && (entries < values || (end - start) % 4 > 0))
    entries += entriesOf(layout, matrix, indices[end++]);
  return end;
}

/** The part of a distance that a row adds by itself. */
function offsetOf(layout: Layout, matrix: Matrix, row: number): number {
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

/** Writes a row's values from `out[at]` on, each at its feature, zeros included. */
function spreadRow(layout: Layout, matrix: Matrix, row: number, out: FloatArray, at: number): void {
  const { data } = matrix;
  const { pivotFactor, width } = layout;
  const start = rowStart(matrix, row);
  const count = endOfPanel(layout, matrix, row) - start;
  if (matrix.layout === "dense") {
    for (let k = 0; k < count; k++) out[at + k] = pivotFactor * data[start + k];
    for (let k = count; k < width; k++) out[at + k] = 0;
  } else {
    const { indices } = matrix;
    for (let k = 0; k < width; k++) out[at + k] = 0;
    for (let k = start; k < start + count; k++) out[at + indices[k]] = pivotFactor * data[k];
  }
}

/** Makes the {@link PivotWriter} that copies points into `scratch`. Nothing is allocated in JavaScript. */
export function copyingWriter(
  engine: Engine,
  layout: Layout,
  scratch = engine.pivots,
): PivotWriter {
  const { size, isFull } = layout;
  return ({ matrix, indices }, start, end) => {
    const count = end - start;
    let capacity = 0;
    for (let i = start; i < end; i++) capacity += entriesOf(layout, matrix, indices[i]);
    const record = reservePivots(engine, scratch, size, count, capacity, isFull ? 0 : capacity);
    const { int32 } = engine.heap;
    const values = engine.heap.values(size);
    // `| 0` keeps indices in integer arithmetic; addresses themselves may pass 2^31.
    const starts = (addressIn(engine, record, FIELD.starts) / 4) | 0;
    const offsets = (addressIn(engine, record, FIELD.offsets) / size) | 0;
    const firstValue = (addressIn(engine, record, FIELD.values) / size) | 0;
    const firstFeature = (addressIn(engine, record, FIELD.features) / 4) | 0;
    let used = 0;
    for (let i = 0; i < count; i++) {
      const row = indices[start + i];
      int32[starts + i] = used;
      values[offsets + i] = offsetOf(layout, matrix, row);
      if (isFull) spreadRow(layout, matrix, row, values, firstValue + used);
      used += isFull
        ? layout.width
        : listRow(layout, matrix, row, values, firstValue + used, int32, firstFeature + used);
    }
    int32[starts + count] = used;
    return record;
  };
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
