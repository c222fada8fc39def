import type { Points } from "@maxmargin/core";
import { roundUp } from "../memory.ts";
import { type Engine, TILE_BYTES } from "./engine.ts";
import type { Layout } from "./layout.ts";
import { addressIn, FIELD, type PivotWriter } from "./pivots.ts";

/** Rows in WASM memory. */
export interface Bands {
  /** The address of their `Rows` record. */
  readonly record: number;
  readonly bands: number;
  /** The number of rows, padded to whole bands. */
  readonly padded: number;
  release(): void;
}

/** Room for rows as panels. */
export interface Panels extends Pick<Bands, "record" | "padded"> {
  /** The address of the panels, and that of the rows' offsets. */
  readonly data: number;
  readonly offsets: number;
}

/** The size of one feature of a panel. */
export const PANEL_LINE_BYTES = 128;
const INDEX_HEADER_BYTES = 16;
const BUCKET_BYTES = 12;

/** Lays rows out as inverted indexes, or as panels that `fill` writes; see assembly/kernels/. */
export function packBands(
  engine: Engine,
  layout: Layout,
  points: Points,
  writePivots: PivotWriter,
  fill: (panels: Panels) => void,
): Bands {
  const { heap } = engine;
  const { size, width, isInverted, term, passes } = layout;
  const count = points.indices.length;
  // Bands of an index share the rows evenly, since padding costs as much as rows do.
  const bytes = Math.max(1, count) * size;
  const bandBytes = isInverted
    ? roundUp(bytes / Math.ceil(bytes / TILE_BYTES), PANEL_LINE_BYTES)
    : PANEL_LINE_BYTES;
  const bandRows = bandBytes / size;
  const bands = Math.ceil(count / bandRows);
  const padded = bands * bandRows;
  const data = heap.allocate(isInverted ? 4 * bands : padded * width * size);
  const offsets = heap.allocate(padded * size);
  const record = heap.store([
    Number(isInverted),
    term,
    width,
    bands,
    bandBytes,
    data,
    offsets,
    passes,
    0,
  ]);
  const owned = [record, data, offsets];
  heap.values(size).fill(0, offsets / size + count, offsets / size + padded);
  if (!isInverted) fill({ record, padded, data, offsets });
  for (let start = 0; isInverted && start < count; start += bandRows) {
    const rows = writePivots(points, start, Math.min(count, start + bandRows));
    copyOffsets(engine, size, rows, offsets + start * size);
    const index = buildIndex(engine, layout, rows);
    owned.push(index);
    heap.int32[data / 4 + start / bandRows] = index;
  }

  function release(): void {
    for (const address of owned) heap.free(address);
  }

  return { record, bands, padded, release };
}

/** Copies the offsets of the pivots at `rows` to an address. */
export function copyOffsets(engine: Engine, size: number, rows: number, address: number): void {
  const from = addressIn(engine, rows, FIELD.offsets) / size;
  const count = addressIn(engine, rows, FIELD.count);
  engine.heap.values(size).copyWithin(address / size, from, from + count);
}

function buildIndex(engine: Engine, layout: Layout, rows: number): number {
  const { heap, exports } = engine;
  const starts = addressIn(engine, rows, FIELD.starts) / 4;
  const ends = addressIn(engine, rows, FIELD.ends) / 4;
  const count = addressIn(engine, rows, FIELD.count);
  let entries = 0;
  for (let i = 0; i < count; i++) entries += heap.int32[ends + i] - heap.int32[starts + i];
  const buckets = 2 ** Math.ceil(Math.log2(4 + 1.5 * Math.min(entries, layout.width)));
  const index = heap.allocate(
    INDEX_HEADER_BYTES + buckets * BUCKET_BYTES + entries * 2 * layout.size,
  );
  exports.buildIndex(layout.size, rows, index, buckets, 1 / layout.pivotFactor);
  return index;
}
