import type {
  FloatArray,
  KernelMatrix,
  KernelRows,
  Precision,
  SolverContext,
  Workspace,
} from "@maxmargin/core";
import { bytesPerValue, type Dual, RowCache } from "@maxmargin/core/internal";
import { mapRows, type RowMap } from "./row-map.ts";

// Prices in nanoseconds for one value. Writing to a page for the first time costs as much as some
// ten cheap kernel values, so those are stored only in a small cache that is used again and again.
const CACHED_VALUE_COST = 0.15;
const PICKED_VALUE_COST = 1;
const COSTLY_VALUE = 4;
const SMALL_CACHE_BYTES = 16 * 2 ** 20;
const PACKING_COST_IN_COLUMNS = 60;

// Few problems keep moving more than this share of their rows.
const AMPLE_CACHE_SHARE = 1 / 8;
const MIN_CACHED_ROWS = 16;
const ROWS_PER_FETCH = 1024;
const GATHERED_VALUES = 8192;

function worthwhileBytes({ isWorthCaching, cost }: KernelMatrix): number {
  if (!isWorthCaching) return 0;
  return cost >= COSTLY_VALUE ? Infinity : SMALL_CACHE_BYTES;
}

/** Whether a solver asks for many rows at once, or for one at a time, which always pays to store. */
export type RowUse = "blocks" | "rows";

/** The kernel among the variables of a working set. */
export interface RowSource {
  readonly precision: Precision;
  /** The rough price of one value, in nanoseconds. */
  readonly cost: number;
  /** Writes the rows of the variables at these places of the set, `stride` apart. */
  fill(places: Int32Array, out: FloatArray, stride: number): Promise<void>;
  release(): void;
}

/** The kernel between the active variables and any problem row, stored where that pays. */
export class ActiveRows {
  readonly matrix: KernelMatrix;
  /** Whether these rows were set up for a device, which the matrix may have lost since. */
  readonly isRemote: boolean;
  /** The time spent, since the variables last changed, that fewer variables would have cut. */
  avoidableWork = 0;

  readonly #dual: Dual;
  readonly #rowCount: number;
  readonly #context: SolverContext;
  readonly #workspace: Workspace;
  readonly #cache: RowCache;
  readonly #sums: Float64Array;
  readonly #indices: Int32Array;
  readonly #starts: Int32Array;
  readonly #factors: Float64Array;
  readonly #gathered: FloatArray;
  #map: RowMap;
  #rows: KernelRows;
  #missesAtFocus = 0;

  constructor(
    dual: Dual,
    rowCount: number,
    ids: Int32Array,
    matrix: KernelMatrix,
    context: SolverContext,
    use: RowUse,
  ) {
    const size = bytesPerValue(matrix.precision);
    const worthwhile = use === "rows" ? Infinity : worthwhileBytes(matrix);
    const cacheBytes = Math.min(context.cacheBytes, worthwhile, rowCount * rowCount * size);
    const longest = Math.max(dual.row.length, GATHERED_VALUES);
    this.matrix = matrix;
    this.isRemote = matrix.isRemote;
    this.#dual = dual;
    this.#rowCount = rowCount;
    this.#context = context;
    this.#workspace = context.workspace(cacheBytes + 32 * longest);
    this.#sums = this.#workspace.float64(rowCount);
    this.#indices = this.#workspace.int32(Math.max(dual.row.length, ROWS_PER_FETCH));
    this.#starts = this.#workspace.int32(dual.row.length);
    this.#factors = this.#workspace.float64(ROWS_PER_FETCH);
    this.#gathered = this.#workspace.kernelValues(matrix.precision, longest);
    this.#map = mapRows(dual, rowCount, ids);
    this.#rows = matrix.rows(this.#map.rows);
    const storage = this.#workspace.kernelValues(matrix.precision, Math.floor(cacheBytes / size));
    this.#cache = new RowCache(this.#rows, rowCount, storage);
  }

