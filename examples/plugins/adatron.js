import { defineSolver } from "maxmargin";

/** The kernel Adatron of Frieß, Cristianini and Campbell (1998), on the worst violator first. */
export const adatron = defineSolver({
  name: "adatron",
  description: "Moves one coefficient at a time; a classifier without a bias.",
  contract: 1,
  options: {},
  capabilities: {
    formulations: ["c-svc"],
    losses: ["hinge"],
    biases: ["none"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: false,
  },

  async solve({ targets, weights, C }, context) {
    const rows = (await context.kernelMatrix("float64")).rows();
    const column = new Float64Array(targets.length);
    const coefficients = new Float64Array(targets.length);
    const errors = targets.slice(); // Each target, less the decision value of its row.
    const boundFor = (i) => (errors[i] * targets[i] > 0 ? targets[i] * C * weights[i] : 0);
    const violation = (i) => (coefficients[i] === boundFor(i) ? 0 : Math.abs(errors[i]));

    for (let iterations = 0; ; iterations++) {
      const i = errors.reduce((worst, _, j) => (violation(j) > violation(worst) ? j : worst), 0);
      const gap = violation(i);
      const isConverged = gap <= context.tolerance;
      if (isConverged || iterations >= (context.maxIterations ?? 1e6)) {
        const objective = coefficients.reduce(
          (f, a, j) => f - (a * (targets[j] + errors[j])) / 2,
          0,
        );
        const stop = isConverged ? "converged" : "max-iterations";
        return {
          function: { shape: "dual", coefficients, bias: 0 },
          stop,
          iterations,
          objective,
          gap,
        };
      }
      context.progress({ iterations, gap });
      await rows.block(Int32Array.of(i), column);
      const room = boundFor(i) - coefficients[i];
      const ideal = errors[i] / Math.max(column[i], 1e-12);
      const step = Math.abs(ideal) < Math.abs(room) ? ideal : room;
      coefficients[i] = step === room ? boundFor(i) : coefficients[i] + step;
      for (let j = 0; j < errors.length; j++) errors[j] -= step * column[j];
      await context.pace(20 * errors.length);
    }
  },
});
