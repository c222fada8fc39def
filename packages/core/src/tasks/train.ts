import { fitCalibration } from "../calibration/fit.ts";
import { holdOut } from "../calibration/held-out.ts";
import type { Features } from "../data/input.ts";
import { encodeLabels, type Label, toTargets } from "../data/labels.ts";
import {
  type Classifier,
  createClassifier,
  createOneClassModel,
  createRegressor,
  type ModelParts,
  type OneClassModel,
  type Regressor,
} from "../model/model.ts";
import type { ModelData } from "../model/model-data.ts";
import type { Outcome } from "../solver/context.ts";
import { type SolveInput, solveBatch } from "../solver/solve-job.ts";
import { assembleFunction } from "./assemble.ts";
import { applyClassWeights } from "./class-weights.ts";
import type { ClassifierOptions, OneClassOptions, RegressorOptions } from "./options.ts";
import { type Plan, planFit, type TrainDefaults } from "./plan.ts";
import { binaryProblems, wholeProblem } from "./problems.ts";
import { createReport } from "./report.ts";
import { withWarmStart } from "./warm-start.ts";

/** The three ways to train, bound to one set of defaults. */
export interface Trainer {
  /** Trains a C-SVC, or a nu-SVC if `nu` is given. */
  trainClassifier<L extends Label>(
    x: Features,
    y: ArrayLike<L>,
    options?: ClassifierOptions,
  ): Promise<Classifier<L>>;
  /** Trains an epsilon-SVR, or a nu-SVR if `nu` is given. */
  trainRegressor(x: Features, y: ArrayLike<number>, options?: RegressorOptions): Promise<Regressor>;
  /** Trains a one-class machine, which finds outliers. */
  trainOneClass(x: Features, options?: OneClassOptions): Promise<OneClassModel>;
}

type ClassLayout = Pick<ModelData, "classes" | "multiclass">;

const NO_CLASSES: ClassLayout = { classes: [], multiclass: "ovo" };

/** Binds the training functions to a registry, a solver and a backend. */
export function createTrainer(defaults: TrainDefaults): Trainer {
  return {
    async trainClassifier(x, y, options = {}) {
      const plan = await planFit("classify", x, options, defaults);
      const labels = encodeLabels(y, plan.weights);
      const { classes } = labels;
      const multiclass = classes.length > 2 ? (options.multiclass ?? "ovo") : "ovo";
      const weights = applyClassWeights(labels, plan.weights, options.classWeight);
      const inputs = binaryProblems(plan.objective, labels, weights, multiclass);
      return createClassifier(await fit(plan, inputs, { classes, multiclass }), classes);
    },

    async trainRegressor(x, y, options = {}) {
      const plan = await planFit("regress", x, options, defaults);
      const input = wholeProblem(plan.objective, toTargets(y, plan.weights.length), plan.weights);
      return createRegressor(await fit(plan, [input], NO_CLASSES));
    },

    async trainOneClass(x, options = {}) {
      const plan = await planFit("one-class", x, options, defaults);
      const targets = new Float64Array(plan.weights.length).fill(1);
      const input = wholeProblem(plan.objective, targets, plan.weights);
      return createOneClassModel(await fit(plan, [input], NO_CLASSES));
    },
  };
}

async function fit(plan: Plan, inputs: SolveInput[], layout: ClassLayout): Promise<ModelParts> {
  const { shared, solver, kernel, backend } = plan;
  const { warmStart } = plan.options;
  const isWarm = warmStart !== undefined && solver.capabilities.warmStart;
  const outcomes = await solveAll(plan, isWarm ? withWarmStart(inputs, warmStart) : inputs);
  const decision = assembleFunction(
    outcomes.map((outcome, i) => ({ function: outcome.function, indices: inputs[i].indices })),
    { matrix: shared.matrix, kernel, tolerance: shared.settings.tolerance },
  );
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
  return { data, kernel, predictor };
}

/** Solves problems, which progress numbers from `first`. */
function solveAll(plan: Plan, inputs: SolveInput[], first = 0): Promise<Outcome[]> {
  const { shared, host, options } = plan;
  const problems = first + inputs.length;
  let solved = first;
  return host.executor.run(
    {
      ...solveBatch(shared, inputs),
      onStatus: (job, status) =>
        options.onProgress?.({ ...status, problem: first + job, solved, problems }),
      onOutput(job, { iterations, gap, function: found }) {
        solved++;
        const coefficients = found.shape === "dual" ? () => found.coefficients : undefined;
        options.onProgress?.({
          iterations,
          gap,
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
