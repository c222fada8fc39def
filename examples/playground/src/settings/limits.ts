// What a solver cannot do, in words for a visitor. It is all read from the solver's own capabilities.

import type { Formulation, SolverPlugin } from "maxmargin";
import { capabilitiesOf } from "maxmargin/kit";

/** What the page can train a model for. */
export type Goal = "classify" | "regress";

/** The formulations of each goal. The library takes the one with nu only if a solver lacks the other. */
const FORMULATIONS: Record<Goal, readonly [plain: Formulation, withNu: Formulation]> = {
  classify: ["c-svc", "nu-svc"],
  regress: ["epsilon-svr", "nu-svr"],
};

function formulationFor(goal: Goal, solver: SolverPlugin): Formulation | undefined {
  return FORMULATIONS[goal].find((each) => capabilitiesOf(solver).formulations.includes(each));
}

const isSolver = (value: unknown): value is SolverPlugin => Object(value).kind === "solver";

/** The solvers among a solver's settings, by the name of the option. */
function innerSolvers({ settings }: SolverPlugin): [string, SolverPlugin][] {
  return Object.entries(settings).filter((entry) => isSolver(entry[1]));
}

/** Why a solver cannot serve a goal, as words that follow its name. */
export function refusalOf(goal: Goal, solver: SolverPlugin): string | undefined {
  if (formulationFor(goal, solver)) return undefined;
  const isAbleAlone = FORMULATIONS[goal].some((each) =>
    solver.capabilities.formulations.includes(each),
  );
  // Then the fault is that of the solver within, and these words follow its name.
  if (isAbleAlone) return `cannot work inside ${solver.name}`;
  return `cannot predict ${goal === "classify" ? "classes" : "numbers"}`;
}

/** Why a kernel cannot be used, as words that follow its name. An inner solver is named if the limit is its own. */
export function kernelLimitOf(solver: SolverPlugin, kernel: string): string | undefined {
  const { kernels } = capabilitiesOf(solver);
  if (typeof kernels === "string" || kernels.includes(kernel)) return undefined;
  const inner = innerSolvers(solver).find(([, each]) => kernelLimitOf(each, kernel));
  const culprit = inner ? `inner solver ${inner[1].name}` : `solver ${solver.name}`;
  return `does not work with the ${culprit}`;
}

/** Why C has no effect, if it has none. */
export function reasonToIgnoreC(goal: Goal, solver: SolverPlugin): string | undefined {
  const isHinge = capabilitiesOf(solver).losses[0] === "hinge";
  if (formulationFor(goal, solver) === "nu-svc" && isHinge) {
    return `${solver.name} has no use for C: it limits the weight of each row instead.`;
  }
  if (!solver.ignores?.(solver.settings).includes("C")) return undefined;
  return `${solver.name} has no use for C with these options.`;
}

/**
 * The options that hold a solver which is never run. A solver that takes its capabilities from its
 * inner one, and can still train when that one can do nothing, does not use it.
 */
export function unusedInnerSolvers(solver: SolverPlugin): string[] {
  return innerSolvers(solver).flatMap(([option, inner]) => {
    const capabilities = { ...inner.capabilities, formulations: [] };
    const useless = { ...inner, capabilities, capabilitiesWith: undefined };
    const left = solver.capabilitiesWith?.({ ...solver.settings, [option]: useless });
    return left?.formulations.length ? option : [];
  });
}
