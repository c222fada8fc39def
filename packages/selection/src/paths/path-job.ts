import {
  type Dataset,
  type ErrorCode,
  isMaxMarginError,
  type JobHost,
  type JobType,
  type Label,
  type ModelData,
  type Solution,
  type Spec,
  type Split,
  type Table,
  type Task,
} from "@maxmargin/core";
import {
  CheckedRows,
  createClassRule,
  inlineExecutor,
  type Labels,
  type Outcome,
  outputCount,
  type Plan,
  type Problems,
  planFit,
  Session,
  type SolvedOutput,
  solveBatch,
  solveProblems,
  toAnswer,
  type Verdict,
  withLabels,
} from "@maxmargin/core/internal";
import type { FitOptions } from "../options.ts";
import { OUTLIER } from "../outliers.ts";
import { storingAmong } from "./stored-kernel.ts";
import { TestRows } from "./test-rows.ts";

/** The options of a fit as plain data, with specs in the place of plugins. */
export interface PlainOptions
  extends Omit<FitOptions, "registry" | "executor" | "signal" | "sampleWeight"> {
  /** The kernel. */
  readonly kernel: Spec;
  /** The solver. */
  readonly solver: Spec;
  /** The backend. */
  readonly backend: Spec;
}

/** What all paths of a round share, as plain data that has been checked. */
export interface PathShared {
  /** What the models are for. */
  readonly task: Task;
  /** The rows. */
  readonly x: Table | Dataset;
  /** A label, a target or a list of tags for each row. */
  readonly y: Labels;
  /** A weight for each row. */
  readonly weights: Float64Array;
  /** Every row that a split names, rising. */
  readonly rows: Int32Array;
  /** The splits. */
  readonly splits: readonly Split[];
}

/** Fits on one split that differ in C alone, so that each is a good start for the next. */
export interface Path {
  /** The position of the split. */
  readonly fold: number;
  /** The options of the last fit. */
  readonly options: PlainOptions;
  /** The C of each fit, rising. */
  readonly prices: readonly number[];
}

/** What one fit says about the test rows of its split. It is plain data. */
export interface Answers {
  /** The classes that the fit saw. */
  readonly classes: readonly Label[];
  /** For each row the position of its predicted class, or the predicted value. */
  readonly predictions: Float64Array;
  /** Each row's tags, as positions in `classes`, if the fit is one of tags. */
  readonly tags?: readonly number[][];
  /** Each row's decision value, if there is just one. */
  readonly decisions?: Float64Array;
  /** If the fit was calibrated, the probability of each class, row by row. */
  readonly probabilities?: Float64Array;
  /** How the fit went. */
  readonly report: Verdict;
}

/** Why one fit could not be made. */
export interface Failure {
  /** The error's code. */
  readonly code: ErrorCode;
  /** Its message. */
  readonly message: string;
}

// These depend on the values tried, so they rule out one candidate and not the whole search.
const OWN_FAULTS: readonly ErrorCode[] = ["INFEASIBLE", "NUMERICAL_FAILURE"];

/** The job that runs one path. The paths of a runner share their kernel values where they can. */
export const pathJob: JobType<PathShared, Path, (Answers | Failure)[]> = {
  name: "price-path",
  async open(shared, host) {
    const session = new Session({ ...host, executor: inlineExecutor }, storingAmong(shared.rows));
    return {
      run: (path) =>
        walk(path, shared, host, session).catch((error) => path.prices.map(() => toFailure(error))),
      close: () => session.close(),
    };
  },
};

function toFailure(error: unknown): Failure {
  if (!isMaxMarginError(error) || !OWN_FAULTS.includes(error.code)) throw error;
  return { code: error.code, message: error.message };
}

