import type {
  Kernel,
  MachineContext,
  MachineState,
  Row,
  VectorFunction,
  Workspace,
} from "@maxmargin/core";
import { matrixOfRows, PANEL_ROWS, rowsOf } from "@maxmargin/core/kit";
import {
  fitsFloat32,
  hasFewFeatures,
  LAYOUT,
  layoutFor,
  offsetOf,
  widest,
  widthOf,
} from "./layout.ts";
import { Store, type StoreSize } from "./store.ts";

/** What a bank takes from its owner's context. */
type BankContext = Pick<MachineContext, "workspace" | "pace" | "countKernelValues">;

/** How a bank is set up. */
export interface BankOptions<Name extends string> {
  /** The numbers that each vector carries along. */
  readonly columns: readonly Name[];
  /** The memory for cached rows of kernel values, which may fall with time. Default: two rows. */
  cacheBytes?(): number;
  /** How many rows from outside the bank are worth caching besides its own. */
  readonly outsideRows?: number;
  readonly saved?: MachineState;
}

interface CachedRow {
  readonly values: Float64Array;
  stamp: number;
}

const FIRST_CAPACITY = 4 * PANEL_ROWS;
// The rough price in nanoseconds of a kernel value, and of each non-zero in each layout.
const VALUE_COST = 3;
const FEATURE_COSTS = [0.25, 1.5, 8];

/**
 * A set of vectors that keeps changing, with float64 kernel values against them. A cached row is
 * brought up to date panel by panel, and is then bit for bit what a fresh one would be. Every array
 * that it hands out lies in `workspace`, and is good until the next `add` or `replace`.
 */
export class Bank<Name extends string> {
  readonly rows: Row[] = [];
  readonly #kernel: Kernel;
  readonly #context: BankContext;
  readonly #options: BankOptions<Name>;
  readonly #cache = new Map<Row, CachedRow>();
  #store!: Store;
  #whole = new Map<Name, Float64Array>();
  #views: Record<string, Float64Array> | undefined;
  #scratch!: Float64Array;
  #freeRows: Float64Array[] = [];
  #work = 0;