  /** Whether updates go through the cache. Cheap values do only if all active rows would fit. */
  get #isCached(): boolean {
    const needed = this.matrix.cost >= COSTLY_VALUE ? MIN_CACHED_ROWS : this.#rows.count;
    return this.#cache.capacity >= needed;
  }

  /** Whether a row, once computed, is likely to be there when it is needed again. */
  get isMostlyStored(): boolean {
    return this.#isCached && this.#cache.capacity >= AMPLE_CACHE_SHARE * this.#rows.count;
  }

  /** What a change of variables would cost: packing again, and in the end the stored rows too. */
  get refocusWork(): number {
    const stored = Math.min(this.#cache.misses - this.#missesAtFocus, this.#cache.capacity);
    return (PACKING_COST_IN_COLUMNS + stored) * this.#rows.count * this.matrix.cost;
  }

  /** Turns to other variables. Stored rows survive if those are among the present ones. */
  focus(ids: Int32Array, isSubset: boolean): void {
    const before = this.#map.rows;
    this.#map = mapRows(this.#dual, this.#rowCount, ids);
    this.#rows.release();
    this.#rows = this.matrix.rows(this.#map.rows);
    this.avoidableWork = 0;
    this.#missesAtFocus = this.#cache.misses;
    if (!isSubset) {
      this.#cache.reset(this.#rows);
      return;
    }
    const kept = this.#indices.subarray(0, this.#rows.count);
    for (let from = 0, to = 0; to < kept.length; from++) {
      if (before[from] === this.#map.rows[to]) kept[to++] = from;
    }
    this.#cache.narrow(this.#rows, kept, this.#workspace);
  }

  /** Adds `sum_c factors[c] K(variable, rows[c])` to the score of each active variable. */
  async addTo(score: Float64Array, rows: Int32Array, factors: Float64Array): Promise<void> {
    const { slots } = this.#map;
    const sums = this.#sums.subarray(0, this.#rows.count);
    if (slots) sums.fill(0);
    else sums.set(score);
    if (this.#isCached) {
      await this.#addStored(rows, factors, sums);
    } else {
      await this.#rows.expand(rows, factors, sums);
      const columns = this.matrix.isWorthCaching ? rows.length : Math.min(rows.length, 16);
      this.avoidableWork += columns * sums.length * this.matrix.cost;
    }
    if (slots) for (let i = 0; i < slots.length; i++) score[i] += sums[slots[i]];
    else score.set(sums);
  }

  async #addStored(rows: Int32Array, factors: Float64Array, sums: Float64Array): Promise<void> {
    const cache = this.#cache;
    const batch = Math.min(cache.capacity, ROWS_PER_FETCH);
    const { evictions } = cache;
    for (let first = 0; first < rows.length; first += batch) {
      const part = rows.subarray(first, first + batch);
      await cache.fetch(part);
      const starts = this.#indices.subarray(0, part.length);
      for (let c = 0; c < part.length; c++) starts[c] = cache.startOf(part[c]);
      this.#factors.set(factors.subarray(first, first + batch));
      this.#workspace.vectors.addRows(cache.storage, starts, this.#factors, sums);
    }
    const reading = rows.length * sums.length * CACHED_VALUE_COST;
    this.avoidableWork += reading + (cache.evictions - evictions) * sums.length * this.matrix.cost;
    await this.#context.pace(reading);
  }

  /** Sets `out[j]` to the kernel value of the variables at `position` and `j`. */
  async copyRow(position: number, out: FloatArray): Promise<void> {
    const { rows, slots } = this.#map;
    const row = rows[slots ? slots[position] : position];
    const values = this.#cache.peek(row) ?? (await this.#computeRow(row));
    if (slots) for (let j = 0; j < slots.length; j++) out[j] = values[slots[j]];
    else out.set(values);
  }

  async #computeRow(row: number): Promise<FloatArray> {
    if (this.#cache.capacity > 0) return this.#cache.row(row);
    const values = this.#gathered.subarray(0, this.#rows.count);
    await this.#rows.block(Int32Array.of(row), [values]);
    return values;
  }

  /** The kernel among the variables at these rising positions. Use it before these rows change. */
  among(positions: Int32Array): RowSource {
    const { rows, slots } = this.#map;
    const { precision, cost } = this.matrix;
    const size = positions.length;
    const places = this.#indices.subarray(0, size);
    const members = new Int32Array(size);
    for (let k = 0; k < size; k++) {
      places[k] = slots ? slots[positions[k]] : positions[k];
      members[k] = rows[places[k]];
    }
    const isAll = size === rows.length && !slots && !this.isRemote;
    const packed = isAll ? this.#rows : this.matrix.localRows(members);
    const fill = async (wanted: Int32Array, out: FloatArray, stride: number): Promise<void> => {
      const columns = new Int32Array(wanted.length);
      const starts = this.#starts.subarray(0, wanted.length);
      const missing: number[] = [];
      for (let k = 0; k < wanted.length; k++) {
        columns[k] = members[wanted[k]];
        // Picking a stored value costs about as much as computing a cheap one.
        starts[k] = cost > PICKED_VALUE_COST ? this.#cache.use(columns[k]) : -1;
        if (starts[k] < 0) missing.push(k);
      }
      if (missing.length === wanted.length) return packed.block(columns, out, stride);
      this.#pickStored(starts, places, out, stride);
      if (missing.length === 0) return;
      const targets = missing.map((k) => out.subarray(k * stride, k * stride + size));
      await packed.block(new Int32Array(missing.map((k) => columns[k])), targets);
    };
    return { precision, cost, fill, release: () => isAll || packed.release() };
  }

  /** The cache is in another workspace than `out`, so stored values pass through a buffer. */
  #pickStored(starts: Int32Array, places: Int32Array, out: FloatArray, stride: number): void {
    const batch = Math.floor(this.#gathered.length / stride);
    for (let first = 0; first < starts.length; first += batch) {
      const part = starts.subarray(first, first + batch);
      this.#workspace.vectors.gatherRows(this.#cache.storage, part, places, this.#gathered, stride);
      out.set(this.#gathered.subarray(0, part.length * stride), first * stride);
    }
  }

  release(): void {
    this.#rows.release();
    this.#workspace.release();
  }
}
