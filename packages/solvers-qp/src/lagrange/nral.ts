// NRAL: the equality goes into an augmented Lagrangian and the bounds are rescaled,
//
//   N(x) = F(x) - lambda g(x) + mu/2 g(x)² - 1/mu sum [l psi(mu (x - lower)) + u psi(mu (upper - x))],
//
// and Newton's method minimises N, without constraints, between updates of lambda, l and u.
//
// Aregbesola (2022), "Development of Lagrange multiplier algorithms for training support vector
// machines", PhD thesis, George Mason University. We add what it leaves open:
// - The merit is the worst of the gradient, |g|, and the lesser of each slack and its multiplier.
// - mu grows when an update gains little, as it does at a bound whose multiplier is near zero.
// - The result lies just off the bounds, and is put on them.
//
// A working set of q variables takes 12 q² bytes, so the default `cacheMB` holds 4,100 rows
// undecomposed.

import { defineSolver } from "@maxmargin/core";
import { Cholesky, dot, packedLength, room, sum, type WorkArrays } from "@maxmargin/core/kit";
import { factorPaced } from "../paced-factor.ts";
import { multiPairRules } from "../rules/multi-pair.ts";
import { decompose } from "./decomposition.ts";
import { CAPABILITIES, type DecompositionOptions, decompositionSchemas } from "./options.ts";
import type { Method, Monitor, Quadratic } from "./quadratic.ts";
import { RescaledBounds } from "./rescaled-bounds.ts";

/** The options of the solver `nral`. */
export interface NralOptions extends DecompositionOptions {
  /** The first scale of the bounds, which is also the weight of the equality's squared violation. */
  penalty: number;
}

const INNER_SHARE = 0.1;
const ARMIJO_SHARE = 1e-4;
const SHORTEST_STEP = 1e-18;
const RIDGE = 1e-10;
const SLOW_GAIN = 0.25;
const PENALTY_GROWTH = 4;
const MAX_PENALTY = 1e6;
const MAX_UPDATES = 60;
const MAX_NEWTON_STEPS = 100;

/** Nonlinear rescaling with an augmented Lagrangian, by Newton's method. */
export const nral = defineSolver<NralOptions>({
  name: "nral",
  description: "Nonlinear rescaling with Newton steps, on many pairs at a time.",
  capabilities: CAPABILITIES,
  options: {
    ...decompositionSchemas(100),
    penalty: {
      description: "The first scale of the bounds, and weight of the equality's squared violation.",
      type: "number",
      exclusiveMinimum: 0,
      maximum: MAX_PENALTY,
      default: 250,
    },
  },
  companions: multiPairRules,
  solve: (problem, context, options) =>
    decompose(problem, context, options, {
      arrays: newtonArrays,
      create: (arrays) => nonlinearRescaling(options.penalty, arrays),
      stepsPerRound: 500,
      innerShare: 1e-3,
    }),
});

/** Declares the work arrays of {@link nonlinearRescaling}. */
export function newtonArrays(capacity: number) {
  return { matrix: room.unwritten(packedLength(capacity)), factor: Cholesky.arrays(capacity) };
}

/** `N` on one subproblem, for the present multipliers. */
interface Lagrangian {
  readonly problem: Quadratic;
  readonly sides: readonly RescaledBounds[];
  readonly mu: number;
  /** Room for `Q + mu`, the Hessian without its diagonal part, and for the Hessian's factor. */
  readonly matrix: Float64Array;
  readonly factor: Cholesky;
}

/** The method, on subproblems that fit its arrays. */
export function nonlinearRescaling(
  penalty: number,
  arrays: WorkArrays<typeof newtonArrays>,
): Method {
  const { matrix } = arrays;
  const factor = new Cholesky(arrays.factor);
  return async (problem, tolerance, monitor) => {
    const { x } = problem;
    const sides = [new RescaledBounds(problem.lower, 1), new RescaledBounds(problem.upper, -1)];
    let mu = penalty;
    let record = 1;
    for (let updates = 0; updates < MAX_UPDATES; updates++) {
      const lagrangian = { problem, sides, mu, matrix, factor };
      const steepest = await minimise(lagrangian, INNER_SHARE * record, monitor);
      if (steepest === undefined) break;
      const imbalance = problem.imbalance();
      const breaches = sides.map((side) => side.update(x, mu));
      problem.multiplier -= mu * imbalance;
      monitor.update();
      const merit = Math.max(steepest, Math.abs(imbalance), ...breaches);
      if (merit > SLOW_GAIN * record) mu = Math.min(MAX_PENALTY, PENALTY_GROWTH * mu);
      record = Math.max(tolerance, Math.min(record, merit));
      if (merit <= tolerance) break;
    }
    for (const side of sides) side.snap(x, record);
  };
}

/** Takes Newton steps, and returns the gradient's largest entry, or nothing if told to stop. */
async function minimise(
  lagrangian: Lagrangian,
  goal: number,
  monitor: Monitor,
): Promise<number | undefined> {
  const { problem, sides, mu, matrix, factor } = lagrangian;
  const { x } = problem;
  for (let k = packedLength(x.length) - 1; k >= 0; k--) matrix[k] = problem.matrix[k] + mu;
  for (let steps = 0; ; steps++) {
    const smooth = problem.gradient(x, mu, new Float64Array(x.length));
    const gradient = smooth.slice();
    const diagonal = new Float64Array(x.length);
    for (const side of sides) side.addDerivatives(x, mu, gradient, diagonal);
    const steepest = gradient.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    if (!(steepest > goal) || steps === MAX_NEWTON_STEPS) return steepest;

    // Rounding, or an indefinite kernel, may call for a larger ridge.
    for (let ridge = RIDGE; ; ridge *= 100) {
      if (ridge === Infinity) return undefined;
      const ridged = diagonal.map((entry) => entry + ridge);
      if (await factorPaced(factor, matrix, ridged, monitor.pace)) break;
    }
    const direction = factor.solve(gradient.map((entry) => -entry));
    const length = backtrack(lagrangian, direction, smooth, dot(gradient, direction));
    for (let k = 0; k < x.length; k++) x[k] += length * direction[k];
    if (!(await monitor.step(x.length * (x.length + 500)))) return undefined;
    if (length === 0) return steepest;
  }
}

/** Armijo's rule. The rise of `N` is summed term by term, since two values of it would cancel. */
function backtrack(
  { problem, sides, mu }: Lagrangian,
  direction: Float64Array,
  smoothGradient: Float64Array,
  slope: number,
): number {
  const linear = dot(smoothGradient, direction);
  const curvature = dot(problem.multiply(direction), direction) + mu * sum(direction) ** 2;
  for (let length = 1; length > SHORTEST_STEP; length /= 2) {
    const ofBounds = sum(sides.map((side) => side.rise(problem.x, mu, direction, length)));
    const rise = length * (linear + (length * curvature) / 2) + ofBounds;
    if (rise <= ARMIJO_SHARE * length * slope) return length;
  }
  return 0;
}
