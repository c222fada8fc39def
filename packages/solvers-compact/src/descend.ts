// Moves the vectors, the coefficients and the scales together, a batch of rows at a time.

import { COST, range, sum } from "@maxmargin/core/kit";
import { Adam } from "./adam.ts";
import { BATCH_ROWS } from "./batch.ts";
import type { Fitting } from "./fitting.ts";
import { missOf } from "./goals.ts";
import { shareOf } from "./loss.ts";
import type { MovingVectors } from "./moving-vectors.ts";

// The largest steps: of a position as a share of its feature's spread, of a coefficient as a share of
// the average one at the start, and of a bias and of a scale's logarithm.
const POSITION_RATE = 0.1;
const COEFFICIENT_RATE = 0.1;
const BIAS_RATE = 0.01;
const SCALE_RATE = 0.007;
// The rates rise over so many steps, and fall to 0 in a straight line over all.
const WARMING_STEPS = 50;
// A start that has found nothing has coefficients near 0. Their steps are still those of terms this large.
const LEAST_USUAL_WEIGHT = 2;
// No row is given up until the model has had this share of the steps to reach it.
const CONVEX_SHARE = 0.3;

/** How long to descend, and what besides the vectors may change. */
export interface Descent {
  readonly steps: number;
  readonly learnsScales: boolean;
  /** The miss at which the loss levels off, or infinity. */
  readonly reach: number;
  onStep?(steps: number): void;
}

/** `ownValue` is the usual kernel value of a row with itself. */
export async function descend(
  fitting: Fitting & { readonly vectors: MovingVectors },
  { steps, learnsScales, reach, onStep }: Descent,
  ownValue: number,
): Promise<void> {
  const { batch, vectors, goals, coefficients, host, random } = fitting;
  const { weights, biases, terms } = coefficients;
  const order = range(goals.starts.length - 1);
  const size = Math.min(BATCH_ROWS, order.length);
  const slopes = { weights: weights.map(() => 0), biases: biases.map(() => 0) };
  const read = new Float64Array(size);
  const isUsed = new Uint8Array(weights.length);
  for (const [output, own] of terms.entries())
    for (const term of own) isUsed[output * batch.width + term] = 1;
  const usualWeight = Math.max(
    sum(weights.map(Math.abs)) / sum(isUsed),
    LEAST_USUAL_WEIGHT / ownValue,
  );
  const optimisers = {
    weights: new Adam(weights),
    biases: new Adam(biases),
    positions: new Adam(vectors.positions),
    logScales: new Adam(vectors.logScales),
  };
  // Slopes are those of the objective divided by this, which keeps them near 1 for float32.
  const unit = (2 * sum(goals.weight)) / size;

  function addLossSlopes(rows: Int32Array, reachNow: number): void {
    const { starts, output, weight } = goals;
    const factor = (2 * order.length) / (size * unit);
    vectors.compare(rows);
    const { sums, stride } = batch.sum(size);
    batch.misses.fill(0);
    // The goals lie far apart, and in so short a loop their cache misses overlap.
    for (let r = 0; r < size; r++) {
      const at = starts[rows[r]];
      read[r] = output[at] + goals.low[at] + goals.high[at] + weight[at];
    }
    for (let r = 0; r < size; r++) {
      for (let at = starts[rows[r]]; at < starts[rows[r] + 1]; at++) {
        const o = output[at];
        const miss = missOf(goals, at, sums[o * stride + r] + biases[o]);
        const slope = factor * weight[at] * miss * shareOf(miss, reachNow);
        batch.misses[o * BATCH_ROWS + r] = slope;
        slopes.biases[o] += slope;
      }
    }
    const part = batch.coefficientSlopes(size);
    for (let i = 0; i < weights.length; i++) slopes.weights[i] += part[i];
    vectors.addSlopes(size, Number(learnsScales));
  }

  // The vectors serve as rows whose misses are their own coefficients. A position enters the penalty
  // as a row and as a vector, which makes up for the half; a scale enters once.
  function addPenaltySlopes(): void {
    for (let first = 0; first < batch.vectors; first += BATCH_ROWS) {
      const count = Math.min(BATCH_ROWS, batch.vectors - first);
      vectors.compareOwn(first, first + count);
      const { sums, stride } = batch.sum(count);
      for (let o = 0; o < batch.outputs; o++) {
        for (let r = 0, at = o * batch.width + first; r < count; r++, at++) {
          slopes.weights[at] += sums[o * stride + r] / unit;
          batch.misses[o * BATCH_ROWS + r] = weights[at] / unit;
        }
      }
      vectors.addSlopes(count, Number(learnsScales) / 2);
    }
  }

  for (let step = 0, next = order.length; step < steps; step++, next += size) {
    if (next + size > order.length) {
      random.shuffle(order);
      next = 0;
    }
    batch.coefficients.set(weights);
    addLossSlopes(
      order.subarray(next, next + size),
      step < CONVEX_SHARE * steps ? Infinity : reach,
    );
    addPenaltySlopes();
    for (let i = 0; i < weights.length; i++) slopes.weights[i] *= isUsed[i];
    const share = Math.min(1, (step + 1) / WARMING_STEPS) * (1 - step / steps);
    optimisers.weights.step(slopes.weights, share * COEFFICIENT_RATE * usualWeight);
    optimisers.biases.step(slopes.biases, coefficients.areBiasesFixed ? 0 : share * BIAS_RATE);
    optimisers.positions.step(vectors.slopes.positions, share * POSITION_RATE);
    if (learnsScales) optimisers.logScales.step(vectors.slopes.logScales, share * SCALE_RATE);
    vectors.settle();
    await host.pace(stepCost(fitting));
    onStep?.(step + 1);
  }
}

/** The rough nanoseconds of one step. */
export function stepCost({ batch, vectors }: Pick<Fitting, "batch" | "vectors">): number {
  return COST.round + (BATCH_ROWS + batch.vectors) * (2 * vectors.cost + 3 * batch.cost);
}
