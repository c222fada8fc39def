import type { Command } from "commander";
import { readModel } from "../input/files.ts";
import { addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { columnsOf, readLabelledRows } from "../input/rows.ts";
import { measure } from "../metrics.ts";
import { metricRows, printJson, printTable } from "../output.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface EvaluateFlags extends ReadingFlags, PluginFlags {
  readonly json?: boolean;
  readonly backend?: string;
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("score a model on labelled rows")
    .argument("<model>", "a .mmsvm file")
    .argument("<data>", "the rows; - for standard input")
    .option("--backend <name>", "(default: auto)")
    .option("--json", "print the model's report and the scores as one JSON object")
    .action(evaluate);
  addReadingFlags(addPluginFlag(command));
}

async function evaluate(modelPath: string, dataPath: string, flags: EvaluateFlags): Promise<void> {
  const model = await readModel(modelPath, { backend: flags.backend, registry: flags.registry });
  const data = await readLabelledRows(dataPath, flags, columnsOf(model));
  const metrics = await measure(model, data);
  if (flags.json) printJson({ report: model.report, metrics });
  else printTable(metricRows(metrics));
}
