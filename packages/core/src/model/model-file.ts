import { type ArchiveFormat, isRecord, readArchive, writeArchive } from "../base/archive.ts";
import type { MixWords } from "../base/checksum.ts";
import type { ModelData } from "../contracts/model-data.ts";
import { restoreValues, withoutValues } from "./quantized.ts";
import { checkModelData } from "./validate.ts";

/** The `.mmsvm` format. A file has the lowest version whose readers would read it rightly. */
const MODEL_FORMAT: ArchiveFormat = { name: "maxmargin-model", version: 2 };

/** A reader of version 1 would misread or refuse these. It takes a plugin for the built-in kernel of its name. */
function versionOf(data: ModelData): number {
  const { encoding, function: decision } = data;
  return data.hasOwnKernel ||
    data.kernelData ||
    data.steps ||
    data.predictsByVote ||
    data.threshold !== undefined ||
    data.logLabel ||
    data.tagging ||
    encoding?.wideColumns ||
    encoding?.columns.some((column) => "spare" in column) ||
    (decision.shape === "linear" && decision.quantized)
    ? 2
    : 1;
}

/** Writes model data as a `.mmsvm` file. */
export function encodeModel(data: ModelData): Uint8Array<ArrayBuffer> {
  return writeArchive(
    { ...MODEL_FORMAT, version: versionOf(data) },
    { ...data, function: withoutValues(data.function), report: { ...data.report, seconds: 0 } },
  );
}

/** Reads and checks a `.mmsvm` file. */
export function decodeModel(bytes: Uint8Array | ArrayBuffer, mixWords?: MixWords): ModelData {
  const { tree } = readArchive(MODEL_FORMAT, bytes, mixWords);
  if (isRecord(tree)) restoreValues(tree.function);
  checkModelData(tree);
  return tree;
}
