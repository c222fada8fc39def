import type { DecisionFunction, Report } from "../../contracts/model-data.ts";
import type { Objective, StopReason } from "../../contracts/problem.ts";
import { worstStop } from "../../kit/solutions.ts";
import type { Outcome } from "../solve/context.ts";

const ADVICE: Partial<Record<StopReason, string>> = {
  "max-iterations":
    "The solver reached its limit on iterations before it converged. Scale the features (scale: true), lower C, or raise maxIterations.",
  stalled:
    "Rounding stalled the solver before it converged. Scale the features (scale: true), lower C, or raise the tolerance.",
};

/** What the report needs besides the tally. */
export interface FitSummary {
  /** What was asked. */
  readonly objective: Objective;
  /** The solver's name. */
  readonly solver: string;
  /** The assembled function. */
  readonly function: DecisionFunction;
  /** How long the fit took. */
  readonly seconds: number;
}

/** How many vectors a function holds. */
export function countVectors(decision: DecisionFunction): number {
  if (decision.shape === "routed") return countVectors(decision.locals);
  return decision.shape === "expansion" ? decision.vectors.rows : 0;
}

/** How some solves went. */
export type Verdict = Pick<Report, "stop" | "iterations" | "warnings">;

/** Sums up the outcomes of a fit's problems as they come. */
export class Tally {
  #stop: StopReason = "converged";
  #iterations = 0;
  #objective: number | null = null;
  #gap: number | null = null;
  #kernelEvaluations = 0;
  readonly #counts: Record<string, number> = {};
  readonly #backends = new Set<string>();
  readonly #warnings: Set<string>;

  /** Starts with the warnings from outside the solver. */
  constructor(warnings: Iterable<string>) {
    this.#warnings = new Set(warnings);
  }

  add({ stop, iterations, objective, gap, counts = {}, ...rest }: Omit<Outcome, "function">): void {
    this.#stop = worstStop([this.#stop, stop]);
    this.#iterations += iterations;
    if (objective !== null) this.#objective = (this.#objective ?? 0) + objective;
    if (gap !== null) this.#gap = Math.max(this.#gap ?? gap, gap);
    this.#kernelEvaluations += rest.kernelEvaluations;
    for (const [name, count] of Object.entries(counts)) {
      this.#counts[name] = (this.#counts[name] ?? 0) + count;
    }
    this.#backends.add(rest.backend);
    for (const warning of rest.warnings) this.warn(warning);
  }

  /** Counts the work of a solve that only serves calibration. */
  addCalibrating({ stop, kernelEvaluations }: Outcome): void {
    this.#kernelEvaluations += kernelEvaluations;
    if (stop in ADVICE) this.warn("Some of the fits that calibrate the model did not converge.");
  }

  warn(message: string): void {
    this.#warnings.add(message);
  }

  /** How the problems ended, and what the user should know. */
  verdict(): Verdict {
    const warnings = [...this.#warnings].concat(ADVICE[this.#stop] ?? []);
    return { stop: this.#stop, iterations: this.#iterations, warnings };
  }

  report(fit: FitSummary): Report {
    const { stop, iterations, warnings } = this.verdict();
    return {
      solver: fit.solver,
      backend: [...this.#backends].join(", "),
      ...fit.objective,
      stop,
      iterations,
      objective: this.#objective,
      gap: this.#gap,
      supportVectors: countVectors(fit.function),
      kernelEvaluations: this.#kernelEvaluations,
      counts: this.#counts,
      seconds: fit.seconds,
      warnings,
    };
  }
}
