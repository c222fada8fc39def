import { writeAtomically } from "@maxmargin/sdk/node";
import type { Command } from "commander";
import { addExamples } from "../help.ts";
import { naming } from "../input/files.ts";
import { readLabelledRows } from "../input/rows.ts";
import { readTrainingSet } from "../input/training-set.ts";
import { interruptible } from "../interrupt.ts";
import { measure } from "../metrics.ts";
import { metricRows, printJson, printTable, reportRows, warn } from "../output.ts";
import { progressBar, showFit } from "../progress.ts";
import { addTrainingFlags, fit, type TrainingFlags, toFitOptions } from "../training.ts";

interface TrainFlags extends TrainingFlags {
  readonly output: string;
  readonly test?: string;
  readonly json?: boolean;
}

export function addTrain(program: Command): void {
  const command = program
    .command("train")
    .description("train a model")
    .argument("<data>", "a table or LIBSVM text, gzipped or not; - for standard input")
    .requiredOption("-o, --output <model>", "where to write the model")
    .option("--test <data>", "score the model on these rows")
    .option("--json", "print the report and the scores as one JSON object")
    .action(train);
  addExamples(addTrainingFlags(command), [
    "train customers.csv --label churned -o churn.mmsvm",
    "train a9a.gz --test a9a.t.gz --kernel rbf:gamma=0.01 -C 32 -o a9a.mmsvm",
  ]);
}

async function train(path: string, flags: TrainFlags): Promise<void> {
  const set = await readTrainingSet(path, flags);
  // Read before the fit, so that a mistake in this file does not waste one.
  const test =
    flags.test === undefined ? undefined : await readLabelledRows(flags.test, flags, set.expected);
  const bar = progressBar();
  const onProgress = showFit(bar, flags.tolerance);
  const model = await interruptible((signal) =>
    fit(set, { ...toFitOptions(flags, set), signal, onProgress }),
  ).finally(bar.clear);
  for (const warning of model.report.warnings) warn(warning);
  await writeAtomically(flags.output, model.toBytes());
  const metrics = test && (await naming(test.path, () => measure(model, test)));
  if (flags.json) printJson({ report: model.report, metrics });
  else printTable([...reportRows(model.report), ...metricRows(metrics ?? {})]);
}
