import {
  type FloatArray,
  type Kernel,
  type MachineContext,
  MaxMarginError,
  type Row,
  type Workspace,
} from "@maxmargin/core";
import {
  allocate,
  kernelValue,
  PANEL_ROWS,
  type PanelQuery,
  type Panels,
  room,
} from "@maxmargin/core/kit";
import { LAYOUT, offsetOf } from "./layout.ts";

/** The fixed dimensions of a store. */
export interface StoreSize {
  /** Room for vectors: a whole number of panels. */
  readonly capacity: number;
  readonly width: number;
  readonly layout: number;
  /** Whether every value so far is exact in float32, which halves the memory to stream. */
  readonly isNarrow: boolean;
  /** Whether queries list few features, so that each feature is best one long run over all panels. */
  readonly isByFeature: boolean;
  /** How many columns of `capacity` numbers the owner needs, and how many cached rows. */
  readonly columns: number;
  readonly cachedRows: number;
}

// A sparse query with its zeros written out. It is all zeros between calls, so one serves all stores.
let spread = new Float64Array(0);

/** Vectors in a backend's memory, of a fixed size, with the time at which each panel last changed. */
export class Store implements Panels {
  readonly workspace: Workspace;
  readonly size: StoreSize;
  readonly width: number;
  readonly stride: number;
  readonly values: FloatArray;
  readonly offsets: Float64Array;
  readonly stamps: Float64Array;
  /** The owner's arrays. */
  readonly columns: readonly Float64Array[];
  readonly cachedRows: Float64Array;
  /** The time of the last change. */
  clock = 0;
  readonly #kernel: Exclude<Kernel, { measure: "precomputed" }>;
  readonly #lineStride: number;
  readonly #query: PanelQuery;

  constructor(kernel: Kernel, context: Pick<MachineContext, "workspace">, size: StoreSize) {
    if (kernel.measure === "precomputed") {
      throw new MaxMarginError(
        "UNSUPPORTED",
        "Rows that come one at a time need a kernel that can be computed.",
      );
    }
    const { capacity, width, layout, isNarrow, isByFeature } = size;
    const cells = layout === LAYOUT.panels ? (capacity + PANEL_ROWS) * width : 0;
    const listed = layout === LAYOUT.panels ? width : 0;
    const { workspace, lines, factors, ...arrays } = allocate(context, {
      values: room.values(isNarrow ? "float32" : "float64", cells),
      offsets: room.float64(capacity),
      stamps: room.float64(capacity / PANEL_ROWS),
      lines: room.int32(listed),
      factors: room.float64(listed),
      columns: Array.from({ length: size.columns }, () => room.float64(capacity)),
      cachedRows: room.unwritten(size.cachedRows * capacity),
    });
    const isDecay = kernel.measure === "squared-distance" && kernel.formula?.name === "decay";
    this.workspace = workspace;
    this.size = size;
    this.width = width;
    this.stride = isByFeature ? PANEL_ROWS : PANEL_ROWS * width;
    // Runs that lay a power of two apart would compete for the same lines of the processor's cache.
    this.#lineStride = isByFeature ? capacity + PANEL_ROWS : PANEL_ROWS;
    this.values = arrays.values.fill(0);
    this.offsets = arrays.offsets;
    this.stamps = arrays.stamps;
    this.columns = arrays.columns;
    this.cachedRows = arrays.cachedRows;
    this.#kernel = kernel;
    this.#query = {
      lines,
      factors,
      count: 0,
      offset: 0,
      gamma: isDecay ? (kernel.formula?.gamma ?? 0) : 0,
    };
  }

  /** Puts a row, which is no wider than the store, in a slot. */
  write(slot: number, row: Row, offset: number): void {
    const { values, width } = this;
    const panel = Math.floor(slot / PANEL_ROWS);
    this.stamps[panel] = ++this.clock;
    this.offsets[slot] = offset;
    if (this.size.layout !== LAYOUT.panels) return;
    const first = panel * this.stride + (slot % PANEL_ROWS);
    for (let k = 0; k < width; k++) values[first + k * this.#lineStride] = 0;
    for (let k = 0; k < row.values.length; k++) {
      values[first + row.indices[k] * this.#lineStride] = row.values[k];
    }
  }

  /** One kernel value, by the definition. */
  value(a: Row, b: Row): number {
    return kernelValue(this.#kernel, a, b);
  }

  /** Updates `out[i] = K(rows[i], query)` where it changed after `since`. Returns how many values that took. */
  refresh(rows: readonly Row[], query: Row, since: number, out: Float64Array): number {
    const kernel = this.#kernel;
    if (kernel.measure === "rows" || this.size.layout === LAYOUT.pairwise) {
      return this.#update(rows.length, since, out, (i) => this.value(rows[i], query));
    }
    const isDistance = kernel.measure === "squared-distance";
    const factor = isDistance ? -2 : 1;
    const least = isDistance ? 0 : -Infinity;
    const offset = offsetOf(kernel, query);
    if (this.size.layout === LAYOUT.sparse) {
      this.#spread(query, factor);
      const count = this.#update(rows.length, since, out, (i) =>
        kernel.value(Math.max(least, offset + this.offsets[i] + this.#lookUp(rows[i]))),
      );
      this.#spread(query, 0);
      return count;
    }
    const panels = Math.ceil(rows.length / PANEL_ROWS);
    const listed = this.#list(query, factor, offset);
    const refreshed = this.workspace.panels.refresh(this, panels, since, listed, out);
    if (listed.gamma === 0 && kernel.formula?.name !== "identity") {
      this.#update(rows.length, since, out, (i) => kernel.value(Math.max(least, out[i])));
    }
    return Math.min(refreshed * PANEL_ROWS, rows.length);
  }

  #update(
    length: number,
    since: number,
    out: Float64Array,
    valueAt: (i: number) => number,
  ): number {
    let count = 0;
    for (let first = 0; first < length; first += PANEL_ROWS) {
      if (this.stamps[first / PANEL_ROWS] <= since) continue;
      const end = Math.min(first + PANEL_ROWS, length);
      for (let i = first; i < end; i++) out[i] = valueAt(i);
      count += end - first;
    }
    return count;
  }

  #list({ indices, values }: Row, factor: number, offset: number): PanelQuery {
    const query = this.#query;
    const { lines, factors } = query;
    let count = 0;
    for (let k = 0; k < values.length && indices[k] < this.width; k++) {
      if (values[k] === 0) continue;
      lines[count] = indices[k] * this.#lineStride;
      factors[count++] = factor * values[k];
    }
    query.count = count;
    query.offset = offset;
    return query;
  }

  #spread({ indices, values }: Row, factor: number): void {
    if (spread.length < this.width) spread = new Float64Array(this.width);
    for (let k = 0; k < values.length && indices[k] < this.width; k++) {
      spread[indices[k]] = factor * values[k];
    }
  }

  #lookUp({ indices, values }: Row): number {
    const factors = spread;
    let total = 0;
    for (let k = 0; k < values.length; k++) total += factors[indices[k]] * values[k];
    return total;
  }
}
