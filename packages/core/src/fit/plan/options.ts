import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { checkOptionNames, checkValue } from "../../compute/plugins/options.ts";
import type { Task } from "../../contracts/model-data.ts";
import type { ValueSchema } from "../../contracts/options.ts";
import type { ClassifierOptions, RegressorOptions, TrainOptions } from "../../contracts/plugins.ts";

/** The options of any task. */
export type AnyOptions = ClassifierOptions & RegressorOptions;

const POSITIVE: ValueSchema = { type: "number", exclusiveMinimum: 0 };
const OBJECT: ValueSchema = { type: "object" };
const CHECKED_LATER: ValueSchema = {};

const COMMON: Record<keyof TrainOptions, ValueSchema> = {
  kernel: CHECKED_LATER,
  C: { anyOf: [POSITIVE, { enum: [Infinity] }] },
  nu: { ...POSITIVE, maximum: 1 },
  sampleWeight: CHECKED_LATER,
  scale: { enum: [true, false, "standard", "range"] },
  columns: OBJECT,
  loss: { enum: ["hinge", "squared-hinge"] },
  bias: { enum: ["free", "none", "penalised"] },
  solver: CHECKED_LATER,
  backend: CHECKED_LATER,
  registry: OBJECT,
  executor: OBJECT,
  communicator: OBJECT,
  tolerance: POSITIVE,
  maxIterations: { type: "integer", minimum: 1 },
  cacheMB: { type: "number", minimum: 0 },
  threads: { type: "integer", minimum: 1, maximum: 256 },
  seed: { type: "integer" },
  warmStart: OBJECT,
  signal: OBJECT,
  onProgress: CHECKED_LATER,
};

const FLAG: ValueSchema = { type: "boolean" };
const BOUNDARY = {
  positive: { anyOf: [{ type: "string" }, { type: "number" }, FLAG] },
  threshold: { type: "number", exclusiveMinimum: -Infinity },
  aim: { anyOf: [{ enum: ["f1"] }, OBJECT] },
} satisfies Record<string, ValueSchema>;

const SCHEMAS: Record<Task, Record<string, ValueSchema>> = {
  classify: {
    ...COMMON,
    ...BOUNDARY,
    classWeight: { anyOf: [{ enum: ["balanced"] }, OBJECT] },
    multiclass: { enum: ["ovo", "ovr"] },
    probability: FLAG,
  },
  regress: {
    ...COMMON,
    epsilon: { type: "number", minimum: 0 },
    probability: FLAG,
    logLabel: FLAG,
    intervals: FLAG,
  },
  "one-class": { ...COMMON, ...BOUNDARY },
};

// These need rows that a fit has not seen.
const REFITTING = ["probability", "intervals", "aim", "threshold"] as const;

const TITLES: Record<Task, string> = {
  classify: "Classification",
  regress: "Regression",
  "one-class": "One-class training",
};

/** The schema of each option of a task. */
export function schemasOf(task: Task): Readonly<Record<string, ValueSchema>> {
  return SCHEMAS[task];
}

/** Refuses a misspelt option or a bad value, before any work is done. */
export function checkTrainOptions(task: Task, options: AnyOptions): void {
  checkValue("options", OBJECT, options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const names = given.map(([name]) => name);
  const kernelOption = names.find((name) => ["gamma", "degree", "coef0"].includes(name));
  if (kernelOption) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option ${kernelOption} belongs to the kernel, as in kernel: { name: "polynomial", ${kernelOption}: 2 }.`,
    );
  }
  checkOptionNames(TITLES[task], names, Object.keys(SCHEMAS[task]));
  for (const [name, value] of given) checkValue(name, SCHEMAS[task][name], value);
  checkBoundary(task, options);
  const refitting = REFITTING.find((name) => (options[name] ?? false) !== false);
  if (refitting && options.communicator) {
    const remedy =
      refitting === "aim" || refitting === "threshold"
        ? ""
        : " Calibrate the trained model on other rows.";
    throw new MaxMarginError(
      "UNSUPPORTED",
      `Option ${refitting} cannot apply to a sharded fit.${remedy}`,
    );
  }
  if (options.onProgress !== undefined && typeof options.onProgress !== "function") {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option onProgress must be a function, but is ${describeValue(options.onProgress)}.`,
    );
  }
}

function checkBoundary(task: Task, { aim, threshold, probability }: AnyOptions): void {
  const share: ValueSchema = { ...POSITIVE, exclusiveMaximum: 1 };
  if (threshold !== undefined && probability)
    checkValue("threshold, as a probability,", share, threshold);
  if (aim === undefined) return;
  if (threshold !== undefined)
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option aim chooses the threshold, so give one of the two.",
    );
  const parts = aim === "f1" ? [[aim, undefined] as const] : Object.entries(aim);
  const known = task === "one-class" ? ["falseAlarms"] : ["precision", "recall", "falseAlarms"];
  const [name, value] = parts[0] ?? [""];
  if (aim === "f1" && task === "classify") return;
  if (parts.length !== 1 || !known.includes(name)) {
    const choices =
      task === "one-class"
        ? "{ falseAlarms }, since a one-class fit has no outliers to count"
        : '"f1", { precision }, { recall } or { falseAlarms }';
    throw new MaxMarginError("INVALID_OPTION", `Option aim must be ${choices}.`);
  }
  checkValue(`aim.${name}`, name === "falseAlarms" ? share : { ...POSITIVE, maximum: 1 }, value);
}
