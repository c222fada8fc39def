// How the arrays of a module come out of its text. Each step is the engine's own where it has one,
// since a loop would run cold.

/** A typed array that a model may hold. */
export type Numbers =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Int32Array | Float32Array | Float64Array;

/** The constructor of one. */
export type NumbersType<T extends Numbers = Numbers> = {
  new (source: ArrayBuffer | ArrayLike<number>): T;
  new (length: number): T;
};

interface Decoders {
  readonly Uint8Array: { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  readonly Buffer?: { from(text: string, encoding: "base64"): Uint8Array };
}

/** Decodes base64 into a buffer of its own. */
function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const host = globalThis as Decoders;
  if (host.Uint8Array.fromBase64) return host.Uint8Array.fromBase64(text);
  if (host.Buffer) return new Uint8Array(host.Buffer.from(text, "base64"));
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

/** An array from its bytes. If it was stored in a narrower type, `Wide` is its own. */
export function unpack(text: string, Stored: NumbersType, Wide?: NumbersType): Numbers {
  const stored = new Stored(bytesOf(text).buffer);
  return Wide ? new Wide(stored) : stored;
}

/** Turns differences back into the rising list that they were taken from, in place. */
export function runningTotals(steps: Int32Array): Int32Array {
  for (let at = 1; at < steps.length; at++) steps[at] += steps[at - 1];
  return steps;
}

/** A vocabulary is stored as text, which gzips far better than base64. */
export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
