import { fstat } from "node:fs";
import { access, constants, readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { isMaxMarginError, MaxMarginError } from "@maxmargin/sdk";
import { writeAtomically } from "@maxmargin/sdk/node";
import { interruptible } from "./interrupt.ts";

async function probeFolder(folder: string): Promise<void> {
  // Deno's `access` would need one more permission, to see the user's id.
  await (process.versions.deno ? stat(folder) : access(folder, constants.W_OK));
}

// As many as Linux follows.
const MAX_LINKS = 40;

/**
 * What is the same for every name of one file: its device and number, or if it does not exist yet,
 * the place where writing would create it. `-` is the file behind standard input.
 */
async function identityOf(path: string, links = 0): Promise<string> {
  const exactly = { bigint: true } as const;
  const looking = path === "-" ? promisify(fstat)(0, exactly) : stat(path, exactly);
  const found = await looking.catch(() => undefined);
  if (found?.ino) return `${found.dev} ${found.ino}`;
  const folder = await realpath(dirname(path)).catch(() => resolve(dirname(path)));
  const target = links < MAX_LINKS && (await readlink(path).catch(() => undefined));
  return target ? identityOf(resolve(folder, target), links + 1) : join(folder, basename(path));
}

/** Refuses, before any work is spent, an output that cannot be written or that is one of `others`. */
export async function checkOutput(
  path: string,
  others: readonly (string | undefined)[],
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device.
  if (existing && !existing.isFile() && !existing.isDirectory()) return;
  const own = await identityOf(path === "-" ? "./-" : path);
  for (const other of others) {
    if (other === undefined || (await identityOf(other)) !== own) continue;
    const also = other === path ? "" : `, also as ${other === "-" ? "standard input" : other}`;
    throw new MaxMarginError(
      "INVALID_OPTION",
      `${path} is named twice${also}, and would be overwritten.`,
    );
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

/** The same for text that comes in parts. If those fail, or Ctrl-C stops them, an earlier file stays. */
export async function streamOutput(path: string, parts: AsyncIterable<string>): Promise<void> {
  try {
    await writeAtomically(path, parts);
  } catch (error) {
    throw isMaxMarginError(error) && isMaxMarginError(error.cause) ? error.cause : error;
  }
}
