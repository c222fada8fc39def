import { describeValue, isMaxMarginError, MaxMarginError } from "@maxmargin/core";

/** A file's content, whole or in chunks. A source may reuse a chunk's memory for the next chunk. */
export type ByteSource =
  string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

type Chunks = AsyncGenerator<Uint8Array, void>;

/** The source's chunks, unzipped if need be, as UTF-8 with no byte-order mark. */
export async function* plainBytes(source: ByteSource): Chunks {
  let { head, chunks } = await peek(chunksOf(source));
  if (startsWith(head, [0x1f, 0x8b])) ({ head, chunks } = await peek(gunzip(chunks)));
  if (startsWith(head, [0xff, 0xfe])) yield* transcode(chunks, "utf-16le");
  else if (startsWith(head, [0xfe, 0xff])) yield* transcode(chunks, "utf-16be");
  else if (startsWith(head, [0xef, 0xbb, 0xbf])) yield* transcode(chunks, "utf-8");
  else yield* chunks;
}

async function* chunksOf(source: ByteSource): Chunks {
  if (typeof source === "string") {
    yield new TextEncoder().encode(source);
  } else if (typeof source !== "object" || source === null) {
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

const HEAD_BYTES = 3;

/** Looks at the first bytes, and gives all the chunks back. */
async function peek(chunks: Chunks): Promise<{ head: number[]; chunks: Chunks }> {
  const head: number[] = [];
  const seen: Uint8Array[] = [];
  while (head.length < HEAD_BYTES) {
    const next = await chunks.next();
    if (next.done) break;
    head.push(...next.value.subarray(0, HEAD_BYTES));
    seen.push(head.length < HEAD_BYTES ? next.value.slice() : next.value);
  }
  async function* replay(): Chunks {
    try {
      yield* seen;
      yield* chunks;
    } finally {
      await chunks.return();
    }
  }
  return { head, chunks: replay() };
}

function startsWith(head: number[], mark: number[]): boolean {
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
