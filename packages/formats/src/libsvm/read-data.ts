import { MaxMarginError } from "@maxmargin/core";
import { type ByteSource, plainBytes } from "../bytes/source.ts";
import { DataParser, isLineEnd, type LibsvmData } from "./data-parser.ts";

/** Hints for a reader. */
export interface ReadOptions {
  /** About how many bytes will come. It spares copying as the data grows. */
  readonly expectedBytes?: number;
}

const MAX_LINE_BYTES = 2 ** 28;
const LINE_FEED = Uint8Array.of(10);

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

/** Regroups chunks so that each ends with a line end. Only a line that spans chunks is copied. */
export async function* wholeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  for await (const chunk of chunks) {
    const first = chunk.findIndex(isLineEnd) + 1;
    const last = first > 0 ? chunk.findLastIndex(isLineEnd) + 1 : 0;
    if (first > 0) {
      yield concatenate([...pending, chunk.subarray(0, first)]);
      yield chunk.subarray(first, last);
      pending = [];
      pendingBytes = 0;
    }
    pending.push(chunk.slice(last));
    pendingBytes += chunk.length - last;
    if (pendingBytes > MAX_LINE_BYTES) {
      throw new MaxMarginError("TOO_LARGE", `A line may be at most ${MAX_LINE_BYTES} bytes long.`);
    }
  }
  yield concatenate([...pending, LINE_FEED]);
}

function concatenate(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
