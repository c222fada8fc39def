import { wholeLines } from "../bytes/lines.ts";
import { type ByteSource, plainBytes } from "../bytes/source.ts";
import { DataParser, type LibsvmData } from "./data-parser.ts";

/** Hints for a reader. */
export interface ReadOptions {
  /** About how many bytes will come. It spares copying as the data grows. */
  readonly expectedBytes?: number;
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
  options: ReadOptions = {},
): Promise<LibsvmData> {
  const parser = new DataParser(options.expectedBytes ?? 0);
  for await (const lines of wholeLines(plainBytes(source))) parser.push(lines);
  return parser.finish();
}
