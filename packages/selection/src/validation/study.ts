import {
  type Features,
  type Label,
  MaxMarginError,
  type Split,
  type TrainDefaults,
} from "@maxmargin/core";
import {
  type CheckedRows,
  checkInput,
  createPacer,
  describeValue,
  fitTargets,
  type Labels,
  type Plan,
  planFit,
  resolvePlugin,
  specOf,
} from "@maxmargin/core/internal";
import { checkValue, withBreaks } from "@maxmargin/core/kit";
import type { CrossValidateOptions, SearchProgress } from "../options.ts";
import type { PathShared, PlainOptions } from "../paths/path-job.ts";
import { LOSSES, type Predictions, scorersFor } from "../scoring.ts";
import { chooseSplits, countStrata } from "./folds.ts";

/** The one metric by which candidates are compared. */
interface Judge {
  readonly name: string;
  readonly isLoss: boolean;
  score(predictions: Predictions): number | undefined;
}

/** Labelled rows with their splits and options, all checked. */
export interface Study extends Pick<PathShared, "task" | "y" | "weights"> {
  readonly x: CheckedRows;
  /** The sorted classes; empty in regression. */
  readonly classes: readonly Label[];
  /** Each row's class position, or 0 in regression and with tags; -1 for a row without weight. */
  readonly strata: Int32Array;
  readonly splits: readonly Split[];
  readonly options: PlainOptions;
  /** A fit on all rows, which has not been carried out. */
  readonly plan: Plan;
  readonly judge: Judge;
  readonly onProgress: ((progress: SearchProgress) => void) | undefined;
}

/** The task that the options name, or that the labels suggest. */
export function taskOf(y: Labels, options: CrossValidateOptions): Study["task"] {
  checkValue("options", { type: "object" }, options);
  const hasFraction = (label: unknown): boolean => typeof label === "number" && label % 1 !== 0;
  const isRegression =
    options.epsilon !== undefined || Array.from<unknown>(y ?? []).some(hasFraction);
  const { task = isRegression ? "regress" : "classify" } = options;
  checkValue("task", { enum: ["classify", "regress"] }, task);
  return task;
}

/** Checks everything before any fit is made. */
export async function openStudy(
  given: Features | CheckedRows,
  y: Labels,
  all: CrossValidateOptions,
  defaults: TrainDefaults,
): Promise<Study> {
  const task = taskOf(y, all);
  const { task: _, folds, groups, metric, onProgress, ...fitOptions } = all;
  refuseUnusable(all);
  const x = await withBreaks(checkInput(given), createPacer(all.signal));
  const plan = await planFit(task, x, fitOptions, defaults);
  const { weights, shared, host } = plan;
  const targets = await fitTargets(task, y, weights);
  const { classes } = targets;
  const strata = Int32Array.from(weights, (weight, row) =>
    weight > 0 ? ("codes" in targets ? targets.codes[row] : 0) : -1,
  );
  const hasTags = "lists" in targets;
  const splits = chooseSplits(strata, { folds, groups, seed: all.seed });
  if ("codes" in targets) checkClasses(splits, strata, classes);

  const judge = judgeOf(task, hasTags, metric);
  const needsProbabilities = metric === "logLoss" || (metric === "rocAuc" && classes.length > 2);
  const { registry, executor, signal, sampleWeight, classWeight, ...plain } = plan.options;
  const kernel = await resolvePlugin("kernel", all.kernel ?? shared.kernel.name, host.registry);
  const options: PlainOptions = {
    ...plain,
    classWeight: classWeight instanceof Map ? Object.fromEntries(classWeight) : classWeight,
    probability: needsProbabilities || all.probability,
    columns: withWideColumns(plan),
    cacheMB: shared.settings.cacheMB,
    kernel: specOf(kernel),
    solver: shared.solver,
    backend: shared.backend,
  };
  return { task, x, y, weights, classes, strata, splits, options, plan, judge, onProgress };
}

/** A fold on its own might not take a column for text, as the whole table does. */
function withWideColumns({ model, options }: Plan): PlainOptions["columns"] {
  const found = model.encoding?.wideColumns?.map(({ name, kind }) => [name, kind]);
  return found ? { ...Object.fromEntries(found), ...options.columns } : options.columns;
}

function refuseUnusable(options: CrossValidateOptions): void {
  const [name] = Object.entries(options).find(
    ([key, value]) => value !== undefined && (key === "warmStart" || key === "communicator"),
  ) ?? [undefined];
  if (name) {
    throw new MaxMarginError("INVALID_OPTION", `Option ${name} cannot apply to cross-validation.`);
  }
  if (options.onProgress !== undefined && typeof options.onProgress !== "function") {
    throw new MaxMarginError("INVALID_OPTION", "Option onProgress must be a function.");
  }
}

function checkClasses(splits: readonly Split[], strata: Int32Array, classes: Label[]): void {
  const fold = splits.findIndex(({ train }) => countStrata(train, strata) < 2);
  if (fold < 0) return;
  const label = describeValue(classes[strata[splits[fold].train[0]]]);
  throw new MaxMarginError(
    "INVALID_DATA",
    `Every training row of fold ${fold} has the label ${label}. Cross-validation needs two classes that each reach into two folds.`,
  );
}

function judgeOf(
  task: Study["task"],
  hasTags: boolean,
  metric: CrossValidateOptions["metric"],
): Judge {
  if (typeof metric === "function") return { name: "custom", isLoss: false, score: metric };
  const scorers = scorersFor(task, hasTags);
  const names = Object.keys(scorers);
  const name = metric ?? names[0];
  checkValue("metric", { enum: names }, name);
  return { name, isLoss: LOSSES.includes(name), score: scorers[name] };
}
