// No exact solver says "converged" on its own word alone. Its solution is audited, and if rounding
// has spoilt it, the solve goes on in float64, or is reported as stalled.

import { pick } from "../../base/pick.ts";
import { sum } from "../../base/statistics.ts";
import { float32Error } from "../../compute/kernels/precision.ts";
import { reduceNumbers } from "../../compute/parallel/messages.ts";
import type { KernelMatrix } from "../../contracts/kernel-matrix.ts";
import type { SolverContext, SolverPlugin } from "../../contracts/plugins.ts";
import type { DualFunction, Problem, Solution } from "../../contracts/problem.ts";
import { DEFAULT_NU } from "../../kit/dual.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import { valuesAt } from "../../kit/values.ts";
import { audit, type Claims } from "./audit.ts";

/** A solution, with what its audit found. */
export interface AuditedSolution extends Solution {
  /** How far the function's values are off if kernel values are float32. Without it, nobody looked. */
  readonly float32Error?: number;
}

// A sample can miss the worst row, so float32 must keep within this share of the tolerance.
const FLOAT32_ERROR_SHARE = 0.75;

/** Runs a solver and audits its solution. */
export async function solveAndConfirm(
  solver: SolverPlugin,
  problem: Problem,
  context: SolverContext,
): Promise<AuditedSolution> {
  const matrices: KernelMatrix[] = [];
  const solution = await solver.solve(
    problem,
    {
      ...context,
      async kernelMatrix(precision) {
        matrices.push(await context.kernelMatrix(precision));
        return matrices[matrices.length - 1];
      },
    },
    solver.settings,
  );
  const { function: found, stop } = solution;
  if (found.shape !== "dual") return solution;
  const { exact, warmStart } = capabilitiesOf(solver);
  const isClaiming = exact && stop === "converged";
  const claims = isClaiming ? claimsOf(found, problem, matrices, context) : undefined;
  const { solveError, float32Error, float64Error } = await audit(problem, found, claims, context);
  const error = solveError * (await marginOf(problem, found, context));
  if (claims?.isRough && error > FLOAT32_ERROR_SHARE * context.tolerance) {
    const start = warmStart ? found.coefficients : undefined;
    const precise: SolverContext = {
      ...contextAfter(solution, context),
      kernelMatrix: () => context.kernelMatrix("float64"),
    };
    const again = { ...problem, start, known: undefined };
    return continued(solution, await solveAndConfirm(solver, again, precise));
  }
  if (!claims || Math.max(error, float64Error) <= context.tolerance)
    return { ...solution, float32Error };
  context.warn(
    "Even in float64, the decision values cannot be computed to the tolerance: they are small differences of very large terms.",
  );
  return {
    ...solution,
    stop: "stalled",
    gap: Math.max(solution.gap ?? 0, error, float64Error),
    float32Error,
  };
}

/** The context of a solve that goes on from an earlier one, with the iterations that are left. */
export function contextAfter(earlier: Solution, context: SolverContext): SolverContext {
  const limit = context.maxIterations;
  return { ...context, maxIterations: limit && Math.max(1, limit - earlier.iterations) };
}

/** The later of two solves of one problem, with the iterations and counts of both. */
export function continued(earlier: Solution, later: AuditedSolution): AuditedSolution {
  const counts = { ...earlier.counts };
  for (const [name, count] of Object.entries(later.counts ?? {}))
    counts[name] = (counts[name] ?? 0) + count;
  return { ...later, iterations: earlier.iterations + later.iterations, counts };
}

/** The values that the solver kept, or else those that its last kernel matrix gives. */
function claimsOf(
  { values, coefficients }: DualFunction,
  { known, kernel, points }: Problem,
  matrices: readonly KernelMatrix[],
  { backend, communicator }: SolverContext,
): Claims | undefined {
  const isRough = known !== undefined || matrices.some(({ precision }) => precision === "float32");
  // Integers, shifted rows, devices and float64 have errors of their own, and "js" rounds only what it stores.
  const usualError = float32Error(kernel, points.matrix);
  const isLikePrediction =
    backend.name !== "js" &&
    communicator.size === 1 &&
    matrices.length > 0 &&
    matrices.every(({ error, isRemote }) => error === usualError && !isRemote);
  if (values)
    return { isRough, isLikePrediction, at: async (positions) => pick(values, positions) };
  const last = matrices.at(-1);
  return last && { isRough, at: (positions) => valuesAt(last.localRows(positions), coefficients) };
}

/** A nu-SVC's function is divided by its margin, and the tolerance is on the scores before that. */
async function marginOf(
  { formulation, loss, nu = DEFAULT_NU, weights }: Problem,
  { coefficients }: DualFunction,
  { communicator }: SolverContext,
): Promise<number> {
  if (formulation !== "nu-svc" || loss !== "hinge") return 1;
  const own = [sum(weights), sum(coefficients.map(Math.abs))];
  const [weight, mass] = await reduceNumbers(communicator, "sum", ...own);
  return mass > 0 ? (nu * weight) / mass : 1;
}
