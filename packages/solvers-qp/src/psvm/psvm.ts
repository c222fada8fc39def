// Solves the C-SVC dual with the kernel matrix replaced by a low-rank H H', by an interior-point
// method whose rows can be spread over ranks.
//
// Chang, Bai, Zhu, Wang, Li and Qiu (2012), "PSVM: parallel support vector machines with incomplete
// Cholesky factorization", in "Scaling Up Machine Learning". We depart from it in four places:
// - It starts at a = 0, where its Newton system divides by zero. We start inside the box.
// - It predicts with the exact kernel, which is not the function that it optimised. We offer both.
// - Its bias puts every support vector on the margin, which is false at a = C. Ours compares with
//   the optimised function, which is the same for free vectors and exact at full rank.
// - Every rank factors the small matrix itself, which spares a broadcast in each solve.
//
// The factor takes about 8 bytes times rows times rank, and the default rank is lowered until it
// fits. The reported objective is that of the low-rank problem: it lies below the exact one, and
// climbs to it with the rank. The gap is the largest of the duality gap and the two residuals. The
// kernel must be positive semidefinite, and a C and gamma that were tuned for an exact solver may
// not carry over. At a low rank the paper's predictor is erratic, though sometimes better than
// ours.
//
// On a cluster, the processes exchange one row for each pivot. For each Newton step they exchange a
// triangle of rank by rank, and a few vectors.

import {
  defineSolver,
  type Problem,
  type Solution,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import { norm } from "@maxmargin/core/kit";
import { InteriorPoint, type Measured } from "./interior-point.ts";
import { FACTOR_SCHEMAS, type KernelFactorOptions, placeFactor } from "./kernel-factor.ts";
import { LowRankSystem } from "./low-rank-system.ts";
import { pivotFunction, supportFunction } from "./predictors.ts";

/** The options of the solver `psvm`. */
export interface PsvmOptions extends KernelFactorOptions {
  /** What the model is an expansion over. */
  predictor: "pivots" | "support-vectors";
}

const MAX_ITERATIONS = 500;
const MAX_IDLE_STEPS = 20;
// This share of the largest kernel value keeps the small matrix within float64's reach.
const RIDGE = 1e-12;

/** An interior-point method on a low-rank factor of the kernel matrix; it runs on ranks. */
export const psvm = defineSolver<PsvmOptions>({
  name: "psvm",
  description: "Interior points on a low-rank kernel factor; approximate, with small models.",
  capabilities: {
    formulations: ["c-svc"],
    losses: ["hinge"],
    biases: ["free"],
    kernels: "any",
    exact: false,
    weights: true,
    warmStart: false,
    sharded: true,
  },
  options: {
    ...FACTOR_SCHEMAS,
    predictor: {
      description: "Whether the model is built on the factor's pivots or on the support vectors.",
      enum: ["pivots", "support-vectors"],
      default: "pivots",
    },
  },
  solve,
});

async function solve(
  problem: Problem,
  context: SolverContext,
  options: PsvmOptions,
): Promise<Solution> {
  const { communicator } = context;
  const rows = problem.targets.length;
  const factor = await placeFactor(problem, context, options, (rank) =>
    LowRankSystem.arrays(rows, rank),
  );
  const method = new InteriorPoint(problem, new LowRankSystem(factor, context), communicator);
  const ridge = factor.rank > 0 ? RIDGE * norm(factor.pivotFactor.row(0)) ** 2 : 0;
  const { best, stop, iterations } = await iterate(method, ridge, context);
  return {
    function:
      options.predictor === "pivots"
        ? pivotFunction(best, factor, communicator.rank)
        : await supportFunction(best, problem, context),
    stop,
    iterations,
    objective: best.objective,
    gap: best.gap,
    counts: { rank: factor.rank, traceResidual: factor.residual },
  };
}

async function iterate(
  method: InteriorPoint,
  ridge: number,
  context: SolverContext,
): Promise<{ best: Measured; stop: StopReason; iterations: number }> {
  const limit = context.maxIterations ?? MAX_ITERATIONS;
  let point = await method.start();
  let best = point;
  let idleSteps = 0;
  for (let iterations = 0; ; iterations++) {
    context.progress({ iterations, gap: point.gap });
    if (best.gap <= context.tolerance) return { best, iterations, stop: "converged" };
    if (iterations >= limit) return { best, iterations, stop: "max-iterations" };
    const next = idleSteps < MAX_IDLE_STEPS ? await method.step(point, ridge) : undefined;
    if (!next || !Number.isFinite(next.gap)) return { best, iterations, stop: "stalled" };
    point = next;
    idleSteps = point.gap < best.gap ? 0 : idleSteps + 1;
    if (idleSteps === 0) best = point;
  }
}
