import type {
  FloatArray,
  KernelMatrix,
  Precision,
  SolverContext,
  Workspace,
} from "@maxmargin/core";
import { allocate, CachedKernel, COST, type Dual, pickIndices, room } from "@maxmargin/core/kit";
import { mapRows, type RowMap } from "./row-map.ts";

// Writing to a page for the first time costs as much as some ten cheap kernel values, so those are
// stored only in a small cache that is used again and again.
const SMALL_CACHE_BYTES = 16 * 2 ** 20;
const PACKING_COST_IN_COLUMNS = 60;

// Few problems keep moving more than this share of their rows.
const AMPLE_CACHE_SHARE = 1 / 8;
const MIN_CACHED_ROWS = 16;
// Half a matrix is read partly by columns, several times over, so its values must be costly. It
// never evicts, so most of the rows that move must fit. A smaller problem is one working set.
const MIN_HALVED_COST = 5 * COST.distantValue;
const MIN_HALVED_SHARE = 1 / 4;
const MIN_HALVED_ROWS = 2048;

function worthwhileBytes({ isWorthCaching, cost }: KernelMatrix): number {
  if (!isWorthCaching) return 0;
  return cost >= COST.costlyValue ? Infinity : SMALL_CACHE_BYTES;
}

/** Whether a solver asks for many rows at once, or for one at a time, which always pays to store. */
export type RowUse = "blocks" | "rows";

/** The kernel among the variables of a working set. */
export interface RowSource {
  readonly precision: Precision;
  /** The rough price of one value, in nanoseconds. It is 0 if all rows cost no more than a few. */
  readonly cost: number;
  /** On a device: starts the next `fill`, which must be of all rows, with the same `out` and `stride`. */
  start?(out: FloatArray, stride: number): Promise<void>;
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
  readonly #workspace: Workspace;
  readonly #cache: CachedKernel;
  readonly #sums: Float64Array;
  #map: RowMap;
  #missesAtFocus = 0;

  constructor(
    dual: Dual,
    rowCount: number,
    ids: Int32Array,
    matrix: KernelMatrix,
    context: SolverContext,
    use: RowUse,
  ) {
    const bytes = Math.min(context.cacheBytes, use === "rows" ? Infinity : worthwhileBytes(matrix));
    const mayHalve =
      use === "blocks" && matrix.cost >= MIN_HALVED_COST && rowCount > MIN_HALVED_ROWS;
    const size = {
      precision: matrix.precision,
      length: rowCount,
      points: rowCount,
      bytes,
      mayHalve,
    };
    const arrays = allocate(context, {
      sums: room.float64(rowCount),
      cache: CachedKernel.arrays(size),
    });
    this.matrix = matrix;
    this.isRemote = matrix.isRemote;
    this.#dual = dual;
    this.#rowCount = rowCount;
    this.#workspace = arrays.workspace;
    this.#sums = arrays.sums;
    this.#map = mapRows(dual, rowCount, ids);
    this.#cache = new CachedKernel(matrix.rows(this.#map.rows), arrays.cache, context);
    const share = this.#cache.capacity / this.#map.rows.length;
    if (mayHalve && share >= MIN_HALVED_SHARE && share < 1)
      this.#cache.storeHalf(matrix, this.#map.rows);
  }

