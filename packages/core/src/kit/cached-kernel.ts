import type { FloatArray } from "../base/matrix.ts";
import { pick, pickIndices } from "../base/pick.ts";
import { COST } from "../compute/costs.ts";
import type { Precision } from "../contracts/kernel.ts";
import type { KernelMatrix, KernelRows } from "../contracts/kernel-matrix.ts";
import type { SolverContext } from "../contracts/plugins.ts";
import { bytesPerValue } from "../contracts/workspace.ts";
import { HalfCache } from "./half-cache.ts";
import { RowCache } from "./row-cache.ts";
import { room, type WorkArrays } from "./work-arrays.ts";

// More rows than this in one call would only hold up timers.
const ROWS_PER_FETCH = 1024;
// Picked values pass through a buffer that stays in the processor's cache.
const PICKED_VALUES = 8192;

/** The sizes of a {@link CachedKernel}. */
export interface CacheSize {
  /** The width of a kernel value. */
  readonly precision: Precision;
  /** The most values that a row has. */
  readonly length: number;
  /** How many points there are to ask about. */
  readonly points: number;
  /** The most memory that stored rows may take. */
  readonly bytes: number;
  /** Whether to make room for `storeHalf`. Default: no. */
  readonly mayHalve?: boolean;
}

function arraysFor({ precision, length, points, bytes, mayHalve }: CacheSize) {
  const longest = Math.max(length, PICKED_VALUES);
  const stored = Math.min(length * points, Math.floor(bytes / bytesPerValue(precision)));
  return {
    points,
    starts: room.int32(ROWS_PER_FETCH),
    factors: room.float64(ROWS_PER_FETCH),
    positions: room.int32(longest),
    picked: room.values(precision, longest),
    storage: room.values(precision, stored),
    half: HalfCache.arrays(mayHalve ? points : 0, precision),
  };
}

/**
 * Kernel rows, of which the most recently used are stored. A point's row holds its kernel values
 * with a fixed list of other points. Await each call before making the next.
 *
 * @example
 * const size = { precision: matrix.precision, length: n, points: n, bytes: context.cacheBytes };
 * const { scores, cache } = allocate(context, { scores: room.float64(n), cache: CachedKernel.arrays(size) });
 * const kernel = new CachedKernel(matrix.rows(), cache, context);
 * await kernel.add(Int32Array.of(7), Float64Array.of(0.5), scores);
 */
export class CachedKernel {
  /** Declares its work arrays. */
  static readonly arrays = arraysFor;

  readonly #arrays: WorkArrays<typeof arraysFor>;
  readonly #host: Pick<SolverContext, "pace">;
  readonly #cache: RowCache;
  #rows: KernelRows;
  #half: HalfCache | undefined;

  /** Takes over `rows`, which compute what is not stored. */
  constructor(
    rows: KernelRows,
    arrays: WorkArrays<typeof arraysFor>,
    host: Pick<SolverContext, "pace">,
  ) {
    this.#arrays = arrays;
    this.#host = host;
    this.#rows = rows;
    this.#cache = new RowCache(rows, arrays.points, arrays.storage);
  }

  /** What computes the rows. */
  get rows(): KernelRows {
    return this.#rows;
  }

  /** How many rows can be stored. */
  get capacity(): number {
    return this.#cache.capacity;
  }

  /** How many rows have been computed and stored. */
  get misses(): number {
    return this.#cache.misses;
  }

  /** How many rows have been dropped for lack of room, since the last `refocus`. */
  get evictions(): number {
    return this.#cache.evictions;
  }

  /** While half of the matrix is stored: how many values it holds, and how many found no room. */
  get half(): { readonly stored: number; readonly unstored: number } | undefined {
    return this.#half;
  }

  /**
   * Uses the symmetry of the kernel among `points`, which must be what its rows cover, to hold up to
   * twice as many rows. Call it first. Until the next `refocus`, only `add` and `block` may be used,
   * on those points, and nothing is evicted.
   */
  storeHalf(matrix: KernelMatrix, points: Int32Array): void {
    const { storage, half } = this.#arrays;
    this.#half = new HalfCache(matrix, points, storage, half, this.#host);
  }

  /** Releases the rows that it has taken over. */
  release(): void {
    this.#half?.release();
    this.#half = undefined;
    this.#rows.release();
  }

  /** Whether a point's row is stored. */
  has(point: number): boolean {
    return this.#cache.startOf(point) >= 0;
  }

  /** Turns to other rows. Stored values survive if `kept` gives their rising positions in the old. */
  refocus(rows: KernelRows, kept?: Int32Array): void {
    this.release();
    this.#rows = rows;
    if (kept) this.#cache.narrow(rows, this.#staged(kept), this.#arrays.workspace);
    else this.#cache.reset(rows);
  }

  /** A point's row, in the workspace. One that is not stored is valid only until the next call. */
  async row(point: number, shouldStore = this.capacity > 0): Promise<FloatArray> {
    if (shouldStore || this.has(point)) return this.#cache.peek(point) ?? this.#cache.row(point);
    const values = this.#arrays.picked.subarray(0, this.#rows.count);
    await this.#rows.block(Int32Array.of(point), [values]);
    return values;
  }

  /** Stores the rows of at most `capacity` points. */
  fetch(points: Int32Array): Promise<void> {
    return this.#cache.fetch(points);
  }