/** A row is left out by giving it the weight 0, so features never learn from it and all fits view one matrix. */
async function walk(
  { fold, options, prices }: Path,
  { task, x, y, weights, splits }: PathShared,
  { registry, signal }: JobHost,
  session: Session,
): Promise<(Answers | Failure)[]> {
  const { train, test } = splits[fold];
  const sampleWeight = new Float64Array(weights.length);
  for (const row of train) sampleWeight[row] = weights[row];
  const defaults = { registry, solver: options.solver, backend: options.backend };
  const unlabelled = await planFit(
    task,
    new CheckedRows(x),
    { ...options, signal, sampleWeight },
    defaults,
  );
  const { plan: planned, problems } = await withLabels(unlabelled, y);
  const inputs = [...problems];
  const { shared } = solveBatch(planned.shared, inputs);
  const testRows = new TestRows(test);
  // Only an exact solver ends in one place from any start.
  const { exact, warmStart } = planned.solver.capabilities;
  let last: { plan: Plan; solutions: (Outcome & SolvedOutput)[]; answers: Answers } | undefined;

  async function fitAt(price: number): Promise<Answers> {
    if (last && isSettled(last.plan, last.solutions)) {
      return { ...last.answers, report: { ...last.answers.report, iterations: 0 } };
    }
    // The plan knows what becomes of a C that is infinite or not given.
    const C = price === Infinity || options.C === undefined ? planned.objective.C : price;
    const plan = {
      ...planned,
      shared,
      session,
      objective: { ...planned.objective, C },
      previous: last?.solutions,
    };
    const priced = Object.assign(
      inputs.map((input) => ({ ...input, C })),
      { count: inputs.length, layout: problems.layout },
    );
    const solutions: (Outcome & SolvedOutput)[] = [];
    const { tally, decisions } = await solveProblems(plan, priced, (each) => solutions.push(each));
    const values = await testRows.decide(plan, solutions);
    const answers = {
      ...interpret({ ...plan.model, ...problems.layout, ...decisions }, values),
      report: tally.verdict(),
    };
    if (exact && warmStart) last = { plan, solutions, answers };
    return answers;
  }

  const outputs: (Answers | Failure)[] = [];
  for (const price of prices) outputs.push(await fitAt(price).catch(toFailure));
  return outputs;
}

/** Whether C bound no coefficient of a fit. Its optimum is then that of every larger C too. */
function isSettled({ objective, options, weights }: Plan, solutions: readonly Solution[]): boolean {
  const { formulation, loss, C } = objective;
  const isPlain = formulation === "c-svc" || formulation === "epsilon-svr";
  if (!isPlain || loss !== "hinge" || options.classWeight || options.probability) return false;
  let lightest = Infinity;
  for (const weight of weights) if (weight > 0 && weight < lightest) lightest = weight;
  const isFree = (coefficient: number): boolean => Math.abs(coefficient) < 0.99 * C * lightest;
  return solutions.every(
    ({ stop, function: found }) =>
      stop === "converged" && found.shape === "dual" && found.coefficients.every(isFree),
  );
}

function interpret(
  model: Problems["layout"] & Pick<ModelData, "task" | "calibration" | "threshold" | "logLabel">,
  values: Float64Array,
): Omit<Answers, "report"> {
  const { task, classes, threshold = 0 } = model;
  if (task === "regress")
    return { classes, predictions: values.map((value) => toAnswer(model, value)) };
  if (task === "one-class")
    return {
      classes: [OUTLIER, 1],
      predictions: values.map((value) => Number(value > threshold)),
      decisions: values,
    };
  const outputs = outputCount(model);
  const { predict, estimate, tags } = createClassRule(model);
  const predictions = new Float64Array(values.length / outputs);
  if (model.tagging)
    return {
      classes,
      predictions,
      tags: Array.from(predictions, (_, row) => tags(values, row * outputs)),
    };
  const probabilities = estimate && new Float64Array(predictions.length * classes.length);
  for (let row = 0; row < predictions.length; row++) {
    predictions[row] = predict(values, row * outputs);
    if (estimate) probabilities?.set(estimate(values, row * outputs), row * classes.length);
  }
  return { classes, predictions, decisions: outputs === 1 ? values : undefined, probabilities };
}