  /** Whether updates go through the cache. Cheap values do only if all active rows would fit. */
  get #isCached(): boolean {
    const needed = this.matrix.cost >= COST.costlyValue ? MIN_CACHED_ROWS : this.#map.rows.length;
    return this.#cache.capacity >= needed;
  }

  /** Whether a row, once computed, is likely to be there when it is needed again. */
  get isMostlyStored(): boolean {
    return this.#isCached && this.#cache.capacity >= AMPLE_CACHE_SHARE * this.#map.rows.length;
  }

  /** What a change of variables would cost: packing again, and in the end the stored rows too. */
  get refocusWork(): number {
    if (this.#cache.half) return this.#cache.half.stored * this.matrix.cost;
    const stored = Math.min(this.#cache.misses - this.#missesAtFocus, this.#cache.capacity);
    return (PACKING_COST_IN_COLUMNS + stored) * this.#map.rows.length * this.matrix.cost;
  }

  /** Turns to other variables. Stored rows survive if those are among the present ones. */
  focus(ids: Int32Array, isSubset: boolean): void {
    const before = this.#map.rows;
    this.#map = mapRows(this.#dual, this.#rowCount, ids);
    const { rows } = this.#map;
    const kept = new Int32Array(isSubset ? rows.length : 0);
    for (let from = 0, to = 0; to < kept.length; from++) {
      if (before[from] === rows[to]) kept[to++] = from;
    }
    this.#cache.refocus(this.matrix.rows(rows), isSubset ? kept : undefined);
    this.avoidableWork = 0;
    this.#missesAtFocus = this.#cache.misses;
  }

  /** Adds `sum_c factors[c] K(variable, rows[c])` to the score of each active variable. */
  async addTo(score: Float64Array, rows: Int32Array, factors: Float64Array): Promise<void> {
    const { slots } = this.#map;
    const { cost, isWorthCaching } = this.matrix;
    const { evictions } = this.#cache;
    const sums = this.#sums.subarray(0, this.#map.rows.length);
    if (slots) sums.fill(0);
    else sums.set(score);
    await this.#cache.add(rows, factors, sums, this.#isCached);
    if (slots) for (let i = 0; i < slots.length; i++) score[i] += sums[slots[i]];
    else score.set(sums);
    const workPerRow = this.#isCached
      ? rows.length * COST.storedValue + (this.#cache.evictions - evictions) * cost
      : (isWorthCaching ? rows.length : Math.min(rows.length, 16)) * cost;
    const { half } = this.#cache;
    this.avoidableWork = half
      ? half.unstored * cost
      : this.avoidableWork + workPerRow * sums.length;
  }

  /** Sets `out[j]` to the kernel value of the variables at `position` and `j`. */
  async copyRow(position: number, out: FloatArray): Promise<void> {
    const { rows, slots } = this.#map;
    const values = await this.#cache.row(rows[slots ? slots[position] : position]);
    if (slots) for (let j = 0; j < slots.length; j++) out[j] = values[slots[j]];
    else out.set(values);
  }

  /** The kernel among the variables at these rising positions. Use it before these rows change. */
  among(positions: Int32Array): RowSource {
    const { rows, slots } = this.#map;
    const { precision, cost } = this.matrix;
    const size = positions.length;
    const places = slots ? pickIndices(slots, positions) : positions;
    const members = pickIndices(rows, places);
    if (this.isRemote) return remoteSource(this.matrix, members);
    const isAll = size === rows.length && !slots;
    const packed = isAll ? this.#cache.rows : this.matrix.localRows(members);
    const fill = async (wanted: Int32Array, out: FloatArray, stride: number): Promise<void> => {
      const columns = pickIndices(members, wanted);
      if (cost > COST.pickedValue) await this.#cache.block(columns, places, packed, out, stride);
      else await packed.block(columns, out, stride);
    };
    return { precision, cost, fill, release: () => isAll || packed.release() };
  }

  release(): void {
    this.#cache.release();
    this.#workspace.release();
  }
}

/** The kernel among some problem rows, from a device. Its rows all come in one round trip. */
function remoteSource(matrix: KernelMatrix, members: Int32Array): RowSource {
  const packed = matrix.rows(members);
  const rowsIn = (out: FloatArray, stride: number): FloatArray[] =>
    Array.from(members, (_, k) => out.subarray(k * stride, k * stride + members.length));
  return {
    precision: matrix.precision,
    cost: 0,
    start: async (out, stride) => packed.startBlock?.(members, rowsIn(out, stride)),
    fill: (_all, out, stride) => packed.block(members, rowsIn(out, stride)),
    release: packed.release,
  };
}
