import type { PluginInfo } from "@maxmargin/sdk";
import type { Command } from "commander";
import { addExamples } from "../help.ts";
import { print, printable, printJson, warn } from "../output.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface PluginsFlags extends PluginFlags {
  readonly json?: boolean;
}

export function addPlugins(program: Command): void {
  const command = program
    .command("plugins")
    .description("list the kernels, solvers, policies and backends")
    .option("--json", "print capabilities and option schemas too, as one JSON object")
    .action(listPlugins);
  addExamples(addPluginFlag(command), ["plugins", "plugins --plugin ./my-kernel.js --json"]);
}

async function listPlugins({ registry, json }: PluginsFlags): Promise<void> {
  const plugins = await registry.list(undefined, { onError: ({ message }) => warn(message) });
  if (json) return printJson({ plugins });
  const width = Math.max(...plugins.map(({ name }) => name.length)) + 2;
  const sections = [...new Set(plugins.map(({ kind }) => kind))].map((kind) => [
    `${kind}:`,
    ...plugins.filter((plugin) => plugin.kind === kind).flatMap((plugin) => linesOf(plugin, width)),
  ]);
  print(sections.map((lines) => `${lines.map(printable).join("\n")}\n`).join("\n"));
}

function linesOf({ name, description, options }: PluginInfo, width: number): string[] {
  const settings = Object.entries(options.properties).map(([option, schema]) => {
    if (!("default" in schema)) return option;
    return `${option}=${typeof schema.default === "string" ? schema.default : JSON.stringify(schema.default)}`;
  });
  const first = `  ${name.padEnd(width)}${description}`;
  return settings.length > 0 ? [first, `  ${"".padEnd(width)}(${settings.join(", ")})`] : [first];
}
