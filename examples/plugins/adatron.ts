import {
  allocate,
  CachedKernel,
  COST,
  MIN_CURVATURE,
  readSolution,
  room,
  toDual,
} from "maxmargin/kit";
import { defineSolver } from "maxmargin/plugin";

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

  async solve(problem, context) {
    const dual = toDual(problem);
    const { value, lower, upper, row } = dual;
    const { length } = row;
    const size = {
      precision: "float64",
      length,
      points: length,
      bytes: context.cacheBytes,
    } as const;
    const { score, cache, workspace } = allocate(context, {
      score: room.float64(length),
      cache: CachedKernel.arrays(size),
    });
    const kernel = new CachedKernel(
      (await context.kernelMatrix("float64")).rows(row),
      cache,
      context,
    );
    const violation = (v: number): number =>
      value[v] === (score[v] > 0 ? upper : lower)[v] ? 0 : Math.abs(score[v]);
    score.set(dual.score);

    for (let iterations = 0; ; iterations++) {
      const v = score.reduce((worst, _, w) => (violation(w) > violation(worst) ? w : worst), 0);
      const gap = violation(v);
      if (gap <= context.tolerance || iterations >= (context.maxIterations ?? 1e6)) {
        const stop = gap <= context.tolerance ? "converged" : "max-iterations";
        return { ...readSolution(problem, { ...dual, score }, context), stop, iterations, gap };
      }
      context.progress({ iterations, gap });
      const values = await kernel.row(row[v]);
      const before = value[v];
      const ideal = before + score[v] / Math.max(values[v], MIN_CURVATURE);
      value[v] = Math.min(Math.max(ideal, lower[v]), upper[v]);
      workspace.vectors.addScaled(before - value[v], values, score);
      await context.pace(COST.step + COST.slowPass * length);
    }
  },
});