  /**
   * Adds the rows of some points, each times its factor, to a workspace array. Rows that are missing
   * are stored on the way if `shouldStore`, and else summed as they are computed.
   */
  async add(
    points: Int32Array,
    factors: Float64Array,
    out: Float64Array,
    shouldStore = points.length <= this.capacity,
  ): Promise<void> {
    if (this.#half) return this.#half.add(points, factors, out);
    const { storage, workspace } = this.#arrays;
    const missing = await this.#eachStored(points, factors, shouldStore, (starts, weights) => {
      workspace.vectors.addRows(storage, starts, weights, out);
      return starts.length * out.length * COST.storedValue;
    });
    if (missing.points.length > 0) await this.#rows.expand(missing.points, missing.factors, out);
  }

  /** Like `add`, for the values at a few positions of the stored rows. Returns the other rows' terms. */
  addAt(
    positions: Int32Array,
    points: Int32Array,
    factors: Float64Array,
    out: Float64Array,
  ): Promise<{ points: Int32Array; factors: Float64Array }> {
    const { picked, workspace } = this.#arrays;
    const { length } = positions;
    return this.#eachStored(points, factors, false, (starts, weights) => {
      this.#eachPicked(starts, positions, length, (first, part) => {
        // These rows have been read, so their starts can point into the picked values instead.
        for (let k = 0; k < part.length; k++) part[k] = k * length;
        workspace.vectors.addRows(picked, part, weights.subarray(first), out);
      });
      return starts.length * length * COST.pickedValue;
    });
  }

  /** Like `pick`, but what is not stored is computed by `rest`, which covers just those positions. */
  async block(
    points: Int32Array,
    positions: Int32Array,
    rest: KernelRows,
    out: FloatArray,
    stride: number,
  ): Promise<void> {
    if (this.#half) return this.#half.fill(points, positions, out, stride);
    const missing = this.pick(points, positions, out, stride);
    if (missing.length === points.length) return rest.block(points, out, stride);
    if (missing.length === 0) return;
    const targets = missing.map((k) => out.subarray(k * stride, k * stride + positions.length));
    await rest.block(pickIndices(points, new Int32Array(missing)), targets);
  }

  /**
   * Copies the values at some positions of each point's row, laid out as by `KernelRows.block`.
   * Returns the places in `points` of the rows that are not stored, whose part of `out` is spoilt.
   */
  pick(
    points: Int32Array,
    positions: Int32Array,
    out: FloatArray | readonly FloatArray[],
    stride = positions.length,
  ): number[] {
    const { picked } = this.#arrays;
    const { length } = positions;
    const missing: number[] = [];
    for (let done = 0; done < points.length; done += ROWS_PER_FETCH) {
      const starts = this.#arrays.starts.subarray(0, points.length - done);
      for (let k = 0; k < starts.length; k++) {
        starts[k] = this.#cache.use(points[done + k]);
        if (starts[k] < 0) missing.push(done + k);
      }
      if (missing.length === done + starts.length) continue;
      this.#eachPicked(starts, positions, stride, (first, { length: count }) => {
        if (ArrayBuffer.isView(out)) {
          out.set(picked.subarray(0, (count - 1) * stride + length), (done + first) * stride);
          return;
        }
        for (let k = 0; k < count; k++) {
          out[done + first + k].set(picked.subarray(k * stride, k * stride + length));
        }
      });
    }
    return missing;
  }

  #staged(positions: Int32Array): Int32Array {
    this.#arrays.positions.set(positions);
    return this.#arrays.positions.subarray(0, positions.length);
  }

  /** Shows the stored rows among `points` to `use`, which returns its work. Returns the other rows. */
  async #eachStored(
    points: Int32Array,
    factors: Float64Array,
    shouldStore: boolean,
    use: (starts: Int32Array, factors: Float64Array) => number,
  ): Promise<{ points: Int32Array; factors: Float64Array }> {
    if (!shouldStore && this.misses === 0) return { points, factors };
    const { starts, factors: weights } = this.#arrays;
    const batch = shouldStore ? Math.min(this.capacity, ROWS_PER_FETCH) : ROWS_PER_FETCH;
    const missing: number[] = [];
    for (let first = 0; first < points.length; first += batch) {
      const part = points.subarray(first, first + batch);
      if (shouldStore) await this.#cache.fetch(part);
      let hits = 0;
      for (let c = 0; c < part.length; c++) {
        starts[hits] = this.#cache.use(part[c]);
        if (starts[hits] < 0) missing.push(first + c);
        else weights[hits++] = factors[first + c];
      }
      await this.#host.pace(use(starts.subarray(0, hits), weights));
    }
    const places = new Int32Array(missing);
    return { points: pickIndices(points, places), factors: pick(factors, places) };
  }

  /** Gathers the values at `positions`, `stride` apart, from as many rows at a time as fit the buffer. */
  #eachPicked(
    starts: Int32Array,
    positions: Int32Array,
    stride: number,
    use: (first: number, starts: Int32Array) => void,
  ): void {
    const { storage, picked, workspace } = this.#arrays;
    const staged = this.#staged(positions);
    const batch = Math.max(1, Math.floor(picked.length / Math.max(1, stride)));
    for (let first = 0; first < starts.length; first += batch) {
      const part = starts.subarray(first, first + batch);
      workspace.vectors.gatherRows(storage, part, staged, picked, stride);
      use(first, part);
    }
  }
}
