import type { Points } from "@maxmargin/core";
import { roundUp } from "../memory.ts";
import { type Engine, TILE_BYTES } from "./engine.ts";
import type { Layout } from "./layout.ts";
import { spreadMatrix } from "./loading.ts";
import { offsetOf, spreadRow, stagePivots } from "./pivots.ts";

/** Rows in WASM memory. */
export interface Bands {
  /** The address of their `Rows` record. */
  readonly record: number;
  readonly bands: number;
  /** The number of rows, padded to whole bands. */
  readonly padded: number;
  release(): void;
}

const PANEL_LINE_BYTES = 128;

/** Lays rows out as panels or as inverted indexes; assembly/kernels/ describes both. */
export function packBands(engine: Engine, layout: Layout, points: Points): Bands {
  const { heap } = engine;
  const { size, width, isInverted } = layout;
  const count = points.indices.length;
  const bandBytes = isInverted
    ? Math.min(TILE_BYTES, roundUp(Math.max(1, count) * size, PANEL_LINE_BYTES))
    : PANEL_LINE_BYTES;
  const bandRows = bandBytes / size;
  const bands = Math.ceil(count / bandRows);
  const padded = bands * bandRows;

  const indexes = isInverted ? buildIndexes(engine, layout, points, bandRows) : [];
  const data = isInverted ? heap.store(indexes) : heap.allocate(padded * width * size);
  const offsets = heap.allocate(padded * size);
  const record = heap.store([
    Number(isInverted),
    layout.term,
    width,
    bands,
    bandBytes,
    data,
    offsets,
  ]);
  const values = heap
    .values(size)
    .subarray(offsets / size, offsets / size + padded)
    .fill(0, count);
  if (!isInverted && isWholeMatrix(points)) {
    heap.values(size).fill(0, data / size, data / size + padded * width);
    spreadMatrix(engine, layout, points.matrix, record);
  } else {
    if (!isInverted) fillPanels(engine, layout, points, data);
    for (let i = 0; i < count; i++) values[i] = offsetOf(layout, points.matrix, points.indices[i]);
  }

  function release(): void {
    for (const address of [record, offsets, data, ...indexes]) heap.free(address);
  }

  return { record, bands, padded, release };
}

function isWholeMatrix({ matrix, indices }: Points): boolean {
  return indices.length === matrix.rows && indices.every((row, i) => row === i);
}

function fillPanels(
  engine: Engine,
  layout: Layout,
  { matrix, indices }: Points,
  address: number,
): void {
  const values = engine.heap.values(layout.size);
  const panelRows = PANEL_LINE_BYTES / layout.size;
  for (let first = 0; first < indices.length; first += panelRows) {
    const panel = (address / layout.size + first * layout.width) | 0;
    values.fill(0, panel, panel + panelRows * layout.width);
    for (let lane = 0; lane < panelRows && first + lane < indices.length; lane++) {
      spreadRow(layout, matrix, indices[first + lane], 1, values, panel + lane, panelRows);
    }
  }
}

const INDEX_HEADER_BYTES = 16;
const BUCKET_BYTES = 12;

function buildIndexes(
  engine: Engine,
  layout: Layout,
  { matrix, indices }: Points,
  bandRows: number,
): number[] {
  const { heap, exports } = engine;
  const unscaled: Layout = { ...layout, pivotFactor: 1 };
  const indexes: number[] = [];
  for (let start = 0; start < indices.length; start += bandRows) {
    const end = Math.min(indices.length, start + bandRows);
    const rows = stagePivots(engine, unscaled, matrix, indices, start, end);
    const starts = heap.int32[rows / 4 + 2] >>> 0;
    const entries = heap.int32[starts / 4 + end - start];
    const buckets = 2 ** Math.ceil(Math.log2(4 + 1.5 * Math.min(entries, matrix.cols)));
    const index = heap.allocate(
      INDEX_HEADER_BYTES + buckets * BUCKET_BYTES + entries * 2 * layout.size,
    );
    exports.buildIndex(layout.size, rows, index, buckets);
    indexes.push(index);
  }
  return indexes;
}
