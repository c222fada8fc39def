import { fitCalibration } from "../calibration/fit.ts";
import { holdOut } from "../calibration/held-out.ts";
import type { EncodedLabels, Label } from "../data/labels.ts";
import type { ModelParts } from "../model/model.ts";
import type { ModelData } from "../model/model-data.ts";
import type { Outcome } from "../solver/context.ts";
import type { Solution } from "../solver/problem.ts";
import { type SolveInput, solveBatch } from "../solver/solve-job.ts";
import { assembleFunction } from "./assemble.ts";
import { applyClassWeights } from "./class-weights.ts";
import { joinShards } from "./join-shards.ts";
import type { Plan } from "./plan.ts";
import { binaryProblems, wholeProblem } from "./problems.ts";
import { createReport } from "./report.ts";
import { ranksOf } from "./sharding.ts";
import { resumed, withWarmStart } from "./warm-start.ts";

/** A model's parts, with the solutions that it is made of. */
export interface Fitted extends ModelParts {
  readonly solutions: readonly Solution[];
}

type ClassLayout = Pick<ModelData, "classes" | "multiclass">;

/** The binary problems of a planned classifier, and how their outputs stand for classes. */
export async function classProblems(
  plan: Plan,
  labels: EncodedLabels<Label>,
): Promise<{ inputs: SolveInput[]; layout: ClassLayout }> {
  const { classes } = labels;
  const multiclass = classes.length > 2 ? (plan.options.multiclass ?? "ovo") : "ovo";
  const weights = await applyClassWeights(labels, plan.weights, plan.options);
  const inputs = binaryProblems(plan.objective, labels, weights, multiclass);
  return { inputs, layout: { classes, multiclass } };
}

/** Carries out a plan for a classifier. */
export async function fitClasses(plan: Plan, labels: EncodedLabels<Label>): Promise<Fitted> {
  const { inputs, layout } = await classProblems(plan, labels);
  return fit(plan, inputs, layout);
}

/** Carries out a plan for a regressor, or for one class, whose targets are all 1. */
export function fitTargets(plan: Plan, targets: Float64Array): Promise<Fitted> {
  const input = wholeProblem(plan.objective, targets, plan.weights);
  return fit(plan, [input], { classes: [], multiclass: "ovo" });
}

async function fit(plan: Plan, inputs: SolveInput[], layout: ClassLayout): Promise<Fitted> {
  const { shared, solver, kernel, backend } = plan;
  const { warmStart } = plan.options;
  const isWarm = warmStart !== undefined && solver.capabilities.warmStart;
  const started = isWarm ? withWarmStart(inputs, warmStart) : resumed(inputs, plan.previous);
  const outcomes = await solveAll(plan, started);
  const outputs = outcomes.map((outcome, i) => ({
    function: outcome.function,
    indices: inputs[i].indices,
  }));
  const source = { matrix: shared.matrix, kernel, tolerance: shared.settings.tolerance };
  const ranks = ranksOf(plan.options);
  const decision = ranks
    ? await joinShards(outputs, source, ranks)
    : assembleFunction(outputs, source);
  const predictor = await backend.predictor(backend.settings);
  const solve = (folds: SolveInput[]): Promise<Outcome[]> => solveAll(plan, folds, inputs.length);
  const heldOut = plan.options.probability
    ? await holdOut({ plan, inputs, outcomes, predictor, solve })
    : undefined;
  const calibration = heldOut && fitCalibration(plan.model.task, heldOut.outputs);
  const report = createReport(outcomes, {
    objective: plan.objective,
    solver: solver.name,
    function: decision,
    seconds: (performance.now() - plan.startedAt) / 1000,
    warnings: plan.notices.concat(
      warmStart && !isWarm ? `The solver "${solver.name}" takes no warm start.` : [],
    ),
    calibrating: heldOut?.solves,
  });
  const data = { ...plan.model, ...layout, function: decision, calibration, report };
  return { data, kernel, predictor, solutions: outcomes };
}

/** Solves problems, which progress numbers from `first`. */
function solveAll(plan: Plan, inputs: SolveInput[], first = 0): Promise<Outcome[]> {
  const { shared, host, options } = plan;
  const problems = first + inputs.length;
  let solved = first;
  return host.executor.run(
    {
      ...solveBatch(shared, inputs),
      type: plan.job,
      onStatus: (job, status) =>
        options.onProgress?.({ ...status, problem: first + job, solved, problems }),
      onOutput(job, { iterations, gap, objective, function: found }) {
        solved++;
        const ofRows =
          found.shape === "dual" || found.shape === "linear" ? found.coefficients : undefined;
        const coefficients = ofRows && (() => ofRows);
        options.onProgress?.({
          iterations,
          gap,
          objective,
          coefficients,
          problem: first + job,
          solved,
          problems,
        });
      },
    },
    host,
  );
}
