// The loop that frank-wolfe and cvm share. Both solve
//
//   minimise  R = a'Qa   subject to  a >= 0, sum a = 1,   Q_ij = y_i y_j (K_ij + 1) + [i = j] / (2 C w_i)
//
// which is the dual of the squared hinge with a penalised bias. For one class Q has no "+ 1". Where
// Q_ii is a constant D, it is also the dual of the smallest ball round the points, whose squared
// radius is D - R. After Frandi, Gasparo, Lodi, Ñanculef and Sartori, "A new algorithm for training
// SVMs using approximate minimal enclosing balls". We depart from them in three places:
// - The default stop is on (R - min g) / R, with g = Qa. The radius is near sqrt 2 while the
//   classifier depends on R, which is tiny, so a nearly perfect radius can be a useless classifier.
// - R is minimised directly, so the kernel need not have a constant diagonal.
// - C prices C xi², as in all our solvers, so it is half of theirs.
//
// The stop on the radius can need a tolerance of 1e-6. It also needs equal weights, and a kernel
// with a constant diagonal. A sampled search costs about the same for any number of rows, but
// proves nothing, so it stops as "completed" with no gap.

import {
  type DualFunction,
  MaxMarginError,
  type OptionSchemas,
  type Problem,
  type Solution,
  type SolverCapabilities,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import { COST, sum } from "@maxmargin/core/kit";
import { Gram, ridgeOf } from "../nearest/gram.ts";
import { HullPoint } from "../nearest/hull-point.ts";
import { kernelFailure, PointKernel } from "../nearest/point-kernel.ts";
import { type Ball, fullBall, type Probe, sampledBall } from "./ball.ts";

/** The options that the solvers `frank-wolfe` and `cvm` share. */
export interface BallOptions {
  /** Whether to look for the furthest point among all points or among a random few. */
  search: "full" | "sampled";
  /** How many points a sampled search looks at. */
  sampleSize: number;
  /** What the tolerance bounds: the shortfall in any row's margin, or the error in the radius. */
  stop: "margin" | "radius";
}

export const BALL_OPTIONS: OptionSchemas<BallOptions> = {
  search: {
    description: "Whether to look for the furthest point among all points or among a random few.",
    enum: ["full", "sampled"],
    default: "full",
  },
  sampleSize: {
    description: "How many points a sampled search looks at.",
    type: "integer",
    minimum: 1,
    default: 59,
  },
  stop: {
    description: "What the tolerance bounds: any row's shortfall in margin, or the radius alone.",
    enum: ["margin", "radius"],
    default: "margin",
  },
};

export const BALL_CAPABILITIES: SolverCapabilities = {
  formulations: ["c-svc", "one-class"],
  losses: ["squared-hinge"],
  biases: ["penalised"],
  kernels: "any",
  // A sampled search, or a stop on the radius, certifies no optimum.
  exact: false,
  weights: true,
  warmStart: false,
};

/** How a solver improves a ball. */
export interface BallMethod {
  /** The limit on iterations if the user sets none. */
  readonly maxIterations: number;
  /** The method's own figures, for the report. */
  readonly counts: Record<string, number>;
  /** Takes one step, or says why it cannot. The stop would accept an `R - g` up to `slack`. */
  improve(furthest: Probe, slack: number): Promise<StopReason | undefined>;
}

/** A stopping rule, in terms of `R` and of the excess `R - g` of the furthest point. */
interface Rule {
  gap(squaredLength: number, excess: number): number;
  slack(squaredLength: number, tolerance: number): number;
}

const MARGIN_RULE: Rule = {
  gap: (squaredLength, excess) => excess / squaredLength,
  slack: (squaredLength, tolerance) => tolerance * squaredLength,
};

function radiusRule({ diagonal }: Gram): Rule {
  const [D] = diagonal;
  if (diagonal.some((value) => Math.abs(value - D) > 1e-9 * D)) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      'The stop "radius" needs equal weights and a kernel with a constant diagonal, such as rbf. Use the stop "margin".',
    );
  }
  return {
    gap: (R, excess) => (excess > 0 ? Math.sqrt(1 + (2 * excess) / Math.max(D - R, 0)) - 1 : 0),
    slack: (R, tolerance) => (((1 + tolerance) ** 2 - 1) * (D - R)) / 2,
  };
}

