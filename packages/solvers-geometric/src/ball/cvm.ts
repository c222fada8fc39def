// The Core Vector Machine of Tsang, Kwok and Cheung (2005), on the problem of enclose.ts: add the
// furthest point to a core set, and find that set's own smallest ball by SMO from the last one.
// The inner SMO is the backend's, which picks its pairs by second-order gain.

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

// The inner solve must beat the outer rule, or the furthest point would be a member already.
const INNER_SLACK_SHARE = 0.9;

/** Trains the squared hinge with a penalised bias, or one class, on a growing core set. */
export const cvm = defineSolver<BallOptions>({
  name: "cvm",
  description: "The Core Vector Machine: an exact ball round a growing set of core points.",
  capabilities: BALL_CAPABILITIES,
  options: BALL_OPTIONS,
  async solve(problem, context, options) {
    const ball = await startBall(problem, context, options);
    return enclose(ball, coreSteps(ball, context), context, options);
  },
});

function coreSteps(ball: Ball, context: SolverContext): BallMethod {
  const { gram } = ball;
  const core = new CoreSet(context, 0, gram.diagonal[0]);
  const counts = { coreVectors: 1, innerSteps: 0 };
  return {
    maxIterations: 1000 + 10 * ball.weights.length,
    counts,
    async improve({ point }, slack) {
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
      const result = core.rebalance(Math.max(INNER_SLACK_SHARE * slack, gram.noise));
      if (result.points.length === 0) return "stalled";
      counts.innerSteps += result.steps;
      await ball.assign(result.points, result.weights, result.squaredLength);
      await context.pace(2 * result.steps * core.members.length);
      return undefined;
    },
  };
}
