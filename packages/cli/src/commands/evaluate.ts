import type { Command } from "commander";
import { readModelAndData } from "../inputs.ts";
import { measure } from "../metrics.ts";
import { metricRows, printJson, printTable } from "../output.ts";

interface EvaluateFlags {
  readonly json?: boolean;
  readonly backend?: string;
}

export function addEvaluate(program: Command): void {
  program
    .command("evaluate")
    .description("score a model on labelled rows")
    .argument("<model>", "a .mmsvm file")
    .argument("<data>", "the rows; - for standard input")
    .option("--backend <name>", "(default: auto)")
    .option("--json", "print the model's report and the scores as one JSON object")
    .action(evaluate);
}

async function evaluate(modelPath: string, dataPath: string, flags: EvaluateFlags): Promise<void> {
  const { model, data } = await readModelAndData(modelPath, dataPath, flags.backend);
  const metrics = await measure(model, data);
  if (flags.json) printJson({ report: model.report, metrics });
  else printTable(metricRows(metrics));
}
