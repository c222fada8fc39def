// Many fits on parts of the same rows, as cross-validation and tuning need them. A row is left out
// by giving it the weight 0, so preprocessing never sees it and every fit views one matrix.
// Consecutive fits share what they can: the preprocessing while the split stays, the kernel values
// while the preprocessed rows and the kernel stay, and the last solution as a start.

import type { Features } from "../data/input.ts";
import { type EncodedLabels, encodeLabels, type Label, toTargets } from "../data/labels.ts";
import { copyPoints } from "../data/points.ts";
import { isLinearKernel } from "../kernels/kernel.ts";
import { compileFunction } from "../model/decision.ts";
import type { ModelParts } from "../model/model.ts";
import { type ModelData, outputCount, type Report } from "../model/model-data.ts";
import { createEstimate } from "../model/probabilities.ts";
import { createHighest, createVote } from "../model/voting.ts";
import { inlineExecutor, type JobHost } from "../parallel/executor.ts";
import type { Solution } from "../solver/problem.ts";
import { createSolveJob } from "../solver/solve-job.ts";
import { fitClasses, fitTargets } from "../tasks/fit.ts";
import type { AnyOptions } from "../tasks/options.ts";
import { type Plan, planFit, type TrainDefaults } from "../tasks/plan.ts";
import { fitPreprocessing, type Preprocessing } from "../tasks/preprocess.ts";
import { KeptBackend } from "./kept-backend.ts";

/** Rows to train on, and rows to score the result on. */
export interface Split {
  /** The rows to train on. */
  readonly train: Int32Array;
  /** The rows to predict. */
  readonly test: Int32Array;
}

/** Labelled rows, as plain data. */
export interface SeriesData {
  /** What the models are for. */
  readonly task: "classify" | "regress";
  /** The rows. */
  readonly x: Features;
  /** A label or target for each row. */
  readonly y: ArrayLike<Label>;
  /** A weight for each row. */
  readonly weights: Float64Array;
  /** Every row that a split will name, rising. */
  readonly rows: Int32Array;
}

/** What one fit says about the test rows of its split. It is plain data. */
export interface Answers {
  /** The classes that the fit saw. */
  readonly classes: readonly Label[];
  /** For each row the position of its predicted class, or the predicted value. */
  readonly predictions: Float64Array;
  /** Each row's decision value, if there is just one. */
  readonly decisions?: Float64Array;
  /** If the fit was calibrated, the probability of each class, row by row. */
  readonly probabilities?: Float64Array;
  /** How the fit went. */
  readonly report: Report;
}

type SeriesOptions = AnyOptions & Pick<TrainDefaults, "solver" | "backend">;

interface Previous {
  readonly plan: Plan;
  readonly solutions: readonly Solution[];
  readonly answers: Answers;
}

/** What the fits on one split have in common. */
interface Stage {
  readonly split: Split;
  readonly sampleWeight: Float64Array;
  preprocessed?: { readonly key: string; readonly rows: Preprocessing };
  labels?: EncodedLabels<Label>;
  previous?: Previous;
}

/** Fits that share work. Run one at a time, and those with one kernel and split by rising C. */
export class Series {
  readonly #data: SeriesData;
  readonly #host: JobHost;
  readonly #backend: KeptBackend;
  #stage: Stage | undefined;

  /** Takes no memory until the first fit. */
  constructor(data: SeriesData, host: JobHost) {
    this.#data = data;
    this.#host = host;
    this.#backend = new KeptBackend(data.rows);
  }