/** The ball of a problem, centred on its first point. */
export async function startBall(
  problem: Problem,
  context: SolverContext,
  options: BallOptions,
): Promise<Ball> {
  const isOneClass = problem.formulation === "one-class";
  if (isOneClass && problem.nu !== undefined) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      `An enclosing-ball solver cannot use nu (${problem.nu}). Leave it out, and lower C for more outliers.`,
    );
  }
  const matrix = await context.kernelMatrix("float64");
  const store = new PointKernel(matrix, problem.targets, context, HullPoint.arrays);
  const gram = new Gram(store, { constant: isOneClass ? 0 : 1, ridge: ridgeOf(store, problem) });
  const ball =
    options.search === "full"
      ? fullBall(new HullPoint(gram, 1, store.arrays))
      : sampledBall(gram, options.sampleSize, context.random);
  await ball.blend({ point: 0, product: 0 }, 1, false);
  return ball;
}

/** Improves a ball until the stopping rule holds, and reads the model off it. */
export async function enclose(
  ball: Ball,
  method: BallMethod,
  context: SolverContext,
  options: BallOptions,
): Promise<Solution> {
  const { gram } = ball;
  const { tolerance, maxIterations = method.maxIterations } = context;
  const rule = options.stop === "radius" ? radiusRule(gram) : MARGIN_RULE;
  const isSampled = options.search === "sampled" && options.sampleSize < gram.store.size;
  const coefficients = (): Float64Array => readModel(ball).function.coefficients;
  let iterations = 0;
  let refreshedAt = 0;
  let gap = Infinity;
  let stop: StopReason | undefined;
  while (!stop) {
    const furthest = await ball.furthest();
    const R = ball.squaredLength();
    const excess = Math.max(R - furthest.product, 0);
    if (Number.isNaN(excess)) throw kernelFailure();
    gap = R > gram.noise ? rule.gap(R, Math.max(excess, gram.noise)) : 1;
    context.progress({ iterations, gap, coefficients });
    if (R <= gram.noise) {
      stop = "stalled";
    } else if (gap <= tolerance && !isSampled && refreshedAt < iterations) {
      await ball.refresh();
      refreshedAt = iterations;
    } else if (gap <= tolerance) {
      stop = isSampled ? "completed" : "converged";
    } else if (excess <= gram.noise) {
      stop = "stalled";
    } else if (iterations >= maxIterations) {
      stop = "max-iterations";
    } else {
      stop = await method.improve(furthest, rule.slack(R, tolerance));
      if (!stop) iterations++;
      await context.pace(COST.step + (isSampled ? 0 : COST.scan * gram.store.size));
    }
  }
  if (isSampled) {
    context.warn('A sampled search leaves most rows unchecked. For a bound, set search to "full".');
  }
  const known = isSampled || !Number.isFinite(gap) ? null : gap;
  return { ...readModel(ball), stop, iterations, gap: known, counts: method.counts };
}

/** Dividing by `R` puts the margin at 1. One class is cut there, and two at 0. */
function readModel(ball: Ball): { function: DualFunction; objective: number } {
  const { gram } = ball;
  const R = Math.max(ball.squaredLength(), gram.noise, Number.MIN_VALUE);
  const coefficients = gram.store.coefficients(ball.weights, 1 / R);
  const bias = gram.constant === 0 ? -1 : sum(coefficients);
  return { function: { shape: "dual", coefficients, bias }, objective: -1 / (2 * R) };
}
