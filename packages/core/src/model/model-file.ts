import { type ArchiveFormat, isRecord, readArchive, writeArchive } from "../storage/archive.ts";
import type { MixWords } from "../storage/checksum.ts";
import type { ModelData } from "./model-data.ts";
import { restoreValues, withoutValues } from "./quantized.ts";
import { checkModelData } from "./validate.ts";

/** The `.mmsvm` format. The version rises whenever an older reader would misread a new file. */
const MODEL_FORMAT: ArchiveFormat = { name: "maxmargin-model", version: 1 };

/** Writes model data as a `.mmsvm` file. */
export function encodeModel(data: ModelData): Uint8Array<ArrayBuffer> {
  const stored = data.function.shape === "expansion" ? withoutValues(data.function) : data.function;
  return writeArchive(MODEL_FORMAT, {
    ...data,
    function: stored,
    report: { ...data.report, seconds: 0 },
  });
}

/** Reads and checks a `.mmsvm` file. */
export function decodeModel(bytes: Uint8Array | ArrayBuffer, mixWords?: MixWords): ModelData {
  const { tree } = readArchive(MODEL_FORMAT, bytes, mixWords);
  if (isRecord(tree)) restoreValues(tree.function);
  checkModelData(tree);
  return tree;
}
