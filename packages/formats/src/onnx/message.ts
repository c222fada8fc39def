// A protobuf message, read by the numbers of its fields. Lengths are checked against the bytes that
// are there, which the library leaves to its caller.

import { isMaxMarginError, MaxMarginError } from "@maxmargin/core";
import { PbfReader } from "pbf";
import { damaged } from "../models/from-pairwise.ts";

const WIRE = { varint: 0, fixed64: 1, bytes: 2, fixed32: 5 } as const;
const MAX_PARTS = 2 ** 20;
const MAX_VALUES = 2 ** 26;

export class Message {
  readonly #numbers = new Map<number, number[]>();
  readonly #parts = new Map<number, Uint8Array[]>();

  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    let parts = 0;
    readAll(bytes, (reader) => {
      const tag = reader.readVarint();
      const [field, wire] = [tag >>> 3, tag & 7];
      if (wire === WIRE.bytes) append(this.#parts, field, readPart(reader));
      else if (wire === WIRE.varint) append(this.#numbers, field, reader.readVarint(true));
      else if (wire === WIRE.fixed32) append(this.#numbers, field, reader.readFloat());
      else if (wire === WIRE.fixed64) append(this.#numbers, field, reader.readDouble());
      else throw damaged("is not valid protobuf");
      if (wire === WIRE.bytes) parts++;
      if (parts + this.#numbers.size > MAX_PARTS) {
        throw new MaxMarginError(
          "TOO_LARGE",
          `An ONNX message may have at most ${MAX_PARTS} parts.`,
        );
      }
    });
  }

  messages(field: number): Message[] {
    return (this.#parts.get(field) ?? []).map((bytes) => new Message(bytes));
  }

  message(field: number): Message {
    return new Message(this.#parts.get(field)?.at(-1));
  }

  strings(field: number): string[] {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return (this.#parts.get(field) ?? []).map((bytes) => decoder.decode(bytes));
  }

  string(field: number): string {
    return this.strings(field).at(-1) ?? "";
  }

  /** The numbers of a field, whether they are packed or not. */
  numbers(field: number, type: "int" | "fixed32" | "fixed64" | "float" | "double"): number[] {
    const numbers = this.#numbers.get(field)?.slice() ?? [];
    const read = {
      int: (reader: PbfReader) => numbers.push(reader.readVarint(true)),
      fixed32: (reader: PbfReader) => numbers.push(reader.readSFixed32()),
      fixed64: (reader: PbfReader) => numbers.push(reader.readSFixed64()),
      float: (reader: PbfReader) => numbers.push(reader.readFloat()),
      double: (reader: PbfReader) => numbers.push(reader.readDouble()),
    }[type];
    for (const bytes of this.#parts.get(field) ?? []) readAll(bytes, read);
    return numbers;
  }
}

function readAll(bytes: Uint8Array, readOne: (reader: PbfReader) => unknown): void {
  const reader = new PbfReader(bytes);
  try {
    for (let count = 0; reader.pos < bytes.length; count++) {
      if (count > MAX_VALUES) {
        throw new MaxMarginError(
          "TOO_LARGE",
          `An ONNX list may have at most ${MAX_VALUES} values.`,
        );
      }
      readOne(reader);
    }
  } catch (error) {
    throw isMaxMarginError(error) ? error : damaged("is cut short, or is not valid protobuf");
  }
  if (reader.pos > bytes.length) throw damaged("is cut short");
}

function readPart(reader: PbfReader): Uint8Array {
  const length = reader.readVarint();
  if (length > reader.length - reader.pos) throw damaged("is cut short");
  reader.pos += length;
  return reader.buf.subarray(reader.pos - length, reader.pos);
}

function append<T>(lists: Map<number, T[]>, field: number, item: T): void {
  const list = lists.get(field);
  if (list) list.push(item);
  else lists.set(field, [item]);
}
