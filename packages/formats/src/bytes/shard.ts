import { LINE_FEED } from "./lines.ts";

/** One of several readers that share a file's lines in turn. */
export interface Shard {
  /** This reader, counted from 0. */
  readonly rank: number;
  /** How many readers there are. */
  readonly size: number;
}

/** Empties the lines of the other readers, so that those left keep their numbers. */
export async function* ownLines(
  chunks: AsyncIterable<Uint8Array>,
  { rank, size }: Shard,
): AsyncGenerator<Uint8Array> {
  let line = 0;
  for await (const chunk of chunks) {
    const kept = new Uint8Array(chunk.length);
    let length = 0;
    for (let start = 0; start < chunk.length; ) {
      const feed = chunk.indexOf(LINE_FEED, start);
      const end = feed < 0 ? chunk.length : feed + 1;
      if (line % size === rank) {
        kept.set(chunk.subarray(start, end), length);
        length += end - start;
      } else if (feed >= 0) {
        kept[length++] = LINE_FEED;
      }
      if (feed >= 0) line++;
      start = end;
    }
    yield kept.subarray(0, length);
  }
}
