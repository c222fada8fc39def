import type { Command } from "commander";
import { addExamples } from "../help.ts";
import { readModel } from "../input/files.ts";
import { addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { columnsOf, readLabelledRows } from "../input/rows.ts";
import { measure, metricRows, printConfusion } from "../metrics.ts";
import { printJson, printTable } from "../output.ts";
import { checkOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";
import { writeReport } from "../report/write.ts";

interface EvaluateFlags extends ReadingFlags, PluginFlags {
  readonly json?: boolean;
  readonly backend?: string;
  readonly report?: string;
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("score a model on labelled rows")
    .argument("<model>", "a model file")
    .argument("<data>", "the rows; - for standard input")
    .option("--backend <name>", "(default: auto)")
    .option("--report <file>", "write the scores and their charts as one HTML page")
    .option("--json", "print the model's report and the scores as one JSON object")
    .action(evaluate);
  addExamples(addReadingFlags(addPluginFlag(command)), [
    "evaluate churn.mmsvm april.csv --report april.html",
  ]);
}

async function evaluate(modelPath: string, dataPath: string, flags: EvaluateFlags): Promise<void> {
  if (flags.report !== undefined) await checkOutput(flags.report, [modelPath, dataPath]);
  const model = await readModel(modelPath, { backend: flags.backend, registry: flags.registry });
  const data = await readLabelledRows(dataPath, flags, columnsOf(model));
  const evaluation = await measure(model, data);
  const { metrics, confusion } = evaluation;
  if (flags.json) {
    printJson({ report: model.report, metrics, confusion });
  } else {
    printTable(metricRows(metrics));
    printConfusion(evaluation);
  }
  await writeReport(flags.report, { path: modelPath, model, evaluation, testPath: dataPath });
}
