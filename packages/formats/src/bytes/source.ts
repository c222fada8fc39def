import { isMaxMarginError, MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { foreignFormat } from "./foreign.ts";
import { concatenate } from "./lines.ts";

/** A file's content, whole or in chunks. A source may reuse a chunk's memory for the next chunk. */
export type ByteSource =
  string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

type Chunks = AsyncGenerator<Uint8Array, void>;

interface Peeked {
  readonly head: Uint8Array;
  readonly chunks: Chunks;
}

const HEAD_BYTES = 512;

/** The source's chunks, unzipped if need be, as UTF-8 with no byte-order mark. */
export async function* plainBytes(source: ByteSource, refuse = foreignFormat): Chunks {
  const { head, chunks } = await unzipped(source);
  const encoding = unicodeOf(head);
  const foreign = refuse(head);
  if (foreign) {
    // A generator that has not started would close without closing its source.
    await chunks.next();
    await chunks.return();
    throw foreign;
  }
  yield* encoding ? transcode(chunks, encoding) : chunks;
}

/** The source's first bytes and all its chunks, unzipped if need be. */
export async function unzipped(source: ByteSource): Promise<Peeked> {
  const raw = await peek(chunksOf(source), HEAD_BYTES);
  return startsWith(raw.head, [0x1f, 0x8b]) ? peek(gunzip(raw.chunks), HEAD_BYTES) : raw;
}

/** A whole file, unzipped if need be. */
export async function allBytes(source: ByteSource, limit: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (await unzipped(source)).chunks) {
    length += chunk.length;
    if (length > limit) {
      throw new MaxMarginError("TOO_LARGE", `The file may be at most ${limit} bytes long.`);
    }
    parts.push(chunk.slice());
  }
  return parts.length === 1 ? parts[0] : concatenate(parts);
}

function unicodeOf(head: Uint8Array): string | undefined {
  if (startsWith(head, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(head, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(head, [0xfe, 0xff])) return "utf-16be";
  // With no mark, UTF-16 shows in the zero halves of its digits and separators.
  const zeros = [0, 0];
  head.forEach((byte, at) => {
    zeros[at % 2] += Number(byte === 0);
  });
  if (zeros[1] > head.length / 4 && zeros[0] === 0) return "utf-16le";
  return zeros[0] > head.length / 4 && zeros[1] === 0 ? "utf-16be" : undefined;
}

async function* chunksOf(source: ByteSource): Chunks {
  if (typeof source === "string") {
    yield new TextEncoder().encode(source);
  } else if (
    !["byteLength", "getReader", Symbol.asyncIterator, Symbol.iterator].some(
      (key) => key in Object(source),
    )
  ) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `Expected text, bytes or a stream, but got ${describeValue(source)}.`,
    );
  } else if ("byteLength" in source) {
    yield ArrayBuffer.isView(source) ? asPlain(source) : new Uint8Array(source);
  } else {
    for await (const chunk of "getReader" in source ? drain(source) : source) yield asPlain(chunk);
  }
}

// Node's Buffer has a `slice` that does not copy, and a second array type slows the parsers.
function asPlain({ buffer, byteOffset, byteLength }: Uint8Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

// Not every browser can iterate over a stream.
async function* drain(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** Looks at up to `length` first bytes, and gives all the chunks back. */
export async function peek(chunks: Chunks, length: number): Promise<Peeked> {
  const seen: Uint8Array[] = [];
  const starts: Uint8Array[] = [];
  for (let missing = length; missing > 0; ) {
    const next = await chunks.next();
    if (next.done) break;
    const start = next.value.slice(0, missing);
    missing -= start.length;
    starts.push(start);
    seen.push(missing > 0 ? start : next.value);
  }
  async function* replay(): Chunks {
    try {
      yield* seen;
      yield* chunks;
    } finally {
      await chunks.return();
    }
  }
  return { head: concatenate(starts), chunks: replay() };
}

function startsWith(head: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, at) => head[at] === byte);
}

async function* gunzip(chunks: Chunks): Chunks {
  const compressed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value.slice());
    },
    async cancel() {
      await chunks.return();
    },
  });
  try {
    yield* chunksOf(compressed.pipeThrough(new DecompressionStream("gzip")));
  } catch (cause) {
    if (isMaxMarginError(cause)) throw cause;
    throw new MaxMarginError("INVALID_DATA", "The gzip data is damaged or cut short.", { cause });
  }
}

async function* transcode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}
