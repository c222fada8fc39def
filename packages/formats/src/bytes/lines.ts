import { MaxMarginError } from "@maxmargin/core";

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const MAX_LINE_BYTES = 2 ** 28;

export function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

/** The error for a fault on a line of a file. */
export function badLine(line: number, cause: string): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", `Line ${line}: ${cause}.`);
}

/** How many line feeds a text holds. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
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
  yield concatenate([...pending, Uint8Array.of(LINE_FEED)]);
}

/** Copies chunks into one. */
export function concatenate(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
