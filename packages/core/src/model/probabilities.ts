// From decision values to class probabilities, as LIBSVM does it: a sigmoid for each output (Platt
// 2000), then the second coupling method of Wu, Lin and Weng (2004), "Probability estimates for
// multi-class classification by pairwise coupling", JMLR 5:
//
//   minimise  sum_{i != j} (r_ji p_i - r_ij p_j)²   subject to  sum p = 1,   r_ij = P(i | i or j)

import { sum } from "../base/statistics.ts";
import type { ModelData, Sigmoids } from "../contracts/model-data.ts";
import { classPairs } from "./voting.ts";

/** The probability of each class, in an array that the next call overwrites. */
export type Estimate = (values: Float64Array, start: number) => Float64Array;

// LIBSVM's figures, so that its models give its probabilities.
const LEAST_PROBABILITY = 1e-7;
const COUPLING_TOLERANCE = 0.005;
const COUPLING_SWEEPS = 100;

type Layout = Pick<ModelData, "classes" | "multiclass" | "tagging" | "tieOrder">;

/** Makes the rule that takes a row's decision values, from `start` onwards, to probabilities. */
export function createEstimate(model: Layout, sigmoids: Sigmoids): Estimate {
  return estimatorFor(model)(model, sigmoids);
}

/** What makes that rule, for classes that are laid out in this way. */
export function estimatorFor({ classes, tagging, multiclass }: Layout): typeof createEstimate {
  if (classes.length === 2 && !tagging) return estimateTwo;
  return multiclass === "ovr" ? estimateEach : estimateByPairs;
}

function sigmoid({ slopes, offsets }: Sigmoids, output: number, value: number): number {
  const exact = 1 / (1 + Math.exp(slopes[output] * value + offsets[output]));
  return Math.min(Math.max(exact, LEAST_PROBABILITY), 1 - LEAST_PROBABILITY);
}

/** For two classes. */
export function estimateTwo(_: Layout, sigmoids: Sigmoids): Estimate {
  const p = new Float64Array(2);
  return (values, start) => {
    p[1] = sigmoid(sigmoids, 0, values[start]);
    p[0] = 1 - p[1];
    return p;
  };
}

/** For one-vs-rest, and for tags. */
export function estimateEach(model: Layout, sigmoids: Sigmoids): Estimate {
  const p = new Float64Array(model.classes.length);
  return (values, start) => {
    for (let i = 0; i < p.length; i++) p[i] = sigmoid(sigmoids, i, values[start + i]);
    // Tags do not exclude each other.
    if (!model.tagging) divide(p, sum(p));
    return p;
  };
}

/** For one-vs-one. */
export function estimateByPairs(model: Layout, sigmoids: Sigmoids): Estimate {
  const count = model.classes.length;
  const p = new Float64Array(count);
  const pairs = classPairs(count);
  const order = model.tieOrder ?? model.classes.map((_, position) => position);
  const q = new Float64Array(count * count);
  const qp = new Float64Array(count);
  return (values, start) => {
    q.fill(0);
    pairs.forEach(([earlier, later], output) => {
      const r = sigmoid(sigmoids, output, values[start + output]);
      q[earlier * count + earlier] += r * r;
      q[later * count + later] += (1 - r) * (1 - r);
      q[earlier * count + later] = -r * (1 - r);
      q[later * count + earlier] = -r * (1 - r);
    });
    couple(q, order, p, qp);
    return p;
  };
}

/** Minimises `p'Qp` on the simplex, one class at a time in the given order. `qp` is scratch. */
function couple(
  q: Float64Array,
  order: readonly number[],
  p: Float64Array,
  qp: Float64Array,
): void {
  const count = p.length;
  p.fill(1 / count);
  for (let sweep = 0; sweep < Math.max(COUPLING_SWEEPS, count); sweep++) {
    let level = 0;
    for (let i = 0; i < count; i++) {
      qp[i] = 0;
      for (let j = 0; j < count; j++) qp[i] += q[i * count + j] * p[j];
      level += p[i] * qp[i];
    }
    // At the optimum every entry of Qp equals p'Qp.
    if (qp.every((entry) => Math.abs(entry - level) < COUPLING_TOLERANCE / count)) return;
    for (const i of order) {
      const curvature = q[i * count + i];
      const step = (level - qp[i]) / curvature;
      level = (level + step * (step * curvature + 2 * qp[i])) / (1 + step) ** 2;
      p[i] += step;
      for (let j = 0; j < count; j++) qp[j] += step * q[i * count + j];
      divide(p, 1 + step);
      divide(qp, 1 + step);
    }
  }
}

function divide(values: Float64Array, divisor: number): void {
  for (let i = 0; i < values.length; i++) values[i] /= divisor;
}
