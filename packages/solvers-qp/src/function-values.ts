import type {
  FloatArray,
  KernelMatrix,
  KernelRows,
  SolverContext,
  Workspace,
} from "@maxmargin/core";
import {
  type Dual,
  RowCache,
  range,
  reserveDoubles,
  rowCoefficients,
} from "@maxmargin/core/internal";
import { cacheBudget, ensureFinite } from "./limits.ts";

const TILE_ROWS = 16;

/** Rows whose coefficients have changed, with the changes. */
interface Changes {
  readonly rows: Int32Array;
  readonly factors: Float64Array;
}

/**
 * Keeps `K a` at a problem's rows up to date as coefficients move. Moves wait until the next update,
 * which reads the kernel rows that are cached and computes the others without storing them.
 */
export class FunctionValues {
  /** The values. After `updateSome`, only those asked for are right. */
  current: Float64Array;
  readonly matrix: KernelMatrix;

  readonly #workspace: Workspace;
  readonly #rows: KernelRows;
  readonly #cache: RowCache | undefined;
  readonly #complete: Float64Array;
  readonly #partial: Float64Array;
  readonly #line: Float64Array;
  readonly #tile: Float64Array;
  readonly #factors: Float64Array;
  readonly #starts: Int32Array;
  readonly #positions: Int32Array;
  readonly #tileStarts: Int32Array;
  readonly #waiting = new Map<number, number>();

  constructor(matrix: KernelMatrix, context: SolverContext, mayCache: boolean) {
    ensureFinite(matrix.diagonal());
    const rows = matrix.rows();
    const { count } = rows;
    const fitting = Math.min(count, Math.floor(cacheBudget(context) / (8 * count)));
    const cached = mayCache && matrix.isWorthCaching ? fitting : 0;
    const workspace = context.workspace(8 * count * (cached + TILE_ROWS + 5));
    this.matrix = matrix;
    this.#workspace = workspace;
    this.#rows = rows;
    if (cached > 0) {
      this.#cache = new RowCache(rows, count, reserveDoubles(workspace, cached * count));
    }
    this.#complete = workspace.float64(count);
    this.#partial = workspace.float64(count);
    this.#line = workspace.float64(count);
    this.#tile = reserveDoubles(workspace, TILE_ROWS * count);
    this.#factors = workspace.float64(count);
    this.#starts = workspace.int32(count);
    this.#positions = workspace.int32(count);
    this.#tileStarts = workspace.int32(TILE_ROWS);
    this.#tileStarts.set(range(TILE_ROWS).map((k) => k * count));
    this.current = this.#complete;
  }

  /** Whether the last update covered all rows. */
  get isComplete(): boolean {
    return this.current === this.#complete;
  }

  /** How many rows have moved since the last update of all. */
  get waiting(): number {
    return this.#waiting.size;
  }

  /** A whole kernel row, valid until the next call. It never evicts the `inUse` latest rows. */
  async row(row: number, inUse = 0): Promise<FloatArray> {
    const cache = this.#cache;
    if (cache && (inUse < cache.capacity || cache.startOf(row) >= 0)) return cache.row(row);
    await this.#rows.block(Int32Array.of(row), this.#line);
    return this.#line;
  }

  /** Caches a row, if there is room beside the `inUse` latest. */
  async keep(row: number, inUse: number): Promise<void> {
    if (this.#cache && inUse < this.#cache.capacity) await this.#cache.row(row);
  }

  /** Notes that a row's coefficient has changed. */
  move(row: number, change: number): void {
    if (change !== 0) this.#waiting.set(row, (this.#waiting.get(row) ?? 0) + change);
  }

  /** Brings all values up to date. */
  async update(): Promise<void> {
    const { hits, misses } = this.#lookUp();
    if (this.#cache) {
      const starts = this.#starts.subarray(0, hits);
      this.#workspace.vectors.addRows(this.#cache.storage, starts, this.#factors, this.#complete);
    }
    if (misses.rows.length > 0)
      await this.#rows.expand(misses.rows, misses.factors, this.#complete);
    this.#waiting.clear();
    this.current = this.#complete;
  }

  /** Brings the values of a few rows up to date. The moves still wait for the others. */
  async updateSome(rows: Int32Array): Promise<void> {
    const { vectors } = this.#workspace;
    const { hits, misses } = this.#lookUp();
    const positions = this.#positions.subarray(0, rows.length);
    const values = this.#line.subarray(0, rows.length);
    positions.set(rows);
    vectors.gather(this.#complete, positions, values);
    for (let first = 0; this.#cache && first < hits; first += TILE_ROWS) {
      const starts = this.#starts.subarray(first, Math.min(hits, first + TILE_ROWS));
      const tileStarts = this.#tileStarts.subarray(0, starts.length);
      vectors.gatherRows(this.#cache.storage, starts, positions, this.#tile, this.#rows.count);
      vectors.addRows(this.#tile, tileStarts, this.#factors.subarray(first), values);
    }
    if (misses.rows.length > 0) {
      const few = this.matrix.localRows(rows);
      await few.expand(misses.rows, misses.factors, values);
      few.release();
    }
    for (let k = 0; k < rows.length; k++) this.#partial[rows[k]] = values[k];
    this.current = this.#partial;
  }

  /** Computes all values afresh, which rids them of drift, and sets the dual's scores. */
  async recompute(dual: Dual): Promise<void> {
    this.#waiting.clear();
    this.#complete.fill(0);
    for (const [row, coefficient] of rowCoefficients(dual, this.#rows.count).entries()) {
      this.move(row, coefficient);
    }
    await this.update();
    ensureFinite(this.#complete);
    this.writeScores(dual);
  }

  /** Sets the dual's scores from complete values. */
  writeScores({ score, target, row }: Dual): void {
    for (let v = 0; v < score.length; v++) score[v] = target[v] - this.#complete[row[v]];
  }

  /** Lays out the cached rows among the waiting for `addRows`, and returns the others. */
  #lookUp(): { hits: number; misses: Changes } {
    const rows: number[] = [];
    const factors: number[] = [];
    let hits = 0;
    this.#waiting.forEach((change, row) => {
      const start = this.#cache?.use(row) ?? -1;
      if (start >= 0) {
        this.#starts[hits] = start;
        this.#factors[hits++] = change;
      } else {
        rows.push(row);
        factors.push(change);
      }
    });
    return { hits, misses: { rows: Int32Array.from(rows), factors: Float64Array.from(factors) } };
  }
}
