import { defineSolver } from "@maxmargin/core";
import { trainClassifier, trainRegressor } from "@maxmargin/sdk";

export { balanceScale } from "../../../testing/balance-scale.js";

/** Trains a classifier on a fixture, with some options changed. */
export function fit({ x, y, options }, solver, more) {
  return trainClassifier(x, y, { ...options, solver, ...more });
}

/** Gives what `look` makes of the problem and the context that a solver would get. */
export async function inside({ x, y, options }, look) {
  let seen;
  const solver = defineSolver({
    name: "probe",
    description: "Lends its problem and its context to a test.",
    options: {},
    capabilities: {
      formulations: ["c-svc", "epsilon-svr"],
      losses: ["hinge"],
      biases: ["free", "none"],
      kernels: "any",
      exact: false,
      weights: true,
      warmStart: false,
    },
    async solve(problem, context) {
      seen = await look(problem, context);
      const found = { shape: "dual", coefficients: problem.targets, bias: 0 };
      return { function: found, stop: "completed", iterations: 0, objective: null, gap: null };
    },
  });
  const train = "epsilon" in options ? trainRegressor : trainClassifier;
  await train(x, y, { ...options, solver });
  return seen;
}

/** The sum of a list of numbers. */
export function total(values) {
  return values.reduce((sum, value) => sum + value, 0);
}
