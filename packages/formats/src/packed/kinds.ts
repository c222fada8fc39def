// Tables in binary files. Each reader, with its library, is loaded when such a file comes.

import { isMaxMarginError, MaxMarginError } from "@maxmargin/core";
import { asCharacters } from "../bytes/foreign.ts";
import type { Reader } from "./reader.ts";

interface Kind {
  readonly starts: readonly string[];
  readonly name: string;
  load(): Promise<Reader>;
}

const KINDS: readonly Kind[] = [
  {
    starts: ["PK\x03\x04"],
    name: "ZIP archive or workbook (.xlsx, .npz)",
    load: async () => (await import("./archive.ts")).readArchive,
  },
  {
    starts: ["PAR1\x15"],
    name: "Parquet file",
    load: async () => (await import("./parquet.ts")).readParquet,
  },
  {
    starts: ["ARROW1\0", "\xff\xff\xff\xff"],
    name: "Arrow file",
    load: async () => (await import("./arrow.ts")).readArrow,
  },
  {
    starts: ["\x93NUMPY"],
    name: "NumPy array",
    load: async () => (await import("./numpy.ts")).readNpy,
  },
];

/** The reader of a file that begins with these bytes, if it is a binary table. */
export function packedReader(head: Uint8Array): Reader | undefined {
  const text = asCharacters(head.subarray(0, 8));
  const kind = KINDS.find(({ starts }) => starts.some((start) => text.startsWith(start)));
  if (!kind) return undefined;
  return async function* (bytes, table) {
    const read = await kind.load();
    try {
      yield* read(bytes, table);
    } catch (cause) {
      if (isMaxMarginError(cause)) throw cause;
      const reason = cause instanceof Error ? cause.message.slice(0, 200) : cause;
      const message = `The ${kind.name} is damaged or cut short, or has a part that is not read (${reason}).`;
      throw new MaxMarginError("INVALID_DATA", message, { cause });
    }
  };
}
