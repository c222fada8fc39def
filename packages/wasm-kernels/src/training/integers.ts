// The driver of assembly/integers/, for data that lies on a lattice.

import type {
  KernelEvaluator,
  Matrix,
  PackedRows,
  Points,
  Precision,
  ScalarKernel,
} from "@maxmargin/core";
import { bytesPerValue, isNative } from "@maxmargin/core/internal";
import { storeFormula } from "../kernels/formula.ts";
import { Scratch } from "../kernels/heap.ts";
import { isTooSparse, passesFor, TERM } from "../kernels/layout.ts";
import { eachSlice } from "../kernels/loading.ts";
import { type Bands, PANEL_LINE_BYTES } from "../kernels/pack.ts";
import { addressIn, FIELD, type PivotWriter, reservePivots } from "../kernels/pivots.ts";
import type { Lattice } from "./lattice.ts";
import type { Machine } from "./machine.ts";
import { type Method, toPackedRows } from "./packed-rows.ts";
import { residentWriter } from "./resident.ts";

/** How the multiples of a lattice are stored. */
export interface Packing {
  readonly lattice: Lattice;
  readonly term: number;
  /** The base-2 logarithm of the features in one entry of a pivot. */
  readonly shift: 0 | 1 | 2;
  /** Entries in the average row. */
  readonly entries: number;
  /** The rough price of one kernel value, in nanoseconds. */
  readonly cost: number;
}

const MAX_BYTE = 127;
// An exact distance leaves only its own rounding to float32, and that of the exponential.
const DECAY_ERROR = 2 ** -23;

/** The densest packing that can hold a lattice of `cols` features and serve a kernel, if there is one. */
export function choosePacking(
  lattice: Lattice,
  kernel: ScalarKernel,
  cols: number,
  precision: Precision,
): Packing | undefined {
  const { longest, singles, pairs, fours } = lattice;
  const [least, most] = [lattice.least, lattice.most].map((size) => Math.floor(size + 0.5));
  const isShort = kernel.measure === "dot" ? longest <= 255 : longest <= MAX_BYTE;
  if (least === 0 && most === 1 && isShort && !isTooSparse(cols / 4, singles)) {
    return { lattice, term: TERM.bits, shift: 0, entries: singles, cost: 0.4 + 0.015 * singles };
  }
  const isProduct = kernel.measure !== "manhattan-distance" && isNative(kernel);
  if (!isProduct || precision === "float64" || isTooSparse(cols, singles)) return undefined;
  return least === 0 && most <= MAX_BYTE
    ? { lattice, term: TERM.bytes, shift: 2, entries: fours, cost: 0.8 + 0.08 * fours }
    : { lattice, term: TERM.shorts, shift: 1, entries: pairs, cost: 0.8 + 0.055 * pairs };
}

/** Writes all rows as a `Pivots` record of words in `scratch`, and makes the writer that points into it. */
export function storeRows(
  machine: Machine,
  { lattice: { floor, step }, shift, entries }: Packing,
  kernel: ScalarKernel,
  data: Matrix,
  scratch: Scratch,
): PivotWriter {
  const capacity = Math.ceil(entries * data.rows) + 1;
  const record = reservePivots(machine, scratch, 4, data.rows, capacity, capacity);
  const { heap, exports } = machine;
  heap.int32[addressIn(machine, record, FIELD.starts) / 4] = 0;
  eachSlice(machine, data, (slice) => exports.storeRows(slice, floor, step, shift, record));
  const offsets = addressIn(machine, record, FIELD.offsets) / 4;
  if (kernel.measure === "dot") heap.int32.fill(0, offsets, offsets + data.rows);
  return residentWriter(machine, record, 4);
}

/** The address of the kernel as a function of a measure of multiples: a table, or a formula. */
function storeKernel(
  { heap }: Machine,
  { term, lattice: { step, longest } }: Packing,
  kernel: ScalarKernel,
): number {
  const unit = kernel.measure === "manhattan-distance" ? step : step * step;
  if (term !== TERM.bits) return storeFormula(heap, kernel, unit);
  // An odd side keeps the table's lines from competing for the same places in a cache.
  const side = ((kernel.measure === "dot" ? longest : 2 * longest) + 1) | 1;
  const values = Float64Array.from({ length: side }, (_, measure) => kernel.value(measure * unit));
  const pairs = new Float64Array(2 + 2 * side * side);
  for (let pair = 0; pair < side * side; pair++) {
    pairs[2 + 2 * pair] = values[pair % side];
    pairs[3 + 2 * pair] = values[Math.floor(pair / side)];
  }
  const table = heap.store(pairs);
  heap.int32[table / 4] = side;
  return table;
}

