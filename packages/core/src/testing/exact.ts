import { range } from "../base/matrix.ts";
import { sum } from "../base/statistics.ts";
import { subproblemRoutines } from "../compute/routines/subproblem.ts";
import { defineSolver, type PluginFactory } from "../contracts/define.ts";
import type { SolverPlugin } from "../contracts/plugins.ts";
import { toDual } from "../kit/dual.ts";
import { readSolution } from "../kit/dual-solution.ts";

/** The suites' oracle: the reference inner solver, run on the whole matrix to a tiny gap. */
export const bruteForce: PluginFactory<Record<never, never>, SolverPlugin> = defineSolver<
  Record<never, never>
>({
  name: "brute-force",
  description: "Plain SMO on the whole kernel matrix.",
  options: {},
  capabilities: {
    formulations: ["c-svc", "nu-svc", "epsilon-svr", "nu-svr", "one-class"],
    losses: ["hinge", "squared-hinge"],
    biases: ["free", "none", "penalised"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: false,
  },

  async solve(problem, context) {
    // A penalised bias is no bias, with a constant feature: the kernel plus 1.
    const constant = Number(problem.bias === "penalised");
    const plain = constant ? { ...problem, bias: "none" as const } : problem;
    const dual = toDual(plain);
    const size = dual.row.length;
    const matrix = new Float64Array(size * size);
    await (await context.kernelMatrix("float64")).rows(dual.row).block(dual.row, matrix);
    for (let i = 0; i < matrix.length; i++) matrix[i] += constant;
    for (const i of range(size)) {
      matrix[i * size + i] += dual.ridge?.[i] ?? 0;
      for (let j = 0; j < size; j++) dual.score[j] -= dual.value[i] * matrix[i * size + j];
    }
    // The reference routine leaves true scores behind, which the solution is read from.
    const subproblem = { ...dual, matrix, stride: size, scratch: new Float64Array(0) };
    const iterations = subproblemRoutines.solve(subproblem, 1e-8, 1e7);
    const { function: found, objective } = readSolution(plain, dual, context);
    const bias = found.bias + constant * sum(dual.value);
    return { function: { ...found, bias }, objective, iterations, gap: 1e-8, stop: "converged" };
  },
});
