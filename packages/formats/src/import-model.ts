import { MaxMarginError, type ModelData } from "@maxmargin/core";
import { checkModelData, decodeModel } from "@maxmargin/core/internal";
import { checkValue } from "@maxmargin/core/kit";
import { asCharacters } from "./bytes/foreign.ts";
import { allBytes, type ByteSource } from "./bytes/source.ts";
import { cutWarning, endsInMidLine, withWarning } from "./libsvm/cut.ts";
import { readRange } from "./libsvm/range.ts";
import { withRange } from "./libsvm/range-scaling.ts";
import { readLibsvmModel } from "./libsvm/read-model.ts";
import type { ImportOptions } from "./models/pairwise.ts";

const MAX_BYTES = 2 ** 31 - 1;

const PICKLE = /^\x80[^ -~]/;
// It may be UTF-16, or have a byte-order mark.
const LIBLINEAR = /^[^!-~]*solver_type\s/;

/** Reads a `.mmsvm`, LIBSVM, LIBLINEAR or ONNX model, gzipped or not, whichever the content turns out to be. */
export async function readModelData(
  source: ByteSource,
  options: ImportOptions = {},
): Promise<ModelData> {
  checkOptions(options);
  const { range, predictBy } = options;
  const model = predicting(
    await readAnyModel(await allBytes(source, MAX_BYTES), options),
    predictBy,
  );
  if (range === undefined) return model;
  const ranges = await allBytes(range, MAX_BYTES);
  const scaled = withRange(model, await readRange(ranges));
  return endsInMidLine(ranges) ? withWarning(scaled, cutWarning("range file")) : scaled;
}

function checkOptions({
  features = 0,
  firstIndex = 1,
  predictBy = "vote",
  names = [],
}: ImportOptions): void {
  checkValue("features", { type: "integer", minimum: 0, maximum: MAX_BYTES }, features);
  checkValue("firstIndex", { enum: [0, 1] }, firstIndex);
  checkValue("predictBy", { enum: ["vote", "probability"] }, predictBy);
  const isList = Array.isArray(names) && names.every((name) => typeof name === "string");
  if (!isList || new Set(names).size < names.length)
    throw new MaxMarginError("INVALID_OPTION", "Option names must be a list of different names.");
}

async function readAnyModel(bytes: Uint8Array, options: ImportOptions): Promise<ModelData> {
  const head = asCharacters(bytes.subarray(0, 64));
  if (/^(\xef\xbb\xbf)?\s*$/.test(head) && bytes.length === head.length)
    throw new MaxMarginError("CORRUPT_MODEL", "The file is empty.");
  const isOurs = head.startsWith('\0\0\0\0{"', 4);
  // An ONNX file begins with the tag of its version.
  const isOnnx = !isOurs && head.startsWith("\b");
  if (options.names && !isOnnx)
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option names is for ONNX models, and this is none.",
    );
  if (isOurs) return decodeModel(bytes);
  if (PICKLE.test(head)) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "The file is a Python pickle. Save the model as ONNX, with skl2onnx.",
    );
  }
  const model = isOnnx
    ? (await import("./onnx/read-onnx.ts")).readOnnx(bytes, options)
    : LIBLINEAR.test(head.replaceAll("\0", ""))
      ? await (await import("./liblinear/read-model.ts")).readLiblinearModel(bytes, options)
      : await readLibsvmModel(bytes, options);
  checkModelData(model);
  return model;
}

/** The model with a rule for its label. Without probabilities, it has only the vote. */
function predicting(model: ModelData, rule: ImportOptions["predictBy"]): ModelData {
  if (rule === undefined) return model;
  const isCalibrated = model.calibration?.shape === "sigmoids";
  const hasOwnRule = model.task !== "classify" || model.tagging || model.threshold !== undefined;
  if (hasOwnRule || (rule === "probability" && !isCalibrated)) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option predictBy is for a calibrated classifier that has no threshold and no tags.",
    );
  }
  // The choice is made, so the warning that asks for it goes.
  const warnings = model.report.warnings.filter((warning) => !`${warning}`.includes("predictBy"));
  const predictsByVote = (rule === "vote" && isCalibrated) || undefined;
  return { ...model, predictsByVote, report: { ...model.report, warnings } };
}
