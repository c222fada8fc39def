import { isMaxMarginError, MaxMarginError, type ModelData, type Spec } from "@maxmargin/core";
import { describeValue, numberOf } from "@maxmargin/core/internal";
import { CARRIAGE_RETURN, isLineEnd, LINE_FEED, wholeLines } from "../bytes/lines.ts";
import { plainBytes } from "../bytes/source.ts";
import { checkClassCount, damaged, fromPairwise, TASKS } from "../models/from-pairwise.ts";
import { type ImportOptions, type PairwiseModel, slotsFor } from "../models/pairwise.ts";
import { cutWarning, endsInMidLine, withWarning } from "./cut.ts";
import { DataParser, fromIndex, type LibsvmData } from "./data-parser.ts";
import { KERNEL_OPTIONS, SVM_TYPES } from "./names.ts";

const KEYS =
  "svm_type kernel_type degree gamma coef0 nr_class total_sv rho label probA probB prob_density_marks nr_sv".split(
    " ",
  );
const MAX_HEADER_LINE_BYTES = 2 ** 24;
const MAX_COEFFICIENTS = 2 ** 25;

/** The lines before `SV`, each a key and its words. */
class Header {
  readonly #words = new Map<string, string[]>();
  line = 1;
  isComplete = false;

  /** Reads whole lines as far as the header goes, and returns the bytes after it. */
  push(bytes: Uint8Array): Uint8Array {
    let rest = bytes;
    while (!this.isComplete && rest.length > 0) {
      const end = rest.findIndex(isLineEnd);
      if (end > MAX_HEADER_LINE_BYTES) throw this.#notUnderstood("");
      this.#add(new TextDecoder().decode(rest.subarray(0, end)).trim());
      rest = rest.subarray(
        end + (rest[end] === CARRIAGE_RETURN && rest[end + 1] === LINE_FEED ? 2 : 1),
      );
      this.line++;
    }
    return rest;
  }

  #add(text: string): void {
    const [key, ...words] = text.split(/\s+/);
    if (key === "SV" && words.length === 0) this.isComplete = true;
    else if (KEYS.includes(key) && !this.#words.has(key)) this.#words.set(key, words);
    else if (key !== "") throw this.#notUnderstood(text);
  }

  #notUnderstood(text: string): MaxMarginError {
    if (this.#words.size > 0)
      return damaged(`has ${describeValue(text)} on line ${this.line}, which is out of place`);
    return new MaxMarginError(
      "CORRUPT_MODEL",
      "The file is no model: it was not written by maxmargin, LIBSVM or LIBLINEAR, and is not ONNX.",
    );
  }

  word(key: string): string {
    const words = this.#words.get(key);
    if (words?.length !== 1) throw damaged(`needs a line with ${key} and one value`);
    return words[0];
  }

  number(key: string): number {
    this.word(key);
    return this.numbers(key)?.[0] ?? Number.NaN;
  }

  numbers(key: string): number[] | undefined {
    return this.#words.get(key)?.map((word) => {
      if (Number.isFinite(numberOf(word))) return numberOf(word);
      throw damaged(`has ${describeValue(word)} for ${key}, which is not a finite number`);
    });
  }
}

