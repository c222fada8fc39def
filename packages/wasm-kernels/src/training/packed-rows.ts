import type { FloatArray, Points } from "@maxmargin/core";
import { expandByColumns, type SyncPackedRows } from "@maxmargin/core/internal";
import { COST } from "@maxmargin/core/kit";
import type { Layout } from "../kernels/layout.ts";
import type { Bands } from "../kernels/pack.ts";
import { batchEnd, type PivotWriter } from "../kernels/pivots.ts";
import type { Machine } from "./machine.ts";

const BLOCK_BYTES_PER_BATCH = 2 ** 19;
const MIN_PIVOTS_PER_BATCH = 32;

/** How one kernel is evaluated on bands of one layout. */
export interface Method {
  readonly name: "evaluate" | "evaluateIntegers";
  readonly layout: Pick<Layout, "size" | "cost" | "isFull" | "width">;
  /** The address of the `Formula` record, or of the table. */
  readonly formula: number;
  readonly writePivots: PivotWriter;
  /** If the export makes only measures: takes those of one column to its kernel values. */
  readonly finish?: (measures: FloatArray, out: FloatArray) => void;
}

/** Drives blocks and expansions of `count` packed rows, a batch of columns at a time. */
export function toPackedRows(
  machine: Machine,
  method: Method,
  { record, bands, padded, release }: Bands,
  count: number,
): SyncPackedRows {
  const { heap } = machine;
  const { name, layout, formula, finish } = method;
  const { size } = layout;

  function run(columns: Points, start: number, end: number, factors: number, out: number): void {
    const pivots = method.writePivots(columns, start, end);
    if (layout.isFull && end - start >= 4) {
      const room = machine.groups.reserve((end - start) * layout.width * size);
      machine.exports.groupPivots(size, pivots, layout.width, room);
    }
    const work = (end - start) * padded * layout.cost;
    machine.run(name, [size, record, pivots, formula, factors, out], bands, work);
  }

  /** Computes the columns in batches, and tells where in the heap's values each batch begins. */
  function eachBatch(
    columns: Points,
    take: (start: number, end: number, first: number) => void,
  ): void {
    const fitting = Math.floor(BLOCK_BYTES_PER_BATCH / (padded * size * 4)) * 4;
    for (let start = 0, end = 0; start < columns.indices.length; start = end) {
      end = batchEnd(layout, columns, start, Math.max(MIN_PIVOTS_PER_BATCH, fitting));
      const results = machine.results.reserve((end - start) * padded * size);
      run(columns, start, end, 0, results);
      take(start, end, results / size);
    }
  }

  const isWithin = (out: FloatArray): boolean => heap.holds(out) && out.BYTES_PER_ELEMENT === size;

  /** Copies a batch within the memory, so that threads share the first writes to a cache's pages. */
  function copyWithin(
    start: number,
    end: number,
    first: number,
    addressOf: (column: number) => number,
  ): void {
    const addresses = machine.coefficients.reserve(4 * (end - start));
    for (let c = start; c < end; c++) heap.int32[addresses / 4 + c - start] = addressOf(c);
    const args = [first * size, padded * size, count * size, addresses];
    machine.run("copyRuns", args, end - start, (end - start) * count * COST.pickedValue);
  }

  function block(columns: Points, out: readonly FloatArray[]): void {
    const isDirect = !finish && out.every(isWithin);
    eachBatch(columns, (start, end, first) => {
      if (isDirect) return copyWithin(start, end, first, (c) => out[c].byteOffset);
      const values = heap.values(size);
      for (let c = start, at = first; c < end; c++, at += padded) {
        if (finish) finish(values.subarray(at, at + count), out[c]);
        else out[c].set(values.subarray(at, at + count));
      }
    });
  }

  function flatBlock(columns: Points, out: FloatArray, stride: number): void {
    const { length } = columns.indices;
    if (isWithin(out) && stride === padded && out.length >= length * stride) {
      for (let start = 0, end = 0; start < length; start = end) {
        end = batchEnd(layout, columns, start, length);
        run(columns, start, end, 0, out.byteOffset + start * stride * size);
      }
      return;
    }
    eachBatch(columns, (start, end, first) => {
      if (isWithin(out))
        return copyWithin(start, end, first, (c) => out.byteOffset + c * stride * size);
      const values = heap.values(size);
      // Columns that lie no closer here than in `out` are closed up, and go over in one copy.
      const together = stride <= padded ? end - start : 1;
      for (let c = 1; c < together && stride < padded; c++) {
        values.copyWithin(first + c * stride, first + c * padded, first + c * padded + count);
      }
      for (let c = start, at = first; c < end; c += together, at += padded) {
        out.set(values.subarray(at, at + (together - 1) * stride + count), c * stride);
      }
    });
  }

  function expand(columns: Points, coefficients: Float64Array, out: Float64Array): void {
    const { length } = columns.indices;
    const sums = machine.results.reserve(padded * 8);
    const factors = machine.coefficients.reserve(length * 8);
    heap.float64.set(out.subarray(0, count), sums / 8);
    heap.float64.fill(0, sums / 8 + count, sums / 8 + padded);
    heap.float64.set(coefficients.subarray(0, length), factors / 8);
    for (let start = 0, end = 0; start < length; start = end) {
      end = batchEnd(layout, columns, start, length);
      run(columns, start, end, factors + start * 8, sums);
    }
    out.set(heap.float64.subarray(sums / 8, sums / 8 + count));
  }

  if (finish) return { block, expand: expandByColumns(block, count), release };
  return { block, flatBlock, expand, release };
}
