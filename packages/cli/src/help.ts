import type { Command } from "commander";

/** Ends a command's help with examples, each the arguments after `maxmargin`. */
export function addExamples(command: Command, examples: readonly string[]): Command {
  const lines = examples.map((example) => `  maxmargin ${example}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}