/** Reads what LIBSVM's `svm_save_model` wrote. */
export async function readLibsvmModel(
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ModelData> {
  const header = new Header();
  let head: Head | undefined;
  let parser: DataParser | undefined;
  try {
    for await (const lines of wholeLines(plainBytes(bytes, () => undefined))) {
      const rest = header.push(lines);
      if (!header.isComplete) continue;
      head ??= readHead(header);
      parser ??= new DataParser(0, header.line, slotsFor(head.labels.length));
      parser.push(rest);
    }
  } catch (cause) {
    if (!isMaxMarginError(cause) || cause.code !== "INVALID_DATA") throw cause;
    throw new MaxMarginError("CORRUPT_MODEL", `The model is damaged. ${cause.message}`, { cause });
  }
  if (!head || !parser) throw damaged("is cut short: it has no line SV");
  const body = parser.finish();
  const total = header.number("total_sv");
  if (body.features.rows !== total) {
    throw damaged(`has ${body.features.rows} support vectors, but total_sv is ${total}`);
  }
  const parts = { ...head, coefficients: body.labels };
  const model =
    head.kernel.name === "precomputed"
      ? withSerials(parts, body, options)
      : withVectors(parts, body, options);
  return endsInMidLine(bytes) ? withWarning(model, cutWarning("model")) : model;
}

type Head = Omit<PairwiseModel, "vectors" | "coefficients">;
type Parts = Omit<PairwiseModel, "vectors">;

function readHead(header: Header): Head {
  const type = header.word("svm_type");
  const formulation = [...SVM_TYPES].find(([, name]) => name === type)?.[0];
  if (!formulation)
    throw new MaxMarginError("UNSUPPORTED", `There is no svm_type ${describeValue(type)}.`);
  const isClassifier = TASKS[formulation] === "classify";
  const labels = isClassifier ? (header.numbers("label") ?? []) : [];
  if (isClassifier && labels.length !== header.number("nr_class")) {
    throw damaged(`has ${labels.length} labels, but nr_class is ${header.number("nr_class")}`);
  }
  if (isClassifier) checkClassCount(labels.length);
  if (header.number("total_sv") * slotsFor(labels.length) > MAX_COEFFICIENTS) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `A LIBSVM model may have at most ${MAX_COEFFICIENTS} coefficients.`,
    );
  }
  return {
    formulation,
    kernel: readKernel(header),
    labels,
    counts: isClassifier ? (header.numbers("nr_sv") ?? []) : [],
    biases: (header.numbers("rho") ?? []).map((rho) => -rho),
    probA: header.numbers("probA"),
    probB: header.numbers("probB"),
    densityMarks: header.numbers("prob_density_marks"),
  };
}

function readKernel(header: Header): Spec {
  const name = header.word("kernel_type");
  const options = KERNEL_OPTIONS.get(name);
  if (!options)
    throw new MaxMarginError("UNSUPPORTED", `There is no kernel_type ${describeValue(name)}.`);
  return { name, ...Object.fromEntries(options.map((key) => [key, header.number(key)])) };
}

function withVectors(parts: Parts, body: LibsvmData, options: ImportOptions): ModelData {
  const firstIndex = options.firstIndex ?? body.firstIndex;
  if (firstIndex > body.firstIndex) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option firstIndex is 1, but the model uses index 0.",
    );
  }
  const shifted = fromIndex(body, firstIndex);
  const cols = Math.max(shifted.cols, options.features ?? 1);
  return {
    ...fromPairwise({ ...parts, vectors: { ...shifted, cols } }, cols, "LIBSVM"),
    firstIndex,
  };
}

/** Each line of such a model is `0:serial number`, counted from 1. */
function withSerials(
  parts: Parts,
  { features, firstIndex }: LibsvmData,
  options: ImportOptions,
): ModelData {
  const { rows, data, cols } = features;
  const isSerial = (value: number): boolean =>
    Number.isInteger(value) && value >= 1 && value < 2 ** 31;
  if (
    rows > 0 &&
    (firstIndex !== 0 || cols !== 1 || data.length !== rows || !data.every(isSerial))
  ) {
    throw damaged("has a precomputed kernel, so each vector must be 0:serial number");
  }
  const sourceRows = Int32Array.from(data, (serial) => serial - 1);
  const width = sourceRows.reduce((most, row) => Math.max(most, row + 1), options.features ?? 0);
  const vectors = { layout: "dense", rows, cols: 0, data: new Float32Array(0) } as const;
  return fromPairwise({ ...parts, vectors, sourceRows }, width, "LIBSVM");
}
