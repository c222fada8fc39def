import type { SolverContext } from "@maxmargin/core";
import { Cholesky, packedLength, range, reserveDoubles } from "@maxmargin/core/internal";
import { factorPaced } from "../paced-factor.ts";
import type { PlacedFactor } from "./kernel-factor.ts";

// The Gram product takes this many rows at a time, with a break after each piece.
const TILE_ROWS = 256;

/**
 * Products with `H H'`, and solves with `D + H H'` for a positive diagonal `D`, by the identity of
 * Sherman, Morrison and Woodbury. A vector holds this rank's rows. Only `H'x` and the small matrix
 * `M = I + H' D^-1 H` cross ranks.
 */
export class LowRankSystem {
  /** The workspace bytes that it takes. */
  static bytes(rows: number, rank: number): number {
    const doubles = rows + packedLength(rank) + (TILE_ROWS + 2) * (rank + 1);
    return 8 * doubles + Cholesky.bytes(rank);
  }

  readonly #factor: PlacedFactor;
  readonly #context: SolverContext;
  readonly #small: Cholesky;
  readonly #gram: Float64Array;
  readonly #tile: Float64Array;
  readonly #weights: Float64Array;
  readonly #long: Float64Array;
  readonly #short: Float64Array;
  readonly #starts: Int32Array;
  #diagonal: Float64Array = new Float64Array(0);

  constructor(factor: PlacedFactor, rows: number, context: SolverContext) {
    const { rank, workspace } = factor;
    this.#factor = factor;
    this.#context = context;
    this.#small = new Cholesky(workspace, rank);
    this.#gram = workspace.float64(packedLength(rank));
    this.#tile = reserveDoubles(workspace, TILE_ROWS * rank);
    this.#weights = workspace.float64(TILE_ROWS);
    this.#long = workspace.float64(rows);
    this.#short = workspace.float64(rank);
    this.#starts = workspace.int32(rank);
    this.#starts.set(range(rank).map((k) => k * rows));
  }

  /** `H'x`, summed over all ranks. */
  async project(x: Float64Array): Promise<Float64Array> {
    const { columns, workspace } = this.#factor;
    this.#long.set(x);
    const projection = Float64Array.from(this.#starts, (start) =>
      workspace.vectors.dot(columns.subarray(start), this.#long),
    );
    await this.#context.communicator.allReduce(projection, "sum");
    await this.#context.pace(columns.length);
    return projection;
  }

  /** `H w`. */
  lift(w: Float64Array): Float64Array {
    const { columns, workspace } = this.#factor;
    this.#short.set(w);
    workspace.vectors.addRows(columns, this.#starts, this.#short, this.#long.fill(0));
    return this.#long.slice();
  }

  /** Sets `D`. It gives false if rounding has left `M` without a factor. */
  async setDiagonal(diagonal: Float64Array): Promise<boolean> {
    const { columns, rank, workspace } = this.#factor;
    const { communicator, pace } = this.#context;
    this.#diagonal = diagonal;
    this.#gram.fill(0);
    for (let first = 0; first < diagonal.length; first += TILE_ROWS) {
      const length = Math.min(TILE_ROWS, diagonal.length - first);
      const weights = this.#weights.subarray(0, length);
      for (let i = 0; i < length; i++) weights[i] = 1 / diagonal[first + i];
      this.#starts.forEach((start, k) => {
        this.#tile.set(columns.subarray(start + first, start + first + length), k * length);
      });
      workspace.matrices.addGram(this.#tile, rank, weights, this.#gram);
      await pace((length * this.#gram.length) / 4);
    }
    await communicator.allReduce(this.#gram, "sum");
    return factorPaced(this.#small, this.#gram, new Float64Array(rank).fill(1), pace);
  }

  /** `(D + H H')^-1 w`. The identity cancels badly once `D` is spread wide, so the result is refined. */
  async solve(w: Float64Array): Promise<Float64Array> {
    const x = await this.#solveOnce(w);
    const product = this.lift(await this.project(x));
    const residual = w.map((value, i) => value - product[i] - this.#diagonal[i] * x[i]);
    return (await this.#solveOnce(residual)).map((correction, i) => x[i] + correction);
  }

  async #solveOnce(w: Float64Array): Promise<Float64Array> {
    const diagonal = this.#diagonal;
    const projection = await this.project(w.map((value, i) => value / diagonal[i]));
    return this.lift(this.#small.solve(projection)).map((value, i) => (w[i] - value) / diagonal[i]);
  }
}
