// Solves the dual exactly: frees the worst violator, solves a linear system for all free variables,
// and fixes each that a bound stops. Its work hardly grows with C or with the precision asked for.
//
// Vogt and Kecman (2005), "Active-set methods for support vector machines", in "Support Vector
// Machines: Theory and Applications". We depart from it in four places:
// - We solve for the step and not for the point, so that each solve corrects the last one's rounding.
//   The bias follows from their equation 23; the formula printed after it is wrong.
// - The factor gains a row for each freed variable. It is made afresh, with pivoting, only on drift.
// - Where the free block is singular they zero what is left over, which can break the equality. We
//   follow the null direction downhill to a bound.
// - The function's values are kept and updated, and the row cache drops the least recently used row.
//
// The factor takes 4 bytes times the square of the free variables. Their number is not known in
// advance, so a fit is refused only when the factor outgrows the budget of limits.ts. Every iterate
// is feasible, which is what lets `maxSupportVectors` stop early. The error need not fall steadily
// as that limit rises.

import {
  defineSolver,
  MaxMarginError,
  type Problem,
  type Solution,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import { rowCoefficients, toDual } from "@maxmargin/core/kit";
import { Candidates } from "./candidates.ts";
import { Face } from "./face.ts";

/** The options of the solver `active-set`. */
export interface ActiveSetOptions {
  /** Whether to stop pricing variables that keep passing the check, until the others are done. */
  shrinking: boolean;
  /** How many checks in a row a variable may pass and still be priced. */
  shrinkAfter: number;
  /** Whether to keep the kernel rows of support vectors. */
  cache: boolean;
  /** Stop at the last solution with at most this many support vectors, in each class pair. */
  maxSupportVectors?: number;
  /** With `bias: "none"`, the value at which the bias is fixed in place of 0. */
  fixedBias?: number;
}

/** An exact solver for large C, tight tolerances and ill-conditioned kernels. */
export const activeSet = defineSolver<ActiveSetOptions>({
  name: "active-set",
  description: "Exact solves on the free variables; for large C and tight tolerances.",
  capabilities: {
    formulations: ["c-svc", "epsilon-svr"],
    losses: ["hinge"],
    biases: ["free", "none"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: true,
  },
  options: {
    shrinking: {
      description: "Whether to stop pricing variables that keep passing the check.",
      type: "boolean",
      default: true,
    },
    shrinkAfter: {
      description: "How many checks in a row a variable may pass and still be priced.",
      type: "integer",
      minimum: 0,
      default: 5,
    },
    cache: {
      description: "Whether to keep the kernel rows of support vectors.",
      type: "boolean",
      default: true,
    },
    maxSupportVectors: {
      description: "Stop at the last solution with at most this many support vectors.",
      type: "integer",
      minimum: 2,
    },
    fixedBias: {
      description: 'With bias "none", the value at which the bias is fixed in place of 0.',
      type: "number",
    },
  },
  solve,
});

async function solve(
  problem: Problem,
  context: SolverContext,
  options: ActiveSetOptions,
): Promise<Solution> {
  const { fixedBias = 0, maxSupportVectors } = options;
  if (options.fixedBias !== undefined && problem.bias !== "none") {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option fixedBias of solver "active-set" needs bias "none", but bias is "${problem.bias}".`,
    );
  }
  // A budget picks an iterate of the walk from zero, which a warm start would skip.
  const dual = toDual(maxSupportVectors ? { ...problem, start: undefined } : problem);
  dual.target.set(dual.target.map((target) => target - fixedBias));
  const face = new Face(dual, await context.kernelMatrix("float64"), context, options.cache);
  await face.begin();
  const walked = await walk(face, options);
  const { function: found, ...measures } = await face.finish(problem);
  return {
    function: { ...found, bias: found.bias + fixedBias },
    ...measures,
    ...walked,
    counts: { solves: face.solves, freeVariables: face.basis.members.length },
  };
}

async function walk(
  face: Face,
  options: ActiveSetOptions,
): Promise<{ stop: StopReason; iterations: number }> {
  const candidates = new Candidates(face, options.shrinking ? options.shrinkAfter : Infinity);
  const keepsBudget = budgetKeeper(face, options.maxSupportVectors);
  let iterations = 0;
  while (keepsBudget()) {
    const entering = face.price(candidates.variables);
    if (entering < 0 && candidates.isShrunk) {
      await candidates.restore();
    } else if (entering < 0) {
      const stop = await face.confirm();
      if (stop) return { stop, iterations };
    } else if (iterations >= face.maxIterations) {
      return { stop: "max-iterations", iterations };
    } else {
      await face.announce(iterations++, entering);
      candidates.shrink();
      await free(face, entering);
      await candidates.update();
    }
  }
  return { stop: "budget", iterations };
}

/** Frees a violator. While it depends on the free variables, it pushes one of them to a bound. */
async function free(face: Face, entering: number): Promise<void> {
  while (!(await face.admit(entering))) {
    const hasDisplaced = await face.followEdge(entering);
    if (!hasDisplaced || face.violation(entering) === 0) return;
  }
  await face.settle(entering);
}

/** Makes a check of each solution, which goes back to the one before if this one is over budget. */
function budgetKeeper({ dual, values }: Face, budget: number | undefined): () => boolean {
  if (budget === undefined) return () => true;
  const accepted = dual.value.slice();
  return () => {
    const coefficients = rowCoefficients(dual, values.current.length);
    const isWithin = coefficients.reduce((count, a) => count + Number(a !== 0), 0) <= budget;
    if (isWithin) accepted.set(dual.value);
    else dual.value.set(accepted);
    return isWithin;
  };
}
