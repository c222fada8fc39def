import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { MaxMarginError, type Registry, registry } from "@maxmargin/sdk";
import type { Command } from "commander";

/** What {@link addPluginFlag} gives a command's action. */
export interface PluginFlags {
  /** The built-in plugins, and those of every `--plugin`. */
  readonly registry: Registry;
}

/** Adds `--plugin`. Its modules are loaded before the action runs, and nothing else ever is. */
export function addPluginFlag(command: Command): Command {
  return command
    .option(
      "--plugin <module>",
      "run this file or installed package, and use its plugins; may be repeated",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .hook("preAction", async () => {
      const { plugin: names = [] } = command.opts<{ plugin?: string[] }>();
      let extended = registry;
      for (const name of new Set(names)) extended = await withModule(extended, name);
      command.setOptionValue("registry", extended);
    });
}

async function withModule(base: Registry, name: string): Promise<Registry> {
  try {
    return base.with(await import(await locate(name)));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new MaxMarginError("INVALID_PLUGIN", `--plugin ${name}: ${reason}`, { cause });
  }
}

/** A file, or else a package as the working folder sees it, wherever the command is installed. */
async function locate(name: string): Promise<string> {
  if (statSync(name, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(name).href;
  const { resolve } = await import("import-meta-resolve");
  return resolve(name, pathToFileURL("./").href);
}
