import type { StopReason } from "maxmargin";
import { figures } from "../dom.ts";
import { count, percent } from "../format.ts";
import type { Frame } from "./fit.ts";
import type { Point } from "./geometry.ts";

const ENDINGS: Record<StopReason, string> = {
  converged: "converged",
  completed: "took all its steps",
  budget: "used up its budget",
  "max-iterations": "reached its limit on iterations",
  stalled: "stalled",
  "not-separable": "found that the classes cannot be separated",
  unknown: "stopped",
};

/** How a fit ended, in a sentence. */
export function summarise({ report: { solver, backend, stop }, seen, resumedAt }: Frame): string {
  const deed =
    resumedAt === undefined
      ? ENDINGS[stop]
      : `learnt ${count(seen - resumedAt)} new of ${count(seen)} points, one at a time,`;
  return `${solver} ${deed} on ${backend}.`;
}

/** Whether two fits took as many steps on the same backend, and drew the same lines. */
export function isSameFit(first: Frame, second: Frame): boolean {
  const essence = ({ regions, report }: Frame): string =>
    JSON.stringify([regions, report.solver, report.backend, report.iterations]);
  return essence(first) === essence(second);
}

/** The figures under the plot. */
export function figuresOf(points: readonly Point[], frame?: Frame): HTMLElement[] {
  const none = "–";
  return figures({
    Points: count(points.length),
    "Support vectors": frame && !frame.isLinear ? count(frame.report.supportVectors) : none,
    "Training accuracy": frame ? percent(frame.accuracy) : none,
    Iterations: frame ? count(frame.report.iterations) : none,
    "Optimality gap": frame?.report.gap?.toPrecision(2) ?? none,
  });
}
