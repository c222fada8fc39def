import { sum } from "../data/statistics.ts";
import type { DecisionFunction, Report } from "../model/model-data.ts";
import type { Outcome } from "../solver/context.ts";
import type { Objective, StopReason } from "../solver/problem.ts";

const BEST_TO_WORST: readonly StopReason[] = [
  "converged",
  "completed",
  "budget",
  "unknown",
  "max-iterations",
  "stalled",
  "not-separable",
];

const ADVICE: Partial<Record<StopReason, string>> = {
  "max-iterations":
    "The solver reached its limit on iterations before it converged. Scale the features (scale: true), lower C, or raise maxIterations.",
  stalled:
    "Rounding stalled the solver before it converged. Scale the features (scale: true), lower C, or raise the tolerance.",
};

/** The worst of several stop reasons. */
export function worstStop(stops: readonly StopReason[]): StopReason {
  return BEST_TO_WORST.findLast((stop) => stops.includes(stop)) ?? "converged";
}

/** What the report needs besides the outcomes. */
export interface FitSummary {
  /** What was asked. */
  readonly objective: Objective;
  /** The solver's name. */
  readonly solver: string;
  /** The assembled function. */
  readonly function: DecisionFunction;
  /** How long the fit took. */
  readonly seconds: number;
  /** The further solves that calibration took. */
  readonly calibrating?: readonly Outcome[];
  /** Warnings from outside the solver. */
  readonly warnings: readonly string[];
}

function countVectors(decision: DecisionFunction): number {
  if (decision.shape === "routed") return countVectors(decision.locals);
  return decision.shape === "expansion" ? decision.vectors.rows : 0;
}

/** How some solves went. */
export type Verdict = Pick<Report, "stop" | "iterations" | "warnings">;

/** Sums up how a fit's problems ended, and what the user should know. */
export function verdictOf(
  outcomes: readonly Outcome[],
  fit: Pick<FitSummary, "calibrating" | "warnings">,
): Verdict {
  const stop = worstStop(outcomes.map((outcome) => outcome.stop));
  const warnings = [...fit.warnings, ...outcomes.flatMap((outcome) => outcome.warnings)];
  if (fit.calibrating?.some((outcome) => outcome.stop in ADVICE)) {
    warnings.push("Some of the fits that calibrate the model did not converge.");
  }
  return {
    stop,
    iterations: sum(outcomes.map((outcome) => outcome.iterations)),
    warnings: [...new Set(warnings.concat(ADVICE[stop] ?? []))],
  };
}

/** Sums up the outcomes of a fit's problems. */
export function createReport(outcomes: readonly Outcome[], fit: FitSummary): Report {
  const { calibrating = [] } = fit;
  const { stop, iterations, warnings } = verdictOf(outcomes, fit);
  const objectives = outcomes.flatMap((outcome) => outcome.objective ?? []);
  const gaps = outcomes.flatMap((outcome) => outcome.gap ?? []);
  const counts: Record<string, number> = {};
  for (const [name, count] of outcomes.flatMap((outcome) => Object.entries(outcome.counts ?? {}))) {
    counts[name] = (counts[name] ?? 0) + count;
  }
  return {
    solver: fit.solver,
    backend: [...new Set(outcomes.map((outcome) => outcome.backend))].join(", "),
    ...fit.objective,
    stop,
    iterations,
    objective: objectives.length > 0 ? sum(objectives) : null,
    gap: gaps.length > 0 ? gaps.reduce((a, b) => Math.max(a, b)) : null,
    supportVectors: countVectors(fit.function),
    kernelEvaluations: sum([...outcomes, ...calibrating].map((each) => each.kernelEvaluations)),
    counts,
    seconds: fit.seconds,
    warnings,
  };
}
