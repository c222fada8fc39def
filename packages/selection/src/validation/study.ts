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
  spreadOf,
  withTargetDefaults,
} from "@maxmargin/core/internal";
import { withBreaks } from "@maxmargin/core/kit";
import { type Judge, judgeOf } from "../judge.ts";
import type { CrossValidateOptions, SearchProgress } from "../options.ts";
import { OUTLIER, type PartialLabels, toSigns } from "../outliers.ts";
import type { PathShared, PlainOptions } from "../paths/path-job.ts";
import { chooseSplits, countStrata } from "./folds.ts";
import { taskOf } from "./task.ts";

/** Labelled rows with their splits and options, all checked. */
export interface Study extends Pick<PathShared, "task" | "y" | "weights"> {
  readonly x: CheckedRows;
  /** The sorted classes; empty in regression, and -1 and 1 for one class. */
  readonly classes: readonly Label[];
  /** Each row's class position, or 0 in regression and with tags; -1 for a row without weight. */
  readonly strata: Int32Array;
  readonly splits: readonly Split[];
  readonly options: PlainOptions;
  /** A fit on all rows, which has not been carried out. */
  readonly plan: Plan;
  readonly judge: Judge;
  /** Whether the judge needs calibrated fits. */
  readonly needsProbabilities: boolean;
  /** The standard deviation of the targets that a regression learns, and else 1. */
  readonly deviation: number;
  readonly onProgress: ((progress: SearchProgress) => void) | undefined;
}

/** Checks everything before any fit is made. */
export async function openStudy(
  given: Features | CheckedRows,
  labels: Labels | PartialLabels,
  all: CrossValidateOptions,
  defaults: TrainDefaults,
): Promise<Study> {
  const task = taskOf(labels, all);
  const { task: _, folds, groups, metric, onProgress, ...fitOptions } = all;
  refuseUnusable(all);
  const x = await withBreaks(checkInput(given), createPacer(all.signal));
  const plan = await planFit(task, x, fitOptions, defaults);
  const { weights, shared, host } = plan;
  // Whatever is wrong with the labels, the next lines refuse it.
  const outliers =
    task === "one-class" ? toSigns(labels as PartialLabels, all.positive) : undefined;
  const y = outliers?.signs ?? (labels as Labels);
  const targets = await fitTargets(outliers ? "classify" : task, y, weights, all);
  const { classes } = targets;
  const completed = withTargetDefaults(plan, targets);
  const strata = Int32Array.from(weights, (weight, row) =>
    weight > 0 ? ("codes" in targets ? targets.codes[row] : 0) : -1,
  );
  const dealt = chooseSplits(strata, { folds, groups, seed: all.seed });
  if ("codes" in targets && !outliers) checkClasses(dealt, strata, classes);
  const splits = outliers ? withoutOutliers(dealt, outliers.signs, classes) : dealt;

  const judge = judgeOf(task, "lists" in targets, metric);
  const needsProbabilities = metric === "logLoss" || (metric === "rocAuc" && classes.length > 2);
  const { registry, executor, signal, sampleWeight, classWeight, ...plain } = plan.options;
  const kernel = await resolvePlugin("kernel", all.kernel ?? shared.kernel.name, host.registry);
  const options: PlainOptions = {
    ...plain,
    classWeight: classWeight instanceof Map ? Object.fromEntries(classWeight) : classWeight,
    probability: needsProbabilities || all.probability,
    positive: outliers?.positive ?? completed.model.positive,
    nu: completed.objective.nu,
    intervals: task === "regress" ? false : undefined,
    columns: withWideColumns(plan),
    cacheMB: shared.settings.cacheMB,
    kernel: specOf(kernel),
    solver: shared.solver,
    backend: shared.backend,
  };
  const deviation = "values" in targets ? spreadOf(targets.values, weights).deviation : 1;
  return {
    task,
    x,
    y,
    weights,
    classes,
    strata,
    splits,
    options,
    plan,
    judge,
    deviation,
    needsProbabilities,
    onProgress,
  };
}

/** Takes the outliers out of the rows that are trained on. */
function withoutOutliers(
  splits: readonly Split[],
  signs: readonly number[],
  classes: readonly Label[],
): Split[] {
  if (classes.length < 2)
    throw new MaxMarginError(
      "INVALID_DATA",
      "To be scored, a one-class model needs both outliers and normal rows.",
    );
  return splits.map(({ train, test }) => ({
    train: train.filter((row) => signs[row] !== OUTLIER),
    test,
  }));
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
