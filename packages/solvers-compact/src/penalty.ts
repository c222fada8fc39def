import { allocate, Cholesky, COST, packedLength } from "@maxmargin/core/kit";
import { BATCH_ROWS } from "./batch.ts";
import type { Fitting } from "./fitting.ts";

// Kernel values are float32, so a smaller share of the largest than this is rounding.
const LEAST_RIDGE = 1e-6;

/** The penalty `w' K w / 2` of each output, where `K` is the kernel among its vectors. */
export class Penalty {
  readonly #fitting: Fitting;
  /** `K` among all vectors, packed. */
  readonly #among: Float64Array;

  private constructor(fitting: Fitting, among: Float64Array) {
    this.#fitting = fitting;
    this.#among = among;
  }

  /** Computes `K` for the vectors as they stand. */
  static async of(fitting: Fitting): Promise<Penalty> {
    const { batch, vectors, host } = fitting;
    const among = new Float64Array(packedLength(batch.vectors));
    for (let first = 0; first < batch.vectors; first += BATCH_ROWS) {
      const end = Math.min(first + BATCH_ROWS, batch.vectors);
      await vectors.compareOwn(first, end);
      for (let j = first; j < end; j++) {
        const line = (j - first) * batch.width;
        among.set(batch.values.subarray(line, line + j + 1), packedLength(j));
      }
      await host.pace((end - first) * vectors.cost);
    }
    await makeDefinite(among, fitting);
    return new Penalty(fitting, among);
  }

  /** `K w` in the order of an output's terms, for its line of some weights. */
  slopes(weights: Float64Array, output: number): Float64Array {
    const { coefficients, batch } = this.#fitting;
    const terms = coefficients.terms[output];
    const line = weights.subarray(output * batch.width);
    const slopes = new Float64Array(terms.length);
    for (let a = 0; a < terms.length; a++) {
      const row = packedLength(terms[a]);
      for (let b = 0; b < a; b++) {
        slopes[a] += this.#among[row + terms[b]] * line[terms[b]];
        slopes[b] += this.#among[row + terms[b]] * line[terms[a]];
      }
      slopes[a] += this.#among[row + terms[a]] * line[terms[a]];
    }
    return slopes;
  }

  /** `a' K b`, for an output's line of each. */
  product(a: Float64Array, b: Float64Array, output: number): number {
    const { coefficients, batch } = this.#fitting;
    const terms = coefficients.terms[output];
    const line = a.subarray(output * batch.width);
    return this.slopes(b, output).reduce((total, slope, k) => total + slope * line[terms[k]], 0);
  }

  /** Adds `K` among an output's terms to a packed matrix. */
  addTo(matrix: Float64Array, output: number): void {
    const terms = this.#fitting.coefficients.terms[output];
    for (let a = 0; a < terms.length; a++) {
      for (let b = 0; b <= a; b++)
        matrix[packedLength(a) + b] += this.#among[packedLength(terms[a]) + terms[b]];
    }
  }
}

/** Raises the diagonal until the penalty is positive. With a kernel like the sigmoid, that takes much. */
async function makeDefinite(among: Float64Array, { batch, host }: Fitting): Promise<void> {
  const size = batch.vectors;
  const largest = among.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const arrays = allocate(host, Cholesky.arrays(size));
  const factor = new Cholesky(arrays);
  for (let ridge = LEAST_RIDGE; ridge < 4 * size && factor.size < size; ridge *= 4) {
    for (let j = 0; j < size; j++) among[packedLength(j) + j] += ridge * largest;
    await factorInPieces(factor, among, size, host);
  }
  arrays.workspace.release();
}

/** Factors a packed matrix up to its first row that is not positive, with breaks for timers. */
export async function factorInPieces(
  factor: Cholesky,
  matrix: Float64Array,
  size: number,
  host: Fitting["host"],
): Promise<void> {
  factor.clear();
  for (let i = 0; i < size; i++) {
    const row = matrix.subarray(packedLength(i));
    if (!factor.append(row, row[i], 0)) return;
    await host.pace(COST.multiplyAdd * packedLength(i));
  }
}
