import { unzipSync } from "fflate";
import { checkUnpacked } from "./reader.ts";

/** The name and the unpacked size of each file in an archive. Nothing is unpacked. */
export function listZip(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let count = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      // A damaged archive may claim billions of files.
      if (++count > bytes.length) throw new Error("it lists more files than it can hold");
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** Unpacks some files, if together they are within a limit. None grows past the size that is listed for it. */
export function unzip(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  what: string,
  limit?: number,
): Record<string, Uint8Array> {
  let total = 0;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (isWanted(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  checkUnpacked(total, what, limit);
  return unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
}
