// The Core Vector Machine of Tsang, Kwok and Cheung (2005), on the problem of enclose.ts: add the
// furthest point to a core set, and find that set's own smallest ball by SMO from the last one.
// The inner SMO is the backend's, which picks its pairs by second-order gain.
//
// We solve the core set only to half of the furthest point's excess, which tightens as the ball
// closes. A tighter solve moves every weight, and the next point undoes it; `polish` asks for one.

import { defineSolver, type SolverContext } from "@maxmargin/core";
import type { Ball } from "./ball.ts";
import { CoreSet } from "./core-set.ts";
import {
  BALL_CAPABILITIES,
  BALL_OPTIONS,
  type BallMethod,
  type BallOptions,
  enclose,
  startBall,
} from "./enclose.ts";

/** The options of the solver `cvm`. */
export interface CvmOptions extends BallOptions {
  /** Whether every core set is solved to the final tolerance, as published. */
  polish: boolean;
}

// The inner solve must beat the outer rule, or the furthest point would be a member already.
const INNER_SLACK_SHARE = 0.9;
const EXCESS_SHARE = 0.5;

/** Trains the squared hinge with a penalised bias, or one class, on a growing core set. */
export const cvm = defineSolver<CvmOptions>({
  name: "cvm",
  description: "The Core Vector Machine: an exact ball round a growing set of core points.",
  capabilities: BALL_CAPABILITIES,
  options: {
    ...BALL_OPTIONS,
    polish: {
      description: "Whether every core set is solved to the final tolerance, as published.",
      type: "boolean",
      default: false,
    },
  },
  async solve(problem, context, options) {
    const ball = await startBall(problem, context, options);
    return enclose(ball, coreSteps(ball, context, options), context, options);
  },
});

function coreSteps(ball: Ball, context: SolverContext, { polish }: CvmOptions): BallMethod {
  const { gram } = ball;
  const roughness = polish ? 0 : EXCESS_SHARE;
  const core = new CoreSet(context, 0, gram.diagonal[0]);
  const counts = { coreVectors: 1, innerSteps: 0 };
  return {
    maxIterations: 1000 + 10 * ball.weights.length,
    counts,
    async improve({ point, product }, slack) {
      if (!core.members.includes(point)) {
        if (core.isFull) {
          context.warn(
            `The core set filled its memory at ${core.members.length} points. Raise cacheMB, or use the solver "frank-wolfe".`,
          );
          return "budget";
        }
        core.add(point, await gram.entries([...core.members, point], point));
        counts.coreVectors++;
      }
      const early = roughness * (ball.squaredLength() - product);
      const result = core.rebalance(Math.max(INNER_SLACK_SHARE * slack, early, gram.noise));
      if (result.points.length === 0) return "stalled";
      counts.innerSteps += result.steps;
      await ball.assign(result.points, result.weights, result.squaredLength);
      await context.pace(2 * result.steps * core.members.length);
      return undefined;
    },
  };
}