  /**
   * Trains on a split's training rows, and answers for its test rows. The result depends on earlier
   * fits only if they were given the same `split` object, and then only within the tolerance.
   */
  async run(options: SeriesOptions, split: Split): Promise<Answers> {
    const { task, y } = this.#data;
    const stage = this.#stageFor(split);
    const plan = await this.#plan(options, stage);
    if (stage.previous && isSettled(plan, stage.previous)) {
      const { answers } = stage.previous;
      const report = {
        ...answers.report,
        C: plan.objective.C,
        iterations: 0,
        kernelEvaluations: 0,
      };
      return { ...answers, report };
    }
    if (task === "classify") stage.labels ??= encodeLabels(y, plan.weights);
    const parts = stage.labels
      ? await fitClasses(plan, stage.labels)
      : await fitTargets(plan, toTargets(y, plan.weights.length));
    const answers = interpret(parts.data, await this.#decide(plan, parts, split.test));
    stage.previous = { plan, solutions: parts.solutions, answers };
    return answers;
  }

  /** Frees the backend. */
  close(): Promise<void> {
    return this.#backend.close();
  }

  #stageFor(split: Split): Stage {
    if (this.#stage?.split === split) return this.#stage;
    const { weights } = this.#data;
    const sampleWeight = new Float64Array(weights.length);
    for (const row of split.train) sampleWeight[row] = weights[row];
    this.#stage = { split, sampleWeight };
    return this.#stage;
  }

  async #plan(options: SeriesOptions, stage: Stage): Promise<Plan> {
    const { task, x } = this.#data;
    const { crew, signal } = this.#host;
    const own = { signal, ...options, sampleWeight: stage.sampleWeight, executor: inlineExecutor };
    const defaults = {
      registry: this.#host.registry,
      solver: options.solver,
      backend: options.backend,
    };
    const plan = await planFit(task, x, own, defaults, () => {
      const key = JSON.stringify([options.scale, options.columns]);
      if (stage.preprocessed?.key !== key) {
        stage.preprocessed = { key, rows: fitPreprocessing(x, own) };
      }
      return stage.preprocessed.rows;
    });
    const isNext = stage.previous && follows(plan, stage.previous.plan);
    const job = createSolveJob((shared, host) => this.#backend.meansFor(shared, { ...host, crew }));
    return { ...plan, job, previous: isNext ? stage.previous?.solutions : undefined };
  }

  /** The decision values of some rows, from the fit's own kernel values where that is cheaper. */
  async #decide(plan: Plan, parts: ModelParts, rows: Int32Array): Promise<Float64Array> {
    const { matrix } = plan.shared;
    const { function: found } = parts.data;
    const outputs = outputCount(parts.data);
    const values = new Float64Array(rows.length * outputs);
    const evaluator = found.shape === "expansion" && this.#backend.evaluatorOf(found.precision);
    // Several outputs would each compute the values of the vectors that they share.
    const isCheaper =
      evaluator && (outputs === 1 || evaluator.isStored) && !isLinearKernel(plan.kernel);
    if (!isCheaper || !found.sourceRows) {
      const decide = compileFunction(found, plan.kernel, parts.predictor);
      decide(copyPoints({ matrix, indices: rows }), values);
      return values;
    }
    const { sourceRows, starts, terms, coefficients, biases } = found;
    const packed = evaluator.pack({ matrix, indices: rows });
    const sums = new Float64Array(rows.length);
    for (let output = 0; output < outputs; output++) {
      const [first, end] = [starts[output], starts[output + 1]];
      const indices = terms.subarray(first, end).map((vector) => sourceRows[vector]);
      sums.fill(biases[output]);
      await packed.expand({ matrix, indices }, coefficients.subarray(first, end), sums);
      for (let row = 0; row < rows.length; row++) values[row * outputs + output] = sums[row];
    }
    packed.release();
    return values;
  }
}

/** Whether a fit can go on from the last. Only an exact solver ends in one place from any start. */
function follows(plan: Plan, last: Plan): boolean {
  const { exact, warmStart } = plan.solver.capabilities;
  const keyOf = ({ shared, objective, options }: Plan): string =>
    JSON.stringify([shared.kernel, objective.formulation, options.multiclass]);
  return (
    exact &&
    warmStart &&
    plan.shared.matrix === last.shared.matrix &&
    plan.objective.C >= last.objective.C &&
    keyOf(plan) === keyOf(last)
  );
}

/** Whether only C has risen, and it bound no coefficient: the last optimum is then this one too. */
function isSettled(plan: Plan, { plan: last, solutions }: Previous): boolean {
  const { formulation, loss, C } = last.objective;
  const { classWeight, probability } = last.options;
  const keyOf = ({ options }: Plan): string =>
    JSON.stringify({ ...options, C: 0, sampleWeight: 0 });
  const isPlain = formulation === "c-svc" || formulation === "epsilon-svr";
  if (!plan.previous || !isPlain || loss !== "hinge" || classWeight || probability) return false;
  let lightest = Infinity;
  for (const weight of last.weights) if (weight > 0 && weight < lightest) lightest = weight;
  const isFree = (coefficient: number): boolean => Math.abs(coefficient) < 0.99 * C * lightest;
  return (
    solutions.every(
      ({ stop, function: found }) =>
        stop === "converged" && found.shape === "dual" && found.coefficients.every(isFree),
    ) && keyOf(plan) === keyOf(last)
  );
}

function interpret(model: ModelData, values: Float64Array): Answers {
  const { classes, calibration, report } = model;
  if (model.task !== "classify") return { classes, predictions: values, report };
  const outputs = outputCount(model);
  const predictions = new Float64Array(values.length / outputs);
  const answers = { classes, predictions, decisions: outputs === 1 ? values : undefined, report };
  if (calibration?.shape !== "sigmoids") {
    const vote = createVote(model);
    for (let row = 0; row < predictions.length; row++)
      predictions[row] = vote(values, row * outputs);
    return answers;
  }
  const estimate = createEstimate(model, calibration);
  const highest = createHighest(model);
  const probabilities = new Float64Array(predictions.length * classes.length);
  for (let row = 0; row < predictions.length; row++) {
    probabilities.set(estimate(values, row * outputs), row * classes.length);
    predictions[row] = highest(probabilities, row * classes.length);
  }
  return { ...answers, probabilities };
}
