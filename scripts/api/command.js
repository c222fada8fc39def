// The commands, with their arguments and flags, but not the words of their help.

import { importBuilt } from "./built.js";

const { createProgram } = await importBuilt("cli", "program.js");
const { LIBSVM_TOOLS } = await importBuilt("cli", "commands/libsvm.js");

function describeFlag({ flags, mandatory, argChoices, defaultValue }) {
  const notes = [
    mandatory && "required",
    argChoices?.join("|"),
    defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
  ];
  return [flags, ...notes.filter(Boolean)].join("  ");
}

function describeCommand(command) {
  const tool = LIBSVM_TOOLS.find(({ name }) => name === command.name());
  const flags = tool
    ? Object.entries(tool.flags).map(([letter, [values]]) => `-${letter} ${values}`.trim())
    : command.options.map(describeFlag);
  const names = [command.name(), ...command.aliases()].join("|");
  return [`${names} ${command.usage()}`, ...flags.sort()].join("\n  ");
}

export function commandReport() {
  const program = createProgram();
  return `${[program, ...program.commands].map(describeCommand).sort().join("\n\n")}\n`;
}
