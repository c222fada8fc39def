// LIBLINEAR's model file (Fan, Chang, Hsieh, Wang and Lin 2008): a header of keys and values, the
// line "w", and then a line for each feature with its weight in each machine. If `bias` is not
// negative, a last line weighs a constant feature of that value.

import { type Formulation, MaxMarginError, type ModelData } from "@maxmargin/core";
import { describeValue, numberOf } from "@maxmargin/core/internal";
import { matrixOfRows, range, toDense } from "@maxmargin/core/kit";
import { wholeLines } from "../bytes/lines.ts";
import { plainBytes } from "../bytes/source.ts";
import { cutWarning, endsInMidLine, withWarning } from "../libsvm/cut.ts";
import { checkClassCount, damaged, importReport, TASKS } from "../models/from-pairwise.ts";
import type { ImportOptions } from "../models/pairwise.ts";

const SOLVERS = new Map<string, Formulation>([
  ["L2R_L2LOSS_SVC_DUAL", "c-svc"],
  ["L2R_L2LOSS_SVC", "c-svc"],
  ["L2R_L1LOSS_SVC_DUAL", "c-svc"],
  ["L1R_L2LOSS_SVC", "c-svc"],
  ["MCSVM_CS", "c-svc"],
  ["L2R_L2LOSS_SVR", "epsilon-svr"],
  ["L2R_L2LOSS_SVR_DUAL", "epsilon-svr"],
  ["L2R_L1LOSS_SVR_DUAL", "epsilon-svr"],
  ["ONECLASS_SVM", "one-class"],
]);
const KEYS = ["solver_type", "nr_class", "label", "nr_feature", "bias", "rho"];
const MAX_WEIGHTS = 2 ** 27;

type Header = Map<string, string[]>;

interface Shape {
  readonly formulation: Formulation;
  readonly labels: readonly number[];
  readonly features: number;
  readonly bias: number;
  readonly rho: number;
  /** How many weights each line has. */
  readonly machines: number;
}

export async function readLiblinearModel(
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ModelData> {
  const header: Header = new Map();
  let shape: Shape | undefined;
  let weights = new Float64Array(0);
  let count = 0;
  const decoder = new TextDecoder();
  for await (const chunk of wholeLines(plainBytes(inPieces(bytes), () => undefined))) {
    for (const line of decoder.decode(chunk).split(/[\r\n]/)) {
      const words = line.split(/\s+/).filter(Boolean);
      if (words.length === 0) continue;
      if (shape) {
        if (words.length !== shape.machines || count === weights.length)
          throw damaged(`has the line ${describeValue(line)}, which its header has no place for`);
        for (const word of words) weights[count++] = toNumber(word, "a weight");
      } else if (line.trim() === "w") {
        shape = readShape(header);
        weights = allocate(shape, bytes.length);
      } else if (KEYS.includes(words[0]) && !header.has(words[0])) {
        header.set(words[0], words.slice(1));
      } else {
        throw damaged(`has ${describeValue(line)} in its header, which is out of place`);
      }
    }
  }
  if (!shape) throw damaged("is cut short: it has no line w");
  if (count < weights.length)
    throw damaged(`is cut short: it has ${count} of its ${weights.length} weights`);
  const model = toModel(shape, weights, options);
  return endsInMidLine(bytes) ? withWarning(model, cutWarning("model")) : model;
}

// The whole file might not fit one string.
const PIECE_BYTES = 2 ** 20;

async function* inPieces(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

function toNumber(word: string | undefined, what: string): number {
  if (Number.isFinite(numberOf(word))) return numberOf(word);
  throw damaged(`has ${describeValue(word ?? "")} for ${what}, which is not a finite number`);
}

function readShape(header: Header): Shape {
  const numberAt = (key: string): number => toNumber(header.get(key)?.join(" "), key);
  const solver = header.get("solver_type")?.join(" ") ?? "";
  const formulation = SOLVERS.get(solver);
  if (!formulation) {
    const what = solver.includes("_LR") ? "is logistic regression, not an SVM" : "is unknown";
    throw new MaxMarginError("UNSUPPORTED", `The solver_type ${describeValue(solver)} ${what}.`);
  }
  const labels =
    formulation === "c-svc"
      ? (header.get("label") ?? []).map((word) => toNumber(word, "a label"))
      : [];
  if (formulation === "c-svc") {
    if (new Set(labels).size !== labels.length || labels.length !== numberAt("nr_class"))
      throw damaged(`needs ${numberAt("nr_class")} different labels, as nr_class says`);
    checkClassCount(labels.length);
  }
  const features = numberAt("nr_feature");
  if (!Number.isInteger(features) || features < 1) throw damaged(`has ${features} features`);
  return {
    formulation,
    labels,
    features,
    bias: numberAt("bias"),
    rho: formulation === "one-class" ? numberAt("rho") : 0,
    machines: labels.length > 2 || solver === "MCSVM_CS" ? labels.length : 1,
  };
}

function allocate(
  { features, bias, machines }: Shape,
  fileBytes: number,
): Float64Array<ArrayBuffer> {
  const count = (features + Number(bias >= 0)) * machines;
  if (count > fileBytes) throw damaged(`is cut short: it cannot hold its ${count} weights`);
  if (count <= MAX_WEIGHTS) return new Float64Array(count);
  throw new MaxMarginError(
    "TOO_LARGE",
    `A LIBLINEAR model may have at most ${MAX_WEIGHTS} weights.`,
  );
}

function toModel(shape: Shape, table: Float64Array, options: ImportOptions): ModelData {
  const { formulation, labels, features, bias, rho, machines } = shape;
  const classes = labels.toSorted((a, b) => a - b);
  // Of two classes, LIBLINEAR's first machine speaks for the first, and ours for the later.
  const sign = labels.length === 2 && labels[0] < labels[1] ? -1 : 1;
  const columns = labels.length > 2 ? classes.map((label) => labels.indexOf(label)) : [0];
  const indices = range(features);
  const rows = columns.map((column) => ({
    indices,
    values: Float64Array.from(indices, (feature) => sign * table[feature * machines + column]),
  }));
  const biases = Float64Array.from(columns, (column) => {
    const constant = sign * ((bias >= 0 ? bias * table[features * machines + column] : 0) - rho);
    // A value of exactly 0, which a row of unknown features has, goes to LIBLINEAR's second class.
    return constant === 0 && sign < 0 ? Number.MIN_VALUE : constant;
  });
  const weights = matrixOfRows(rows, Math.max(features, options.features ?? 0));
  const isDense = 3 * weights.data.length >= 2 * weights.rows * weights.cols;
  return {
    task: TASKS[formulation],
    classes,
    multiclass: labels.length > 2 ? "ovr" : "ovo",
    tieOrder: labels.length > 2 ? labels.map((label) => classes.indexOf(label)) : undefined,
    features: weights.cols,
    firstIndex: options.firstIndex ?? 1,
    kernel: { name: "linear" },
    function: { shape: "linear", weights: isDense ? toDense(weights) : weights, biases },
    report: importReport("LIBLINEAR", formulation, 0),
  };
}
