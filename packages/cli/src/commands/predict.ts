import { writeAtomically } from "@maxmargin/sdk/node";
import type { Command } from "commander";
import { readModelAndData } from "../inputs.ts";
import { printable } from "../output.ts";

interface PredictFlags {
  readonly output?: string;
  readonly backend?: string;
}

export function addPredict(program: Command): void {
  program
    .command("predict")
    .description("write one prediction for each row")
    .argument("<model>", "a .mmsvm file")
    .argument("<data>", "the rows; - for standard input")
    .option("-o, --output <file>", "where to write them (default: standard output)")
    .option("--backend <name>", "(default: auto)")
    .action(predict);
}

async function predict(modelPath: string, dataPath: string, flags: PredictFlags): Promise<void> {
  const { model, data } = await readModelAndData(modelPath, dataPath, flags.backend);
  const answers = await model.predictAsync(data);
  const text = answers.map((answer) => `${printable(String(answer))}\n`).join("");
  if (flags.output === undefined) process.stdout.write(text);
  else await writeAtomically(flags.output, text);
}
