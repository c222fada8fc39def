import { access, constants, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { MaxMarginError } from "@maxmargin/sdk";
import { writeAtomically } from "@maxmargin/sdk/node";
import { interruptible } from "./interrupt.ts";

async function probeFolder(folder: string): Promise<void> {
  // Deno's `access` would need one more permission, to see the user's id.
  await (process.versions.deno ? stat(folder) : access(folder, constants.W_OK));
}

/** Refuses, before any work is spent, an output that cannot be written or that is one of `others`. */
export async function checkOutput(
  path: string,
  others: readonly (string | undefined)[],
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device.
  if (existing && !existing.isFile() && !existing.isDirectory()) return;
  if (others.some((other) => other !== undefined && resolve(other) === resolve(path))) {
    throw new MaxMarginError("INVALID_OPTION", `${path} is named twice, and would be overwritten.`);
  }
  const fault = existing?.isDirectory()
    ? "it is a folder"
    : await probeFolder(dirname(path)).catch(({ code }) =>
        code === "ENOENT" ? "there is no such folder" : "its folder cannot be written to",
      );
  if (fault) throw new MaxMarginError("IO_FAILED", `Cannot write ${path}: ${fault}.`);
}

/** Like {@link checkOutput}, for a `.mmsvm` file. */
export async function checkModelOutput(
  path: string,
  others: readonly (string | undefined)[],
): Promise<void> {
  if (/\.onnx$/i.test(path)) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Write the model as .mmsvm, and then convert it to ONNX.",
    );
  }
  await checkOutput(path, others);
}

/** Replaces a file in one step. The first Ctrl-C waits for that, so no stray file is left. */
export function writeOutput(path: string, content: Uint8Array | string): Promise<void> {
  return interruptible(() => writeAtomically(path, content));
}
