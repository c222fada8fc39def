// The best coefficients for vectors that stand still, by Newton's method in the primal. After Keerthi,
// Chapelle and DeCoste (2006), "Building support vector machines with reduced classifier complexity",
// JMLR 7. Unlike there, the Hessian is summed over a sample of the rows that miss their goals, so that
// a step takes time in step with the rows. The gradient and the search along a step use all rows. Where
// the loss levels off, each row counts with the share of its slope, as in reweighted least squares.

import { allocate, COST, range, type WorkArrays } from "@maxmargin/core/kit";
import { BATCH_ROWS, batchesOf } from "./batch.ts";
import type { Fitting } from "./fitting.ts";
import { missOf } from "./goals.ts";
import { factorHessian, hessianArrays, Missed } from "./hessian.ts";
import { lossOf, shareOf } from "./loss.ts";
import { Penalty } from "./penalty.ts";

const SEARCH_STEPS = 6;
// The search along a step ends once its length changes by less than this share.
const SETTLED_SHARE = 0.02;

/** How far a refit goes. */
interface Effort {
  readonly steps: number;
  /** It ends once a step gains less than this share of the objective. */
  readonly enough: number;
  /** A factor on the loss. Default: 1. */
  readonly lossFactor?: number;
  /** The miss at which the loss levels off. Default: it never does. */
  readonly reach?: number;
}

/** Improves the coefficients on some rows, which stand for all. */
export async function refit(
  fitting: Fitting,
  rows: Int32Array,
  { steps, enough, lossFactor = 1, reach = Infinity }: Effort,
): Promise<void> {
  const { host, coefficients } = fitting;
  const longest = coefficients.terms.reduce((most, { length }) => Math.max(most, length), 0);
  const arrays = allocate(host, hessianArrays(longest));
  const newton = new Newton(
    fitting,
    { rows, lossFactor, reach },
    await Penalty.of(fitting),
    arrays,
  );
  let objective = await newton.begin();
  for (let step = 0; step < steps; step++) {
    const before = objective;
    objective = await newton.step();
    if (!(before - objective > enough * objective)) break;
  }
  arrays.workspace.release();
}

class Newton {
  readonly #fitting: Fitting;
  readonly #rows: Int32Array;
  readonly #reach: number;
  readonly #penalty: Penalty;
  readonly #arrays: WorkArrays<typeof hessianArrays>;
  /** What a goal's weight is multiplied by in a slope. Each of our rows stands for several. */
  readonly #rowFactor: number;
  /** The output at each goal, and its change along the step in hand. */
  readonly #values: Float32Array;
  readonly #changes: Float32Array;

  constructor(
    fitting: Fitting,
    { rows, lossFactor, reach }: { rows: Int32Array; lossFactor: number; reach: number },
    penalty: Penalty,
    arrays: WorkArrays<typeof hessianArrays>,
  ) {
    const { starts, output } = fitting.goals;
    this.#fitting = fitting;
    this.#rows = rows;
    this.#reach = reach;
    this.#penalty = penalty;
    this.#arrays = arrays;
    this.#rowFactor = (2 * lossFactor * (starts.length - 1)) / rows.length;
    this.#values = new Float32Array(output.length);
    this.#changes = new Float32Array(output.length);
  }

  /** Returns the objective at the start. */
  async begin(): Promise<number> {
    const { weights, biases } = this.#fitting.coefficients;
    await this.#evaluate(weights, biases, this.#values);
    return this.#objective();
  }

  /** Writes the outputs of some coefficients at every goal of the rows. */
  async #evaluate(weights: Float64Array, biases: Float64Array, out: Float32Array): Promise<void> {
    const { batch, vectors, goals, host } = this.#fitting;
    const { starts, output } = goals;
    batch.coefficients.set(weights);
    for (const rows of batchesOf(this.#rows)) {
      await vectors.compare(rows);
      const { sums, stride } = batch.sum(rows.length);
      for (let r = 0; r < rows.length; r++) {
        for (let at = starts[rows[r]]; at < starts[rows[r] + 1]; at++)
          out[at] = sums[output[at] * stride + r] + biases[output[at]];
      }
      await host.pace(rows.length * (vectors.cost + batch.cost));
    }
  }

