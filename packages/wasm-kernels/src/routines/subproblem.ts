import type { AddressOf, SubproblemRoutines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";

export function bindSubproblem(wasm: Exports, at: AddressOf): SubproblemRoutines {
  return {
    solve: (problem, tolerance, maxSteps) =>
      wasm.solveSubproblem(
        problem.matrix.BYTES_PER_ELEMENT,
        at(problem.matrix),
        problem.starts ? at(problem.starts) : 0,
        problem.stride,
        problem.score.length,
        at(problem.score),
        at(problem.value),
        at(problem.lower),
        at(problem.upper),
        problem.groups,
        problem.split,
        at(problem.scratch),
        tolerance,
        Math.min(maxSteps, 2 ** 31 - 1),
      ),
  };
}
