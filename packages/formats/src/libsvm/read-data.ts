import { wholeLines } from "../bytes/lines.ts";
import { ownLines, type Shard } from "../bytes/shard.ts";
import { type ByteSource, plainBytes } from "../bytes/source.ts";
import { DataParser, type LibsvmData } from "./data-parser.ts";

/** How to read LIBSVM text. */
export interface LibsvmOptions {
  /** About how many bytes will come. It spares copying as the data grows. */
  readonly expectedBytes?: number;
  /** Keeps one line in every `size`, for a rank of a sharded fit. A communicator will do. */
  readonly shard?: Shard;
}

/**
 * Reads data in LIBSVM's text format, gzipped or not, a chunk at a time.
 *
 * @example
 * const data = await readLibsvm((await fetch("a9a.gz")).body);
 * const model = await trainClassifier(data, data.labels);
 */
export async function readLibsvm(
  source: ByteSource,
  options: LibsvmOptions = {},
): Promise<LibsvmData> {
  const { expectedBytes = 0, shard } = options;
  const parser = new DataParser(expectedBytes / (shard?.size ?? 1));
  const chunks = plainBytes(source);
  for await (const lines of wholeLines(shard ? ownLines(chunks, shard) : chunks))
    parser.push(lines);
  return parser.finish();
}
