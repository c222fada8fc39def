// Our own exports say, in the file's metadata, how rows become the features of their input.

import type { ModelData } from "@maxmargin/core";
import { damaged } from "../models/from-pairwise.ts";
import type { Message } from "./message.ts";
import { ENTRY, MODEL } from "./schema.ts";

const KEY = "maxmargin.input";

type Stored = Pick<ModelData, "encoding" | "firstIndex" | "steps">;

/** The arrays of a column of text or of vectors are written as lists. */
export function writeMetadata({ encoding, firstIndex }: ModelData): Record<string, string> {
  const asList = (_: string, value: unknown): unknown =>
    value instanceof Uint8Array || value instanceof Float64Array ? [...value] : value;
  return { [KEY]: JSON.stringify({ encoding, firstIndex }, asList) };
}

export function readMetadata(file: Message): Stored {
  const entry = file.messages(MODEL.metadata).find((each) => each.string(ENTRY.key) === KEY);
  try {
    const { encoding, firstIndex } = JSON.parse(entry?.string(ENTRY.value) ?? "{}", asArray);
    const hasPlainWords = encoding?.wideColumns?.some((each: object) => "plainWords" in each);
    return {
      ...(encoding !== undefined && { encoding }),
      ...(firstIndex !== undefined && { firstIndex }),
      ...(hasPlainWords && { steps: [] }),
    };
  } catch {
    throw damaged(`has metadata ${KEY} that is not the JSON of an encoding`);
  }
}

function asArray(key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (key === "terms" || key === "rarities") return Uint8Array.from(Object.values(value));
  return key === "fill" ? Float64Array.from(Object.values(value)) : value;
}
