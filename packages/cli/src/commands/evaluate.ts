import type { ImportOptions } from "@maxmargin/sdk";
import type { Command } from "commander";
import { addExamples } from "../help.ts";
import { readModel } from "../input/files.ts";
import { addPredictByFlag, addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { columnsOf, readLabelledRows, spelledFor } from "../input/rows.ts";
import { measure, metricRows, printConfusion } from "../metrics.ts";
import { print, printJson, printTable } from "../output.ts";
import { checkOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";
import { importanceRows, importancesOn, reasonsFor } from "../reasons.ts";
import { writeReport } from "../report/write.ts";

interface EvaluateFlags extends ReadingFlags, PluginFlags, Pick<ImportOptions, "predictBy"> {
  readonly json?: boolean;
  readonly backend?: string;
  readonly report?: string;
  readonly positive?: string;
  readonly importance?: boolean;
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("score a model on labelled rows")
    .argument("<model>", "a model file")
    .argument("<data>", "the rows; - for standard input")
    .option("--positive <label>", "the class that the scores speak of, or the outliers' label")
    .option("--importance", "measure how much each column matters, by shuffling it")
    .option("--backend <name>", "(default: auto)")
    .option("--report <file>", "write the scores and their charts as one HTML page")
    .option("--json", "print the model's report and the scores as one JSON object")
    .action(evaluate);
  addExamples(addReadingFlags(addPluginFlag(addPredictByFlag(command))), [
    "evaluate churn.mmsvm april.csv --report april.html",
  ]);
}

async function evaluate(modelPath: string, dataPath: string, flags: EvaluateFlags): Promise<void> {
  if (flags.report !== undefined) await checkOutput(flags.report, [modelPath, dataPath]);
  const { backend, registry, predictBy } = flags;
  const model = await readModel(modelPath, { backend, registry, predictBy });
  const data = spelledFor(model, await readLabelledRows(dataPath, flags, columnsOf(model)));
  const evaluation = await measure(model, data, flags.positive);
  const { positive, metrics, confusion } = evaluation;
  const rows = { x: data.x, y: data.labels };
  const importances = flags.importance ? await importancesOn(model, rows, evaluation) : undefined;
  if (flags.json) {
    printJson({ report: model.report, positive, metrics, confusion, importances });
  } else {
    printTable(metricRows(evaluation));
    printConfusion(model, evaluation);
    if (importances) {
      print("\n");
      printTable(importanceRows(importances));
    }
  }
  if (flags.report === undefined) return;
  const reasons = await reasonsFor(model, rows, evaluation, importances);
  await writeReport(flags.report, {
    path: modelPath,
    model,
    evaluation,
    testPath: dataPath,
    ...reasons,
  });
}
