import { fitCalibration } from "../calibration/fit.ts";
import { holdOut } from "../calibration/held-out.ts";
import type { EncodedLabels, Label } from "../data/labels.ts";
import { adviseOnFeatures, adviseOnTargets } from "../data/scale-advice.ts";
import type { ModelParts } from "../model/model.ts";
import type { ModelData } from "../model/model-data.ts";
import type { Outcome } from "../solver/context.ts";
import { type SolveInput, solveBatch } from "../solver/solve-job.ts";
import { assembleFunction, type SolvedOutput } from "./assemble.ts";
import { applyClassWeights } from "./class-weights.ts";
import { joinShards } from "./join-shards.ts";
import type { Plan } from "./plan.ts";
import { binaryProblems, wholeProblem } from "./problems.ts";
import { createReport } from "./report.ts";
import { ranksOf } from "./sharding.ts";
import { resumed, withWarmStart } from "./warm-start.ts";

/** Solved problems, with their calibration if the plan asks for one. */
export interface Solved {
  readonly outcomes: Outcome[];
  readonly outputs: SolvedOutput[];
  readonly calibration: ModelData["calibration"];
  /** The further solves that calibration took. */
  readonly calibrating: Outcome[];
}

/** How the outputs of a model stand for classes. */
export type ClassLayout = Pick<ModelData, "classes" | "multiclass">;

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

/** The one problem of a planned regressor or one-class machine, which has no classes. */
export function targetProblem(
  plan: Plan,
  targets: Float64Array,
): { inputs: SolveInput[]; layout: ClassLayout } {
  const inputs = [wholeProblem(plan.objective, targets, plan.weights)];
  return { inputs, layout: { classes: [], multiclass: "ovo" } };
}

/** Carries out a plan for a classifier. */
export async function fitClasses(plan: Plan, labels: EncodedLabels<Label>): Promise<ModelParts> {
  const { inputs, layout } = await classProblems(plan, labels);
  return fit(plan, inputs, layout);
}

/** Carries out a plan for a regressor, or for one class, whose targets are all 1. */
export function fitTargets(plan: Plan, targets: Float64Array): Promise<ModelParts> {
  const { inputs, layout } = targetProblem(plan, targets);
  return fit(plan, inputs, layout);
}

/** Solves a plan's problems, from its warm start or its previous solutions, and calibrates them. */
export async function solveProblems(plan: Plan, inputs: SolveInput[]): Promise<Solved> {
  const { warmStart, probability } = plan.options;
  const isWarm = warmStart !== undefined && plan.solver.capabilities.warmStart;
  const started = isWarm ? withWarmStart(inputs, warmStart) : resumed(inputs, plan.previous);
  const outcomes = await solveAll(plan, started);
  const outputs = outcomes.map((outcome, i) => ({
    function: outcome.function,
    indices: inputs[i].indices,
  }));
  if (!probability) return { outcomes, outputs, calibration: undefined, calibrating: [] };
  const predictor = await plan.backend.predictor(plan.backend.settings);
  const solve = (folds: SolveInput[]): Promise<Outcome[]> => solveAll(plan, folds, inputs.length);
  const heldOut = await holdOut({ plan, inputs, outcomes, predictor, solve });
  const calibration = fitCalibration(plan.model.task, heldOut.outputs);
  return { outcomes, outputs, calibration, calibrating: heldOut.solves };
}

async function fit(plan: Plan, inputs: SolveInput[], layout: ClassLayout): Promise<ModelParts> {
  const { shared, solver, kernel, backend } = plan;
  const { outcomes, outputs, calibration, calibrating } = await solveProblems(plan, inputs);
  const source = { matrix: shared.matrix, kernel, tolerance: shared.settings.tolerance };
  const ranks = ranksOf(plan.options);
  const decision = ranks
    ? await joinShards(outputs, source, ranks)
    : assembleFunction(outputs, source);
  const isStartUnused = plan.options.warmStart && !solver.capabilities.warmStart;
  const report = createReport(outcomes, {
    objective: plan.objective,
    solver: solver.name,
    function: decision,
    seconds: (performance.now() - plan.startedAt) / 1000,
    warnings: plan.notices.concat(
      adviseOnUnits(plan, inputs),
      isStartUnused ? `The solver "${solver.name}" takes no warm start.` : [],
    ),
    calibrating,
  });
  const data = { ...plan.model, ...layout, function: decision, calibration, report };
  return { data, kernel, predictor: await backend.predictor(backend.settings) };
}

/** Warns of features or targets whose size does not suit the options. Records are scaled unasked. */
function adviseOnUnits(
  { options, objective, model, shared }: Plan,
  [first]: SolveInput[],
): string[] {
  const { name } = model.kernel;
  const isRaw = options.scale === undefined && !model.encoding && name !== "precomputed";
  const isRbfRegression = objective.formulation === "epsilon-svr" && name === "rbf";
  return [
    ...(isRaw ? adviseOnFeatures(shared.matrix) : []),
    ...(isRbfRegression ? adviseOnTargets(first.targets, objective) : []),
  ];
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
