// Frank-Wolfe on the problem of enclose.ts: move the centre towards the furthest point, by an exact
// line search. No inner problem is solved.
//
// The paper has only those steps. They never take a weight back to zero, so the gap falls as
// 1 / iterations, and the default tolerance is out of reach beyond a few thousand rows. We add
// Wolfe's away steps, which make the convergence linear; `awaySteps: false` is the paper's method.

import { defineSolver } from "@maxmargin/core";
import type { Ball, Probe } from "./ball.ts";
import {
  BALL_CAPABILITIES,
  BALL_OPTIONS,
  type BallMethod,
  type BallOptions,
  enclose,
  startBall,
} from "./enclose.ts";

/** The options of the solver `frank-wolfe`. */
export interface FrankWolfeOptions extends BallOptions {
  /** Whether a step may also move away from the nearest support vector. */
  awaySteps: boolean;
}

/** Trains the squared hinge with a penalised bias, or one class, by one kernel column a step. */
export const frankWolfe = defineSolver<FrankWolfeOptions>({
  name: "frank-wolfe",
  description: "Grows an enclosing ball by cheap line searches; squared hinge, or one class.",
  capabilities: BALL_CAPABILITIES,
  options: {
    ...BALL_OPTIONS,
    awaySteps: {
      description: "Whether a step may also move away from the nearest support vector.",
      type: "boolean",
      default: true,
    },
  },
  async solve(problem, context, options) {
    const ball = await startBall(problem, context, options);
    return enclose(ball, lineSearches(ball, options.awaySteps), context, options);
  },
});

function lineSearches(ball: Ball, mayMoveAway: boolean): BallMethod {
  const counts = { awaySteps: 0 };
  return {
    maxIterations: Math.max(2e6, 200 * ball.weights.length),
    counts,
    async improve(furthest) {
      const R = ball.squaredLength();
      const nearest = mayMoveAway ? await ball.nearest() : undefined;
      if (nearest && nearest.product - R > R - furthest.product) {
        const weight = ball.weights[nearest.point];
        const limit = -weight / (1 - weight);
        const step = Math.max(bestStep(ball, nearest, R), limit);
        await ball.blend(nearest, step, step === limit);
        counts.awaySteps++;
      } else {
        await ball.blend(furthest, Math.min(bestStep(ball, furthest, R), 1), false);
      }
      return undefined;
    },
  };
}

/** Where `R` is least on the line through the centre and a point. It is negative to move away. */
function bestStep({ gram }: Ball, { point, product }: Probe, R: number): number {
  const squaredDistance = R - 2 * product + gram.diagonal[point];
  return (R - product) / Math.max(squaredDistance, 0);
}
