import type { Random } from "@maxmargin/core";
import { Cholesky, COST, packedLength, room, type WorkArrays } from "@maxmargin/core/kit";
import { BATCH_ROWS } from "./batch.ts";
import type { Fitting } from "./fitting.ts";
import { factorInPieces, type Penalty } from "./penalty.ts";

const SAMPLE_PER_TERM = 12;
const MIN_SAMPLE = 1000;
// With a huge C the penalty is lost in the rounding of the sum. This share of each diagonal stands in.
const DAMPING = 1e-12;

/** An even sample of the rows at which one output misses its goals, drawn as they pass. */
export class Missed {
  readonly #rows: number[] = [];
  readonly #weights: number[] = [];
  readonly #capacity: number;
  readonly #random: Random;
  #count = 0;

  constructor(terms: number, random: Random) {
    this.#capacity = Math.max(MIN_SAMPLE, SAMPLE_PER_TERM * terms);
    this.#random = random;
  }

  add(row: number, weight: number): void {
    const place = this.#count < this.#capacity ? this.#count : this.#random.below(this.#count + 1);
    this.#count++;
    if (place >= this.#capacity) return;
    this.#rows[place] = row;
    this.#weights[place] = weight;
  }

  /** The rows drawn, with weights that stand for all. */
  sample(): { rows: Int32Array; weights: Float64Array } {
    const factor = this.#count / this.#rows.length;
    return {
      rows: Int32Array.from(this.#rows),
      weights: Float64Array.from(this.#weights, (weight) => factor * weight),
    };
  }
}

/** Declares the arrays for outputs of up to so many terms. */
export function hessianArrays(terms: number) {
  const size = terms + 1;
  return {
    columns: room.unwritten(size * BATCH_ROWS),
    rowWeights: room.float64(BATCH_ROWS),
    hessian: room.unwritten(packedLength(size)),
    factor: Cholesky.arrays(size),
  };
}

/** Factors the Hessian in an output's terms and then its bias. The factor ends before a bias that cannot move. */
export async function factorHessian(
  { batch, vectors, coefficients, host }: Fitting,
  { output, missed, penalty }: { output: number; missed: Missed; penalty: Penalty },
  arrays: WorkArrays<typeof hessianArrays>,
): Promise<Cholesky> {
  const { columns, rowWeights, hessian, workspace } = arrays;
  const { values, width } = batch;
  const terms = coefficients.terms[output];
  const size = terms.length + 1;
  const { rows, weights } = missed.sample();
  hessian.fill(0, 0, packedLength(size));
  for (let first = 0; first < rows.length; first += BATCH_ROWS) {
    const count = Math.min(BATCH_ROWS, rows.length - first);
    await vectors.compare(rows.subarray(first, first + count));
    for (let k = 0; k < terms.length; k++) {
      for (let r = 0; r < count; r++) columns[k * count + r] = values[r * width + terms[k]];
    }
    columns.fill(1, terms.length * count, size * count);
    rowWeights.set(weights.subarray(first, first + count));
    workspace.matrices.addGram(columns, size, rowWeights.subarray(0, count), hessian);
    await host.pace(count * (vectors.cost + COST.multiplyAdd * packedLength(size)));
  }
  penalty.addTo(hessian, output);
  for (let k = 0; k < size; k++) hessian[packedLength(k) + k] *= 1 + DAMPING;
  const factor = new Cholesky(arrays.factor);
  await factorInPieces(factor, hessian, coefficients.areBiasesFixed ? terms.length : size, host);
  return factor;
}