  #objective(): number {
    const { goals, coefficients } = this.#fitting;
    let total = 0;
    for (const row of this.#rows) {
      for (let at = goals.starts[row]; at < goals.starts[row + 1]; at++)
        total +=
          this.#rowFactor *
          goals.weight[at] *
          lossOf(missOf(goals, at, this.#values[at]), this.#reach);
    }
    for (let output = 0; output < goals.outputs; output++)
      total += this.#penalty.product(coefficients.weights, coefficients.weights, output);
    return total / 2;
  }

  /** Takes one step in every output, and returns the objective. */
  async step(): Promise<number> {
    const { batch, goals, coefficients } = this.#fitting;
    const { weights, biases, terms } = coefficients;
    const { slopes, biasSlopes, missed } = await this.#lossSlopes();
    const step = { weights: weights.map(() => 0), biases: biases.map(() => 0) };
    for (let output = 0; output < goals.outputs; output++) {
      const first = output * batch.width;
      const own = terms[output];
      const downhill = new Float64Array(own.length + 1);
      for (const [k, slope] of this.#penalty.slopes(weights, output).entries())
        downhill[k] = -slope - slopes[first + own[k]];
      downhill[own.length] = -biasSlopes[output];
      const factor = await factorHessian(
        this.#fitting,
        { output, missed: missed[output], penalty: this.#penalty },
        this.#arrays,
      );
      factor.solve(downhill).fill(0, factor.size);
      for (let k = 0; k < own.length; k++) step.weights[first + own[k]] = downhill[k];
      step.biases[output] = downhill[own.length];
    }
    await this.#evaluate(step.weights, step.biases, this.#changes);
    const lengths = await this.#search(step.weights);
    for (let i = 0; i < weights.length; i++)
      weights[i] += lengths[Math.floor(i / batch.width)] * step.weights[i];
    for (let o = 0; o < biases.length; o++) biases[o] += lengths[o] * step.biases[o];
    for (let at = 0; at < this.#values.length; at++)
      this.#values[at] += lengths[goals.output[at]] * this.#changes[at];
    return this.#objective();
  }

  /** The loss's slope in every coefficient, and for each output the rows that miss and their weights. */
  async #lossSlopes(): Promise<{
    slopes: Float64Array;
    biasSlopes: Float64Array;
    missed: Missed[];
  }> {
    const { batch, vectors, goals, host, coefficients, random } = this.#fitting;
    const { starts, output, weight } = goals;
    const slopes = new Float64Array(batch.coefficients.length);
    const biasSlopes = new Float64Array(goals.outputs);
    const missed = coefficients.terms.map(({ length }) => new Missed(length, random));
    const heaviest = weight.reduce((most, each) => Math.max(most, each), 0);
    const missing = this.#rows.filter((row) => {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (missOf(goals, at, this.#values[at]) !== 0) return true;
      }
      return false;
    });
    for (const rows of batchesOf(missing)) {
      batch.misses.fill(0);
      for (let r = 0; r < rows.length; r++) {
        for (let at = starts[rows[r]]; at < starts[rows[r] + 1]; at++) {
          const miss = missOf(goals, at, this.#values[at]);
          if (miss === 0) continue;
          const counted = weight[at] * shareOf(miss, this.#reach);
          batch.misses[output[at] * BATCH_ROWS + r] = (counted / heaviest) * miss;
          biasSlopes[output[at]] += this.#rowFactor * counted * miss;
          missed[output[at]].add(rows[r], this.#rowFactor * counted);
        }
      }
      await vectors.compare(rows);
      const part = batch.coefficientSlopes(rows.length);
      for (let i = 0; i < slopes.length; i++) slopes[i] += this.#rowFactor * heaviest * part[i];
      await host.pace(rows.length * (vectors.cost + batch.cost));
    }
    return { slopes, biasSlopes, missed };
  }

  /** For each output, the length of its step at which the objective is least. */
  async #search(step: Float64Array): Promise<Float64Array> {
    const { goals, coefficients, host } = this.#fitting;
    const { starts, output, weight } = goals;
    const outputs = range(goals.outputs);
    const firsts = Float64Array.from(outputs, (o) =>
      this.#penalty.product(coefficients.weights, step, o),
    );
    const seconds = Float64Array.from(outputs, (o) => this.#penalty.product(step, step, o));
    const lengths = firsts.map(() => 1);
    const [shortest, longest] = [firsts.map(() => 0), firsts.map(() => Infinity)];
    for (let trial = 0; trial < SEARCH_STEPS; trial++) {
      const slopes = firsts.map((first, o) => first + lengths[o] * seconds[o]);
      const curvatures = seconds.slice();
      for (const row of this.#rows) {
        for (let at = starts[row]; at < starts[row + 1]; at++) {
          const change = this.#changes[at];
          const miss = missOf(goals, at, this.#values[at] + lengths[output[at]] * change);
          if (miss === 0) continue;
          const counted = this.#rowFactor * weight[at] * shareOf(miss, this.#reach);
          slopes[output[at]] += counted * miss * change;
          curvatures[output[at]] += counted * change * change;
        }
      }
      await host.pace(2 * COST.pass * output.length);
      let isSettled = true;
      for (const o of outputs) {
        (slopes[o] > 0 ? longest : shortest)[o] = lengths[o];
        const guess = lengths[o] - slopes[o] / curvatures[o];
        const isWithin = guess >= shortest[o] && guess <= longest[o];
        const next = isWithin ? guess : (shortest[o] + Math.min(longest[o], 3 * lengths[o])) / 2;
        isSettled &&= Math.abs(next - lengths[o]) < SETTLED_SHARE * lengths[o];
        lengths[o] = next;
      }
      if (isSettled) break;
    }
    return lengths;
  }
}
