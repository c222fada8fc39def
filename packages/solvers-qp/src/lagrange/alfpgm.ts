// ALFPGM: the equality goes into an augmented Lagrangian
//
//   A(x) = F(x) - lambda g(x) + mu/2 g(x)²,   g(x) = sum x - total,
//
// which a fast projected gradient method minimises over the box between updates of lambda.
//
// Aregbesola (2022), "Development of Lagrange multiplier algorithms for training support vector
// machines", PhD thesis, George Mason University. We depart from it in four places:
// - Its record of progress leaves out |g|, and so could stop while infeasible. Ours has it.
// - mu doubles when an update gains next to nothing, as under an indefinite kernel.
// - The power iteration comes from below, so we pad its result.
// - The gradient is affine, so that at the look-ahead point is extrapolated and costs no product.
//
// A working set of q variables takes 4 q² bytes. On unscaled features with a linear or polynomial
// kernel, this first-order method can take millions of steps, where `nral` does not.

import { defineSolver, type Random } from "@maxmargin/core";
import { norm } from "@maxmargin/core/kit";
import { multiPairRules } from "../rules/multi-pair.ts";
import { decompose } from "./decomposition.ts";
import { INNER_LOOPS, type InnerLoop, type Momentum } from "./inner-loops.ts";
import { CAPABILITIES, type DecompositionOptions, decompositionSchemas } from "./options.ts";
import type { Method, Monitor, Quadratic } from "./quadratic.ts";

/** The options of the solver `alfpgm`. */
export interface AlfpgmOptions extends DecompositionOptions {
  /** The accelerated gradient loop. */
  innerLoop: InnerLoop;
  /** The weight of the squared violation of the equality. */
  penalty: number;
  /** The factor by which the penalty grows at each update of the multiplier. */
  penaltyGrowth: number;
}

const INNER_SHARE = 0.1;
const EIGENVALUE_PADDING = 1.02;
const MAX_POWER_STEPS = 100;
const SLOW_GAIN = 0.9;
const MAX_UPDATES = 1000;
const MAX_PENALTY_GAIN = 1000;

/** An augmented Lagrangian method with fast projected gradients. */
export const alfpgm = defineSolver<AlfpgmOptions>({
  name: "alfpgm",
  description: "An augmented Lagrangian with fast projected gradients, on many pairs at a time.",
  capabilities: CAPABILITIES,
  options: {
    ...decompositionSchemas(256),
    innerLoop: {
      description: "The accelerated gradient loop.",
      enum: ["fista", "mfista", "restart", "rada", "greedy"],
      default: "greedy",
    },
    penalty: {
      description: "The weight of the squared violation of the equality.",
      type: "number",
      exclusiveMinimum: 0,
      default: 0.1,
    },
    penaltyGrowth: {
      description: "The factor by which the penalty grows at each update of the multiplier.",
      type: "number",
      minimum: 1,
      default: 1,
    },
  },
  companions: multiPairRules,
  solve: (problem, context, options) =>
    decompose(problem, context, options, {
      arrays: () => undefined,
      create: () => projectedGradients(options, context.random),
      stepsPerRound: 50_000,
      innerShare: 0.01,
    }),
});

/** The method on one subproblem. */
export function projectedGradients(
  options: Pick<AlfpgmOptions, "innerLoop" | "penalty" | "penaltyGrowth">,
  random: Random,
): Method {
  return async (problem, tolerance, monitor) => {
    const { x } = problem;
    const curvature = await largestEigenvalue(problem, random, monitor);
    const gradient = new Float64Array(x.length);
    const merit = (): number =>
      Math.max(stationarity(problem, gradient), Math.abs(problem.imbalance()));
    let { penalty } = options;
    problem.gradient(x, penalty, gradient);
    let record = merit();
    for (let updates = 0; record > tolerance && updates < MAX_UPDATES; updates++) {
      const run = {
        penalty,
        lipschitz: curvature + penalty * x.length,
        goal: INNER_SHARE * record,
      };
      if (!(await descend(problem, gradient, INNER_LOOPS[options.innerLoop](), run, monitor)))
        return;
      const reached = merit();
      const growth = Math.max(options.penaltyGrowth, reached < SLOW_GAIN * record ? 1 : 2);
      record = Math.min(record, reached);
      problem.multiplier -= penalty * problem.imbalance();
      penalty = Math.min(penalty * growth, MAX_PENALTY_GAIN * options.penalty);
      problem.gradient(x, penalty, gradient);
      monitor.update();
    }
  };
}

/** Minimises `A` until `x` is stationary to within the goal. False if it was told to stop. */
async function descend(
  problem: Quadratic,
  gradient: Float64Array,
  momentum: Momentum,
  { penalty, lipschitz, goal }: { penalty: number; lipschitz: number; goal: number },
  monitor: Monitor,
): Promise<boolean> {
  const { x, lower, upper } = problem;
  const size = x.length;
  const [v, z, atV, atZ] = [x, x, gradient, gradient].map((from) => from.slice());
  while (stationarity(problem, gradient) > goal) {
    const step = momentum.stride / lipschitz;
    for (let k = 0; k < size; k++) {
      z[k] = Math.min(upper[k], Math.max(lower[k], v[k] - step * atV[k]));
    }
    problem.gradient(z, penalty, atZ);

    let rise = 0;
    let against = 0;
    let squares = 0;
    for (let k = 0; k < size; k++) {
      const change = z[k] - x[k];
      // For a quadratic this is exact, and it does not cancel as two objectives would.
      rise += (change * (gradient[k] + atZ[k])) / 2;
      against += (v[k] - z[k]) * change;
      squares += change * change;
    }
    const reach = momentum.reach({ rise, isUphill: against >= 0, length: Math.sqrt(squares) });
    for (let k = 0; k < size; k++) {
      v[k] = x[k] + reach * (z[k] - x[k]);
      atV[k] = gradient[k] + reach * (atZ[k] - gradient[k]);
    }
    if (rise <= 0 || !momentum.isMonotone) {
      x.set(z);
      gradient.set(atZ);
    }
    if (!(await monitor.step(size * (size / 3 + 10)))) return false;
  }
  return true;
}

/** The largest entry of the gradient that the box does not excuse. */
function stationarity({ x, lower, upper }: Quadratic, gradient: Float64Array): number {
  let most = 0;
  for (let k = 0; k < x.length; k++) {
    if (x[k] > lower[k] && gradient[k] > most) most = gradient[k];
    if (x[k] < upper[k] && -gradient[k] > most) most = -gradient[k];
  }
  return most;
}

async function largestEigenvalue(
  problem: Quadratic,
  random: Random,
  monitor: Monitor,
): Promise<number> {
  const vector = problem.x.map(() => random.uniform());
  let estimate = 0;
  for (let steps = 0; steps < MAX_POWER_STEPS; steps++) {
    const product = problem.multiply(vector);
    const length = norm(product);
    const last = estimate;
    estimate = length / norm(vector);
    if (!(estimate - last > 1e-3 * estimate)) break;
    for (let k = 0; k < vector.length; k++) vector[k] = product[k] / length;
    await monitor.pace(vector.length ** 2 / 3);
  }
  return EIGENVALUE_PADDING * estimate;
}