/** How a kernel is evaluated against the pivots that `storeRows` has stored. Free its `formula`. */
export function integerMethod(
  machine: Machine,
  packing: Packing,
  kernel: ScalarKernel,
  { cols, precision }: { cols: number; precision: Precision },
  writePivots: PivotWriter,
): Method {
  const width = Math.ceil(cols / 2 ** packing.shift);
  return {
    name: "evaluateIntegers",
    layout: { size: bytesPerValue(precision), cost: packing.cost, isFull: false, width },
    formula: storeKernel(machine, packing, kernel),
    writePivots,
  };
}

/** Lays out stored rows as panels. `rows` is their `Pivots` record. */
export function packIntegers(
  machine: Machine,
  { term, entries }: Packing,
  kernel: ScalarKernel,
  width: number,
  rows: number,
): Bands {
  const { heap, exports } = machine;
  const isDistance = kernel.measure !== "dot";
  const laneBytes = term === TERM.bits ? 1 : 4;
  const count = addressIn(machine, rows, FIELD.count);
  const bands = Math.ceil((count * laneBytes) / PANEL_LINE_BYTES);
  const padded = (bands * PANEL_LINE_BYTES) / laneBytes;
  const panels = heap.allocate(bands * width * PANEL_LINE_BYTES);
  const offsets = heap.allocate(padded * laneBytes);
  exports.fillIntegers(term, rows, panels, width, isDistance ? -2 : 1);
  const first = addressIn(machine, rows, FIELD.offsets) / 4;
  const { buffer } = heap.int32;
  const lanes =
    laneBytes === 1
      ? new Uint8Array(buffer, offsets, padded)
      : new Int32Array(buffer, offsets, padded);
  lanes.fill(0, count).set(heap.int32.subarray(first, first + count));
  const added = isDistance || term === TERM.bits ? offsets : 0;
  const passes = passesFor(width, entries);
  const record = heap.store([0, term, width, bands, PANEL_LINE_BYTES, panels, added, passes, 0]);
  const release = (): void => {
    for (const address of [record, offsets, panels]) heap.free(address);
  };
  return { record, bands, padded, release };
}

/**
 * Evaluates a kernel among rows of the data in integers. Any other points, such as the vectors that
 * a solver makes, are left to `floats`.
 */
export function integerEvaluator(
  machine: Machine,
  packing: Packing,
  kernel: ScalarKernel,
  data: Matrix,
  precision: Precision,
  floats: KernelEvaluator,
): KernelEvaluator {
  const { heap } = machine;
  const { cost } = packing;
  const copy = new Scratch(heap, false);
  const writePivots = storeRows(machine, packing, kernel, data, copy);
  const method = integerMethod(
    machine,
    packing,
    kernel,
    { cols: data.cols, precision },
    writePivots,
  );
  const isOwn = ({ matrix }: Points): boolean => matrix.data === data.data;
  return {
    cost,
    error: kernel.formula?.name === "decay" ? DECAY_ERROR : undefined,
    isRemote: false,
    pack(rows) {
      if (!isOwn(rows)) return floats.pack(rows);
      const count = rows.indices.length;
      const bands = packIntegers(
        machine,
        packing,
        kernel,
        method.layout.width,
        writePivots(rows, 0, count),
      );
      const own = toPackedRows(machine, method, bands, count);
      let other: PackedRows | undefined;
      function rowsFor(columns: Points): PackedRows {
        if (isOwn(columns)) return own;
        other ??= floats.pack(rows);
        return other;
      }
      return {
        block: (columns, out) => rowsFor(columns).block(columns, out),
        flatBlock: isNative(kernel)
          ? (columns, out, stride) => rowsFor(columns).flatBlock?.(columns, out, stride)
          : undefined,
        expand: (columns, factors, out) => rowsFor(columns).expand(columns, factors, out),
        release() {
          own.release();
          other?.release();
        },
      };
    },
    release() {
      copy.release();
      heap.free(method.formula);
      floats.release?.();
    },
  };
}
