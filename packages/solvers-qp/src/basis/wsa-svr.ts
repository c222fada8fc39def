// Solves the dual of epsilon-SVR exactly, as the simplex method would: the worst violator moves,
// a basis of variables moves with it, and whichever limit comes first changes the basis.
//
// Azib and Brahmi (2025), "A working set algorithm for support vector regression problems", Journal
// of Numerical Analysis and Approximation Theory 54(2). We depart from it in three places:
// - When the only basic variable leaves, the bias is anchored anew on the one that enters. Without
//   that, the method cycles or stops at zero.
// - The basis block does not stay regular, as it claims, under a kernel of low rank. We factor the
//   block plus a constant, which changes no step.
// - Its predictor leaves out the variables at C. Ours has them.
//
// With a linear kernel on m features, the basis has at most m + 1 members. Its memory and its limit
// are those of active-set.ts.

import {
  defineSolver,
  type Problem,
  type Solution,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import { range, toDual } from "@maxmargin/core/kit";
import { Face } from "./face.ts";

/** A simplex method for regression: exact, in few iterations. */
export const wsaSvr = defineSolver<Record<never, never>>({
  name: "wsa-svr",
  description: "A simplex method for regression; exact, in few iterations.",
  capabilities: {
    formulations: ["epsilon-svr"],
    losses: ["hinge"],
    biases: ["free"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: true,
  },
  options: {},
  solve,
});

async function solve(problem: Problem, context: SolverContext): Promise<Solution> {
  const face = new Face(toDual(problem), await context.kernelMatrix("float64"), context, true);
  await face.begin();
  const walked = await walk(face);
  const counts = { basis: face.basis.members.length };
  return { ...(await face.finish(problem)), ...walked, counts };
}

async function walk(face: Face): Promise<{ stop: StopReason; iterations: number }> {
  const all = range(face.dual.row.length);
  let iterations = 0;
  for (;;) {
    if (face.basis.members.length === 0) {
      await face.admit(0);
      face.level += face.excess(0);
    }
    const entering = face.price(all);
    if (entering < 0) {
      const stop = await face.confirm();
      if (stop) return { stop, iterations };
    } else if (iterations >= face.maxIterations) {
      return { stop: "max-iterations", iterations };
    } else {
      await face.announce(iterations++, entering);
      await face.followEdge(entering);
    }
  }
}
