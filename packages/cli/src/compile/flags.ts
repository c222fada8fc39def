// What `compile` and `init` share: their flags, and the way from a model's file to a module's files.

import { statSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import {
  type Compilation,
  type CompileOptions,
  type CompileRuntime,
  compile,
  type Dataset,
  isMaxMarginError,
  MaxMarginError,
  type Model,
  type Table,
} from "@maxmargin/sdk";
import type { Command } from "commander";
import { toBytes } from "../arguments.ts";
import { readModel } from "../input/files.ts";
import { addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { readRowsToMatch } from "../input/rows-to-match.ts";
import { interruptible } from "../interrupt.ts";
import { warn } from "../output.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

/** What {@link addCompileFlags} gives a command's action. */
export interface CompileFlags
  extends PluginFlags,
    ReadingFlags,
    Pick<CompileOptions, "maxBytes" | "simd" | "strict" | "kernelModule"> {
  readonly data?: string;
  readonly plugin?: readonly string[];
}

/** A compiled model, with what it was made from. */
export interface Compiled extends Compilation {
  readonly original: Model;
  readonly rows: Dataset | Table | undefined;
  /** The content of each file, by its path. The module comes last, after what it needs. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
}

export function addCompileFlags(command: Command): Command {
  command
    .option(
      "--max-bytes <size>",
      "compress first, so that the gzipped module takes at most this, as in 12KB",
      toBytes,
    )
    .option("--data <data>", "rows on which it should agree with the original")
    .option("--no-strict", "let missing columns and unseen categories through")
    .option("--simd", "use WASM SIMD however small the model is")
    .option("--no-simd", "use plain JavaScript however large it is")
    .option(
      "--kernel-module <specifier>",
      "what the module imports a plugin's kernel from (default: the one --plugin)",
    );
  return addReadingFlags(addPluginFlag(command));
}

/** The paths of a module's declarations and side file. */
export function sidePathsOf(output: string): { types: string; wasm: string } {
  const [, stem, mark] = /^(.*)\.(m?)js$/s.exec(output) ?? [];
  if (stem !== undefined) return { types: `${stem}.d.${mark}ts`, wasm: `${stem}.wasm` };
  throw new MaxMarginError(
    "INVALID_OPTION",
    `${output} must end in .js or .mjs, since it is an ES module.`,
  );
}

/** How a module at `output` imports what `--plugin` named. */
function pluginSpecifier(name: string, output: string): string {
  if (!statSync(name, { throwIfNoEntry: false })?.isFile()) return name;
  const path = relative(dirname(resolve(output)), name)
    .split(sep)
    .join("/");
  // A specifier is a URL, in which these three mean something.
  return `${path.startsWith("../") ? "" : "./"}${path.replace(/[%#?]/g, encodeURIComponent)}`;
}

export async function compileFile(
  path: string,
  output: string,
  runtime: CompileRuntime,
  flags: CompileFlags,
): Promise<Compiled> {
  const { maxBytes, simd, strict, registry, plugin = [] } = flags;
  const paths = sidePathsOf(output);
  const original = await readModel(path, { registry });
  const given = await readRowsToMatch(original, flags);
  const options = {
    ...{ runtime, maxBytes, simd, strict, registry },
    ...(maxBytes !== undefined && given),
    wasmPath: `./${basename(paths.wasm)}`,
    kernelModule:
      flags.kernelModule ?? (plugin.length === 1 ? pluginSpecifier(plugin[0], output) : undefined),
  };
  const result = await interruptible((signal) => compile(original, { ...options, signal })).catch(
    withFlagNames,
  );
  for (const warning of result.compression?.warnings ?? []) warn(warning);
  const files = new Map<string, string | Uint8Array>([[paths.types, result.types]]);
  if (result.wasm) files.set(paths.wasm, result.wasm);
  return { ...result, original, rows: given.data, files: files.set(output, result.code) };
}

function withFlagNames(error: unknown): never {
  if (!isMaxMarginError(error)) throw error;
  const message = error.message
    .replace("in the option kernelModule", "with --kernel-module")
    .replace(/(?:Option )?maxBytes/g, "--max-bytes");
  throw new MaxMarginError(error.code, message, { cause: error });
}
