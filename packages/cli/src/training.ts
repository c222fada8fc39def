// What the commands that train have in common.

import {
  type ClassifierOptions,
  type ColumnChoice,
  type Features,
  isMaxMarginError,
  type Label,
  MaxMarginError,
  type Model,
  type RegressorOptions,
  trainClassifier,
  trainOneClass,
  trainRegressor,
  trainTagger,
} from "@maxmargin/sdk";
import { areTagLists, describeValue, toSigns } from "@maxmargin/sdk/internal";
import { type Command, Option } from "commander";
import { toAim, toClassWeight, toNumber } from "./arguments.ts";
import { aboutFile } from "./input/files.ts";
import { addReadingFlags } from "./input/flags.ts";
import { labelOfFlag } from "./input/rows.ts";
import type { TaskFlags, TrainingSet } from "./input/training-set.ts";
import { note } from "./output.ts";
import { addPluginFlag } from "./plugin-flag.ts";

export type FitOptions = ClassifierOptions<ColumnChoice> & RegressorOptions<ColumnChoice>;

const SAME_NAME = [
  "kernel",
  "C",
  "nu",
  "epsilon",
  "classWeight",
  "multiclass",
  "probability",
  "aim",
  "threshold",
  "logLabel",
  "intervals",
  "scale",
  "loss",
  "bias",
  "solver",
  "backend",
  "registry",
  "tolerance",
  "maxIterations",
  "threads",
  "seed",
] as const;

/** The flags that {@link addTrainingFlags} adds. */
export interface TrainingFlags
  extends Omit<TaskFlags, (typeof SAME_NAME)[number]>,
    Omit<Pick<FitOptions, (typeof SAME_NAME)[number]>, "kernel"> {
  readonly kernel?: string;
  readonly cacheMb?: number;
}

/** Adds the flags for the training file, the machine and the solver. */
export function addTrainingFlags(command: Command): Command {
  const tasks = ["classify", "regress", "one-class"];
  return addReadingFlags(addPluginFlag(command))
    .optionsGroup("The model:")
    .addOption(new Option("--task <task>", "by default, as the labels suggest").choices(tasks))
    .option("--kernel <spec>", "name or name:key=value,key=value (default: rbf:gamma=scale)")
    .option("-C <number>", "the price of a violation (default: 1)", toNumber)
    .option("--nu <number>", "use the nu formulation", toNumber)
    .option(
      "--epsilon <number>",
      "regression errors up to this are free (default: 0.1, for a table of the labels' deviation)",
      toNumber,
    )
    .option("--log-label", "regress on the logarithm of the labels")
    .option("--class-weight <weights>", "balanced, or label=weight,label=weight", toClassWeight)
    .option("--multiclass <scheme>", "ovo or ovr (default: ovo, and ovr for text)")
    .option("--probability", "calibrate the model, by five more fits")
    .option("--scale [method]", "scale the features: standard or range (default: tables only)")
    .option("--no-scale", "leave the numbers of a table as they are")
    .option("--loss <loss>", "hinge or squared-hinge (default: the solver's own)")
    .option("--bias <mode>", "free, none or penalised (default: the solver's own)")
    .optionsGroup("The decision:")
    .option(
      "--positive <label>",
      "the class that scores and thresholds speak of, or the outliers' label",
    )
    .option(
      "--aim <aim>",
      "choose the threshold: precision=P, recall=R, false-alarms=F or f1",
      toAim,
    )
    .option(
      "--threshold <number>",
      "a row is positive above this probability or decision value",
      toNumber,
    )
    .option("--intervals", "prepare a regressor for predict --interval (default: tables only)")
    .option("--no-intervals", "spare the fits that this takes")
    .optionsGroup("The fit:")
    .option("--solver <spec>", "(default: block-smo, and linear for text)")
    .option("--backend <name>", "(default: auto)")
    .option("--tolerance <number>", "the gap at which to stop (default: 0.001)", toNumber)
    .option("--max-iterations <count>", "the limit for each problem", toNumber)
    .option("--cache-mb <number>", "memory for kernel values (default: 200)", toNumber)
    .option("--threads <count>", "the most threads to use (default: automatic)", toNumber)
    .option("--seed <integer>", "seeds all chance (default: 0)", toNumber)
    .optionsGroup("Options:");
}

/** The options of a fit that the flags ask for. Other flags of the command are left out. */
export function toFitOptions(flags: TrainingFlags, { columns, y, marks }: TrainingSet): FitOptions {
  const entries = [
    ...SAME_NAME.map((name) => [name, flags[name]]),
    ["cacheMB", flags.cacheMb],
    ["columns", columns],
    ["positive", labelOfFlag(flags.positive, y ?? marks ?? [])],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Trains the kind of model that the set's task calls for. */
export function fit(set: TrainingSet, options: FitOptions): Promise<Model> {
  if (set.task === "one-class") return blamingFile(set, fitNormalRows(set.x, set.marks, options));
  if (set.task === "regress") return blamingFile(set, trainRegressor(set.x, set.y, options));
  const { x, y } = set;
  return blamingFile(
    set,
    areTagLists(y) ? trainTagger(x, y, options) : trainClassifier(x, y, options),
  );
}

/** Trains a one-class model on all rows but those that are labelled as outliers. */
function fitNormalRows(
  x: Features,
  y: readonly (Label | null)[] | undefined,
  options: FitOptions,
): Promise<Model> {
  if (!y || (options.positive === undefined && new Set(y).size === 1))
    return trainOneClass(x, options);
  const { signs, positive } = toSigns(y, options.positive);
  const outliers = signs.filter((sign) => sign < 0).length;
  note(
    `The ${outliers} rows with the label ${describeValue(positive)} are outliers, and are left out of the fit.`,
  );
  return trainOneClass(x, {
    ...options,
    positive,
    sampleWeight: signs.map((sign) => Number(sign > 0)),
  });
}

/** Names the training file in a complaint about its rows. */
export async function blamingFile<T>({ path }: TrainingSet, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!isMaxMarginError(error) || error.code !== "INVALID_DATA") throw error;
    throw new MaxMarginError(error.code, aboutFile(path, error.message), { cause: error });
  }
}
