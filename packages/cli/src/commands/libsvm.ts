import type { Command } from "commander";
import { addExamples } from "../help.ts";
import type { Tool } from "../libsvm/arguments.ts";
import { svmPredict } from "../libsvm/svm-predict.ts";
import { svmScale } from "../libsvm/svm-scale.ts";
import { svmTrain } from "../libsvm/svm-train.ts";

/** @public Read by the script that records the API. */
export const LIBSVM_TOOLS: readonly Tool[] = [svmTrain, svmPredict, svmScale];

/** Adds LIBSVM's commands. Flags such as `-w1 5` and `-y -1 1` need LIBSVM's own way of reading. */
export function addLibsvmTools(program: Command): void {
  for (const tool of LIBSVM_TOOLS) {
    const flags = Object.entries(tool.flags).map(
      ([letter, [values, meaning]]) =>
        `  ${`-${letter}${letter === "w" ? "LABEL" : ""} ${values}`.padEnd(18)}${meaning}`,
    );
    const command = program
      .command(tool.name)
      .description(tool.description)
      .usage(`[options] ${tool.files}`)
      .argument("[words...]")
      .helpOption("--help", "display help for command")
      .allowUnknownOption()
      .addHelpText("after", flags.join("\n"))
      .action((words: string[]) =>
        words.length === 0 ? command.help({ error: true }) : tool.run(words),
      );
    addExamples(command, [`${tool.name} ${tool.example}`]);
  }
}