  constructor(kernel: Kernel, context: BankContext, options: BankOptions<Name>) {
    this.#kernel = kernel;
    this.#context = context;
    this.#options = options;
    const { saved, columns } = options;
    const rows = saved ? (saved.rows?.vectors ?? rowsOf(saved.matrices.vectors)) : [];
    this.#rebuild({
      capacity: Math.ceil(rows.length / FIRST_CAPACITY + 1) * FIRST_CAPACITY,
      width: widest(rows),
      layout: saved?.numbers.layout ?? LAYOUT.panels,
      isNarrow: rows.every(fitsFloat32),
      isByFeature: rows.every(hasFewFeatures),
    });
    for (const row of rows) this.#place(this.size, row, offsetOf(kernel, row));
    if (saved) for (const name of columns) this.columns[name].set(saved.arrays[name]);
  }

  get size(): number {
    return this.rows.length;
  }

  get workspace(): Workspace {
    return this.#store.workspace;
  }

  /** Room for a number for each vector, which the bank itself never uses. */
  get spare(): Float64Array {
    return this.#store.columns[this.#options.columns.length + 1].subarray(0, this.size);
  }

  /** Each column, with a number for each vector. */
  get columns(): Record<Name, Float64Array> {
    if (!this.#views) {
      this.#views = {};
      for (const [name, whole] of this.#whole) this.#views[name] = whole.subarray(0, this.size);
    }
    return this.#views;
  }

  /** Adds a vector whose columns are 0, and returns its slot. */
  add(row: Row): number {
    const slot = this.size;
    this.replace(slot, row);
    for (const whole of this.#whole.values()) whole[slot] = 0;
    return slot;
  }

  /** Puts another vector in a slot, and leaves its columns as they are. */
  replace(slot: number, row: Row): void {
    const old = this.#store.size;
    const offset = offsetOf(this.#kernel, row);
    const layout = Math.max(old.layout, layoutFor(this.#kernel, row, offset));
    const isWider = widthOf(row) > old.width && layout !== LAYOUT.pairwise;
    const isNarrow = old.isNarrow && fitsFloat32(row);
    const isOverBudget = old.cachedRows > 2 * this.#affordableRows(old.capacity);
    if (
      slot === old.capacity ||
      isWider ||
      isOverBudget ||
      layout > old.layout ||
      isNarrow !== old.isNarrow
    ) {
      const capacity = slot === old.capacity ? 2 * slot : old.capacity;
      const width = isWider ? Math.max(widthOf(row), Math.ceil(1.25 * old.width)) : old.width;
      this.#rebuild({ capacity, width, layout, isNarrow, isByFeature: hasFewFeatures(row) });
    }
    this.#place(slot, row, offset);
  }

  /** Takes a vector out. The last one moves into its slot. */
  remove(slot: number): void {
    const last = this.size - 1;
    this.forget(this.rows[slot]);
    if (slot < last) this.#place(slot, this.rows[last], this.#store.offsets[last]);
    for (const whole of this.#whole.values()) whole[slot] = whole[last];
    this.rows.pop();
    this.#views = undefined;
  }

  /** The row's kernel value with each vector, in an array that the next call overwrites. */
  values(row: Row): Float64Array {
    this.#refresh(row, -1, this.#scratch);
    return this.#scratch;
  }

  /** The row's kernel value with itself. */
  own(row: Row): number {
    return this.#store.value(row, row);
  }

  /** Like `values`, from the cache. The two rows that were asked for last are always in it. */
  cached(row: Row): Float64Array {
    const entry = this.#cache.get(row) ?? { values: this.#takeFreeRow(), stamp: -1 };
    this.#cache.delete(row);
    this.#cache.set(row, entry);
    if (entry.stamp < this.#store.clock) this.#refresh(row, entry.stamp, entry.values);
    entry.stamp = this.#store.clock;
    return entry.values;
  }

  /** Frees a row's place in the cache. */
  forget(row: Row): void {
    const entry = this.#cache.get(row);
    if (entry) this.#freeRows.push(entry.values);
    this.#cache.delete(row);
  }

  /** `sum_i column[i] * values[i]`. */
  weigh(values: Float64Array, column: Name): number {
    return this.workspace.vectors.dot(values, this.columns[column]);
  }

  /** Declares the kernel work since the last call, and this many passes over the vectors. */
  pace(passes: number): Promise<void> | undefined {
    const work = this.#work + passes * (this.size + 200);
    this.#work = 0;
    return this.#context.pace(work);
  }

  /** The vectors with these coefficients, less those whose coefficient is 0. */
  toFunction(coefficients: Float64Array, bias: number, features: number): VectorFunction {
    const vectors = matrixOfRows(
      this.rows.filter((_, i) => coefficients[i] !== 0),
      features,
    );
    return { shape: "expansion", vectors, coefficients: coefficients.filter((a) => a !== 0), bias };
  }

  /** The bank as a machine's state, with the machine's own parts added. */
  state({ matrices, arrays, numbers }: Partial<MachineState>): MachineState {
    return {
      matrices: { ...matrices },
      rows: { vectors: this.rows },
      arrays: { ...this.columns, ...arrays },
      numbers: { layout: this.#store.size.layout, ...numbers },
    };
  }

  #place(slot: number, row: Row, offset: number): void {
    if (slot === this.size) this.#views = undefined;
    this.rows[slot] = row;
    this.#store.write(slot, row, offset);
  }

  #refresh(row: Row, since: number, out: Float64Array): void {
    const count = this.#store.refresh(this.rows, row, since, out);
    this.#context.countKernelValues(count);
    this.#work += count * (VALUE_COST + FEATURE_COSTS[this.#store.size.layout] * row.values.length);
  }

  #takeFreeRow(): Float64Array {
    const affordable = this.#affordableRows(this.#store.size.capacity);
    for (const oldest of this.#cache.keys()) {
      if (this.#freeRows.length > 0 && this.#cache.size < affordable) break;
      this.forget(oldest);
    }
    return this.#freeRows.splice(-1)[0];
  }

  #affordableRows(capacity: number): number {
    const { cacheBytes, outsideRows = 0 } = this.#options;
    return Math.max(
      2,
      Math.min(capacity + outsideRows, Math.floor((cacheBytes?.() ?? 0) / 8 / capacity)),
    );
  }

  #rebuild(size: Omit<StoreSize, "columns" | "cachedRows">): void {
    const { capacity } = size;
    const { columns } = this.#options;
    const lines = this.#affordableRows(capacity);
    const old: Store | undefined = this.#store;
    const store = new Store(this.#kernel, this.#context, {
      ...size,
      columns: columns.length + 2,
      cachedRows: lines,
    });
    for (const [slot, row] of this.rows.entries()) store.write(slot, row, old.offsets[slot]);
    for (const [c, name] of columns.entries()) {
      const whole = store.columns[c];
      whole.set(this.#whole.get(name) ?? []);
      this.#whole.set(name, whole);
    }
    this.#scratch = store.columns[columns.length];
    this.#freeRows = Array.from({ length: lines }, (_, i) =>
      store.cachedRows.subarray(i * capacity, (i + 1) * capacity),
    );
    this.#cache.clear();
    this.#views = undefined;
    this.#store = store;
    old?.workspace.release();
  }
}
