import { MaxMarginError } from "../base/errors.ts";

/** A `.mmsvm` file: its bytes, a stream of them, or a `Response`, `Blob` or stored object that holds them. */
export type ModelFile =
  Uint8Array | ArrayBuffer | ReadableStream<Uint8Array> | { arrayBuffer(): Promise<ArrayBuffer> };

/** All bytes of a file. What is none of its forms is passed on, for the reader to refuse. */
export async function readWhole(source: ModelFile): Promise<Uint8Array | ArrayBuffer> {
  const { ok, status, getReader, arrayBuffer } = Object(source);
  if (!getReader && !arrayBuffer) return source as Uint8Array;
  try {
    if (ok === false) throw `status ${status}`;
    const holder = "arrayBuffer" in source ? source : new Response(source as ReadableStream);
    return await holder.arrayBuffer();
  } catch (cause) {
    throw new MaxMarginError("IO_FAILED", `The file cannot be read: ${cause}.`, { cause });
  }
}
