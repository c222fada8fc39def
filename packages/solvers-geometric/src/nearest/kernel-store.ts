import {
  type KernelMatrix,
  type KernelRows,
  MaxMarginError,
  type SolverContext,
  type Workspace,
} from "@maxmargin/core";
import { RowCache, range, sum } from "@maxmargin/core/internal";

/** What a store needs from a solver's context. */
export type StoreHost = Pick<SolverContext, "workspace" | "cacheBytes" | "pace">;

// A step on a pair needs both its columns at once, whatever the user's limit on memory.
const PAIR = 2;
// The rough price in nanoseconds of reading one stored value.
const STORED_VALUE_COST = 0.4;

/**
 * The kernel among a problem's points, which it numbers with the positive class first. Columns are
 * cached, in a workspace that has room for the solver's own vectors as well.
 */
export class KernelStore {
  readonly matrix: KernelMatrix;
  readonly workspace: Workspace;
  /** The number of points. */
  readonly size: number;
  /** The problem's row for each point. */
  readonly order: Int32Array;
  /** The first point of the negative class. */
  readonly split: number;
  /** The target of each point, +1 or -1. */
  readonly signs: Float64Array;
  /** `K(i, i)` for each point. */
  readonly diagonal: Float64Array;

  readonly #host: StoreHost;
  readonly #rows: KernelRows;
  readonly #cache: RowCache;
  readonly #starts: Int32Array;
  readonly #factors: Float64Array;
  readonly #sums: Float64Array;

  /** `bytes` is the room to leave in the workspace. The matrix is in float64. */
  constructor(matrix: KernelMatrix, targets: Float64Array, host: StoreHost, bytes: number) {
    const size = targets.length;
    const positives = range(size).filter((row) => targets[row] > 0);
    this.matrix = matrix;
    this.size = size;
    this.split = positives.length;
    this.order = Int32Array.from([...positives, ...range(size).filter((row) => targets[row] < 0)]);
    this.diagonal = this.arrange(matrix.diagonal());
    if (!this.diagonal.every(Number.isFinite)) throw kernelFailure();

    const columns = Math.max(PAIR, Math.min(size, Math.floor(host.cacheBytes / (8 * size))));
    this.#host = host;
    this.workspace = host.workspace(bytes + 8 * size * (columns + 4));
    this.signs = this.vector().fill(1).fill(-1, this.split);
    this.#starts = this.workspace.int32(columns);
    this.#factors = this.workspace.float64(columns);
    this.#sums = this.vector();
    this.#rows = matrix.rows(this.order);
    const storage = this.workspace.kernelValues("float64", columns * size);
    this.#cache = new RowCache(this.#rows, size, storage);
  }

  /** A new workspace array with a zero for each point. */
  vector(): Float64Array {
    return this.workspace.float64(this.size);
  }

  /** Values by the problem's rows, put in the order of the points. */
  arrange(byRow: Float64Array): Float64Array {
    return Float64Array.from(this.order, (row) => byRow[row]);
  }

  /** The total of the lighter class, for weights of the points. */
  lighterClass(weights: Float64Array): number {
    return Math.min(sum(weights.subarray(0, this.split)), sum(weights.subarray(this.split)));
  }

  /** The problem's rows for some points. */
  rowsOf(points: readonly number[]): Int32Array {
    const rows = new Int32Array(points.length);
    for (let c = 0; c < points.length; c++) rows[c] = this.order[points[c]];
    return rows;
  }

  /** The signed coefficient of each of the problem's rows, for weights of the points times `scale`. */
  coefficients(weights: Float64Array, scale: number): Float64Array {
    const byRow = new Float64Array(this.size);
    for (let i = 0; i < this.size; i++) byRow[this.order[i]] = this.signs[i] * weights[i] * scale;
    return byRow;
  }

  /** One point's column. It stays valid until two more have been asked for. */
  column(point: number): Promise<ArrayLike<number>> {
    return this.#cache.row(this.order[point]);
  }

  /** Adds `sum_c factors[c] K(i, points[c])` to `out[i]`, negated from point `flipAt` on. */
  async add(
    points: readonly number[],
    factors: readonly number[],
    out: Float64Array,
    flipAt: number,
  ): Promise<void> {
    const { vectors } = this.workspace;
    const cache = this.#cache;
    const rows = this.rowsOf(points);
    const head = out.subarray(0, flipAt);
    const tail = out.subarray(flipAt);
    if (rows.length > (this.matrix.isWorthCaching ? cache.capacity : PAIR)) {
      await this.#rows.expand(rows, Float64Array.from(factors), this.#sums.fill(0));
      vectors.addScaled(1, this.#sums, head);
      vectors.addScaled(-1, this.#sums.subarray(flipAt), tail);
      return;
    }
    await cache.fetch(rows);
    const starts = this.#starts.subarray(0, rows.length);
    for (let c = 0; c < rows.length; c++) {
      starts[c] = cache.startOf(rows[c]);
      this.#factors[c] = factors[c];
    }
    vectors.addRows(cache.storage, starts, this.#factors, head);
    for (let c = 0; c < rows.length; c++) {
      starts[c] += flipAt;
      this.#factors[c] = -factors[c];
    }
    vectors.addRows(cache.storage, starts, this.#factors, tail);
    await this.#host.pace(rows.length * this.size * STORED_VALUE_COST);
  }
}

/** The error for kernel values that are not finite. */
export function kernelFailure(): MaxMarginError {
  return new MaxMarginError(
    "NUMERICAL_FAILURE",
    "The kernel overflows, or is not a number, on this data. Scale the features (scale: true).",
  );
}
