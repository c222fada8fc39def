import { trainClassifier } from "maxmargin";
import { balanceScale } from "../../testing/balance-scale.js";
import { insist } from "./measure.js";

/** A row of Aregbesola's (2022) experiment on Balance Scale, at that thesis's tolerance. */
export async function balanceScaleRow(setting, solver) {
  const { x, y, options, optimum } = balanceScale();
  const { report } = await trainClassifier(x, y, { ...options, solver, tolerance: 1e-5 });
  const isExact = solver.policy?.reinstate !== false;
  insist(
    !isExact || Math.abs(report.objective - optimum) < 1e-3,
    `${setting} ends at ${report.objective}`,
  );
  return {
    setting,
    rounds: report.counts.rounds,
    steps: report.iterations,
    objective: report.objective.toFixed(2),
    "support vectors": report.supportVectors,
    gap: report.gap.toExponential(0),
  };
}

/** The rows of the rule WSS7 as published, of the solver's defaults, and of no decomposition. */
export async function decompositionRows(name, pairs) {
  const policy = { name: "multi-wss7", keep: 0, reinstate: false };
  return [
    await balanceScaleRow(`as published, ${pairs} pairs`, { name, policy, workingSet: 2 * pairs }),
    await balanceScaleRow("defaults", { name }),
    await balanceScaleRow("undecomposed", { name, decompose: false }),
  ];
}
