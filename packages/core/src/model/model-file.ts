import { type ArchiveFormat, isRecord, readArchive, writeArchive } from "../base/archive.ts";
import type { MixWords } from "../base/checksum.ts";
import type { ModelData } from "../contracts/model-data.ts";
import { restoreValues, withoutValues } from "./quantized.ts";
import { checkModelData } from "./validate.ts";

/** The `.mmsvm` format. A file has the lowest version whose readers would read it rightly. */
const MODEL_FORMAT: ArchiveFormat = { name: "maxmargin-model", version: 2 };

/** A reader of version 1 would misread or refuse these. It takes a plugin for the built-in kernel of its name. */
function needsSecondVersion({
  hasOwnKernel,
  kernelData,
  tagging,
  threshold,
  logLabel,
  encoding,
  function: decision,
}: ModelData): boolean {
  const hasSpare = encoding?.columns.some((column) => "spare" in column);
  const hasCodes = decision.shape === "linear" && decision.quantized;
  const hasRule = threshold !== undefined || logLabel;
  return Boolean(
    hasOwnKernel ||
      kernelData ||
      hasRule ||
      tagging ||
      encoding?.wideColumns ||
      hasSpare ||
      hasCodes,
  );
}

/** Writes model data as a `.mmsvm` file. */
export function encodeModel(data: ModelData): Uint8Array<ArrayBuffer> {
  const stored = withoutValues(data.function);
  const version = needsSecondVersion(data) ? 2 : 1;
  return writeArchive(
    { ...MODEL_FORMAT, version },
    {
      ...data,
      function: stored,
      report: { ...data.report, seconds: 0 },
    },
  );
}

/** Reads and checks a `.mmsvm` file. */
export function decodeModel(bytes: Uint8Array | ArrayBuffer, mixWords?: MixWords): ModelData {
  const { tree } = readArchive(MODEL_FORMAT, bytes, mixWords);
  if (isRecord(tree)) restoreValues(tree.function);
  checkModelData(tree);
  return tree;
}
