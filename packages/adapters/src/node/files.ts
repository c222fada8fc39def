import { writeFileSync } from "node:fs";
import {
  chmod,
  type FileHandle,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { MaxMarginError } from "@maxmargin/core";
import { isOutOfReach } from "./permissions.ts";
import { withTemporary } from "./strays.ts";

const CHUNK_BYTES = 2 ** 19;
const OWNER_WRITES = 0o200;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EFBIG: "the file would pass its limit in size",
};

function failure(action: string, path: string, cause: unknown): MaxMarginError {
  const code = cause instanceof Error && "code" in cause ? String(cause.code) : "";
  const reason = CAUSES[code] ?? (cause instanceof Error ? cause.message : String(cause));
  return new MaxMarginError("IO_FAILED", `Cannot ${action} ${path}: ${reason}.`, { cause });
}

/** Streams a file. The chunks' memory is used again, so use one before asking for the next. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  let file: FileHandle | undefined;
  let ahead: Promise<{ bytesRead: number }> | undefined;
  try {
    file = await open(path);
    // The next chunk is read while this one is used. A pipe is not, since that read might never end.
    const isFile = (await file.stat()).isFile();
    const memory = new Uint8Array(2 * CHUNK_BYTES);
    const buffers = [memory.subarray(0, CHUNK_BYTES), memory.subarray(CHUNK_BYTES)];
    for (; ; buffers.reverse()) {
      const { bytesRead } = await (ahead ?? file.read(buffers[0], 0, CHUNK_BYTES, null));
      if (bytesRead === 0) return;
      ahead = isFile ? file.read(buffers[1], 0, CHUNK_BYTES, null) : undefined;
      // A failure is met when it is awaited, and is of no interest if the reader stops first.
      ahead?.catch(() => {});
      yield buffers[0].subarray(0, bytesRead);
    }
  } catch (cause) {
    throw failure("read", path, cause);
  } finally {
    await file?.close();
  }
}

/** Reads a whole file. */
export async function readBytes(path: string): Promise<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await file.readFile();
  } catch (cause) {
    throw failure("read", path, cause);
  } finally {
    await file?.close();
  }
}

/** The size of a file in bytes, or 0 if it has none or cannot be seen. */
export async function fileSize(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

/**
 * Writes a file beside its place and then renames it, so that an earlier one is never left cut.
 * If Deno grants the file alone, and not reading and writing in its folder, it is written in place.
 */
export async function writeAtomically(
  path: string,
  content: Uint8Array | string | AsyncIterable<Uint8Array | string>,
): Promise<void> {
  if (isOutOfReach(`${path}.tmp`)) {
    return writeFile(path, content).catch((cause) => Promise.reject(failure("write", path, cause)));
  }
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const temporary = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    // A pipe or a device has no earlier content to keep, and must not be replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await withTemporary(temporary, async () => {
      // Made at once, the file cannot appear after a signal's listener has looked for it.
      writeFileSync(temporary, "", { flag: "wx", mode: existing && existing.mode | OWNER_WRITES });
      await writeFile(temporary, content, { flag: "r+", flush: true });
      if (existing && !(existing.mode & OWNER_WRITES)) await chmod(temporary, existing.mode);
      await rename(temporary, target);
    });
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => {});
    throw failure("write", path, cause);
  }
}
