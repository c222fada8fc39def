import {
  type ClassifierOptions,
  type Model,
  type RegressorOptions,
  type Task,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { writeAtomically } from "@maxmargin/sdk/node";
import { type Command, Option } from "commander";
import { toClassWeight, toNumber } from "../arguments.ts";
import { type Data, readData, requireLabels } from "../inputs.ts";
import { interruptible } from "../interrupt.ts";
import { measure } from "../metrics.ts";
import { metricRows, printJson, printTable, progressLine, reportRows, warn } from "../output.ts";

type FitOptions = ClassifierOptions & RegressorOptions;

interface TrainFlags extends Omit<FitOptions, "kernel" | "cacheMB"> {
  readonly output: string;
  readonly test?: string;
  readonly task?: Task;
  readonly kernel?: string;
  readonly cacheMb?: number;
  readonly json?: boolean;
}

export function addTrain(program: Command): void {
  program
    .command("train")
    .description("train a model")
    .argument("<data>", "LIBSVM text, gzipped or not; - for standard input")
    .requiredOption("-o, --output <model>", "where to write the model")
    .option("--test <data>", "score the model on these rows")
    .addOption(
      new Option(
        "--task <task>",
        "by default, regress if a label has a fraction or --epsilon is given",
      ).choices(["classify", "regress", "one-class"]),
    )
    .option("--kernel <spec>", "name or name:key=value,key=value (default: rbf:gamma=scale)")
    .option("-C <number>", "the price of a violation (default: 1)", toNumber)
    .option("--nu <number>", "use the nu formulation", toNumber)
    .option("--epsilon <number>", "regression errors up to this are free (default: 0.1)", toNumber)
    .option("--class-weight <weights>", "balanced, or label=weight,label=weight", toClassWeight)
    .option("--multiclass <scheme>", "ovo or ovr (default: ovo)")
    .option("--probability", "calibrate the model, by five more fits")
    .option("--scale [method]", "scale the features: standard or range")
    .option("--loss <loss>", "hinge or squared-hinge (default: the solver's own)")
    .option("--bias <mode>", "free, none or penalised (default: the solver's own)")
    .option("--solver <spec>", "(default: block-smo)")
    .option("--backend <name>", "(default: auto)")
    .option("--tolerance <number>", "the gap at which to stop (default: 0.001)", toNumber)
    .option("--max-iterations <count>", "the limit for each problem", toNumber)
    .option("--cache-mb <number>", "memory for kernel values (default: 200)", toNumber)
    .option("--threads <count>", "the most threads to use (default: automatic)", toNumber)
    .option("--seed <integer>", "seeds all chance (default: 0)", toNumber)
    .option("--json", "print the report and the scores as one JSON object")
    .action(train);
}

async function train(path: string, flags: TrainFlags): Promise<void> {
  const { output, test, task, cacheMb, json, ...options } = flags;
  const isPrecomputed = options.kernel === "precomputed";
  const data = await readData(path, isPrecomputed);
  // Read before the fit, so that a mistake in this file does not waste one.
  const testData = test === undefined ? undefined : await readData(test, isPrecomputed);
  const progress = progressLine();
  const model = await interruptible((signal) =>
    fit(task ?? inferTask(data, options), data, {
      ...options,
      cacheMB: cacheMb,
      signal,
      onProgress: progress.show,
    }),
  ).finally(progress.clear);
  for (const warning of model.report.warnings) warn(warning);
  await writeAtomically(output, model.toBytes());
  const metrics = testData && (await measure(model, testData));
  if (json) printJson({ report: model.report, metrics });
  else printTable([...reportRows(model.report), ...metricRows(metrics ?? {})]);
}

function inferTask(data: Data, { epsilon }: FitOptions): Task {
  return epsilon === undefined && requireLabels(data).every(Number.isInteger)
    ? "classify"
    : "regress";
}

function fit(task: Task, data: Data, options: FitOptions): Promise<Model> {
  if (task === "one-class") return trainOneClass(data, options);
  const labels = requireLabels(data);
  return task === "classify"
    ? trainClassifier(data, labels, options)
    : trainRegressor(data, labels, options);
}
