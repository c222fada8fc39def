import type { Task } from "../../contracts/model-data.ts";
import type { PluginInfo, Registry } from "../../contracts/plugins.ts";
import { schemasOf } from "./options.ts";
import { checkTask } from "./settings.ts";

/** The JSON Schema of a task's settings. */
export interface SettingsSchema {
  /** Always `"object"`. */
  readonly type: "object";
  /** A schema for each option that JSON can hold. */
  readonly properties: Readonly<Record<string, object>>;
  /** No other option is accepted. */
  readonly additionalProperties: false;
  /** For each kind of plugin, the names and specs that the registry has. */
  readonly $defs: Readonly<Record<string, object>>;
}

/** The options that JSON can hold and that do not go with particular rows, in words fit for a form. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  kernel: "How alike two rows are.",
  C: "The price of a violation.",
  nu: "About this share of rows become support vectors.",
  epsilon: "Errors up to this size are free.",
  scale: "Whether and how features are scaled.",
  columns: "How to read columns of records, by name.",
  loss: "How a violation is counted.",
  bias: "How the constant term is treated.",
  solver: "The method that trains.",
  backend: "What does the arithmetic.",
  tolerance: "The gap at which the solver stops.",
  maxIterations: "A limit on the iterations of each problem.",
  cacheMB: "The most memory that kernel values may take.",
  threads: "The most threads to use.",
  seed: "Seeds all chance.",
  positive: "The label that scores speak of.",
  threshold: "The score above which a row is positive, or normal.",
  aim: "What the threshold is chosen for.",
  classWeight: "A factor for the rows of each class.",
  multiclass: "A machine for each pair of classes, or for each class against the rest.",
  probability: "Whether to calibrate the model.",
  logLabel: "Whether to learn the logarithm of the targets.",
  intervals: "Whether to prepare prediction intervals.",
};

const referenceTo = (kind: string): object => ({ $ref: `#/$defs/${kind}` });

function objectOf(properties: Record<string, object>, ...required: string[]): object {
  return { type: "object", properties, required, additionalProperties: false };
}

/** Options that a fit checks by more than their own schema, or whose schema has an infinity. */
function detailsOf(task: Task): Record<string, object> {
  const share = { type: "number", exclusiveMinimum: 0 };
  const falseAlarms = objectOf({ falseAlarms: { ...share, exclusiveMaximum: 1 } }, "falseAlarms");
  const rates = ["precision", "recall"].map((name) =>
    objectOf({ [name]: { ...share, maximum: 1 } }, name),
  );
  const kinds = { enum: ["number", "date", "category", "ignore", "text", "vector"] };
  const text = { type: "object", properties: { kind: { const: "text" } }, required: ["kind"] };
  const weights = { type: "object", additionalProperties: share };
  return {
    kernel: referenceTo("kernel"),
    solver: referenceTo("solver"),
    backend: referenceTo("backend"),
    C: share,
    threshold: { type: "number" },
    columns: { type: "object", additionalProperties: { anyOf: [kinds, text] } },
    classWeight: { anyOf: [{ enum: ["balanced"] }, weights] },
    aim: task === "one-class" ? falseAlarms : { anyOf: [{ enum: ["f1"] }, ...rates, falseAlarms] },
  };
}

/** A listed option, with each plugin in it held to that plugin's own options, and no keyword of ours. */
function standardOf(schema: object): object {
  const { "x-plugin": kind, "x-capabilities": _, items, ...rest } = Object(schema);
  if (items) return { ...rest, items: standardOf(items) };
  if (!kind) return rest;
  const { anyOf, ...labels } = rest;
  const { enum: names } = anyOf[0];
  return { ...labels, anyOf: [textOf(names), anyOf[1]], allOf: [referenceTo(kind)] };
}

/** A name, alone or with options in text. Those options are beyond what a schema can check. */
function textOf(names: readonly string[]): object {
  return { anyOf: [{ enum: names }, { type: "string", pattern: `^(${names.join("|")}):` }] };
}

function choicesOf(plugins: readonly PluginInfo[]): object | false {
  const specs = plugins.map(({ name, description, options }) => {
    const own = Object.entries(options.properties).map(([key, each]) => [key, standardOf(each)]);
    return {
      description,
      ...objectOf({ name: { const: name }, ...Object.fromEntries(own) }, "name"),
    };
  });
  return plugins.length > 0 && { anyOf: [textOf(plugins.map(({ name }) => name)), ...specs] };
}

/** The JSON Schema of the settings of a task, with the plugins of a registry. */
export async function settingsSchemaOf(task: Task, registry: Registry): Promise<SettingsSchema> {
  checkTask(task);
  const plugins = await registry.list();
  const details = detailsOf(task);
  const properties = Object.entries(schemasOf(task))
    .filter(([name]) => name in DESCRIPTIONS)
    .map(([name, schema]) => [
      name,
      { description: DESCRIPTIONS[name], ...(details[name] ?? schema) },
    ]);
  const $defs = ["kernel", "policy", "solver", "backend", "strategy"].map((kind) => [
    kind,
    choicesOf(plugins.filter((plugin) => plugin.kind === kind)) || { not: {} },
  ]);
  // The copy leaves the caller nothing that a fit checks against.
  return structuredClone({
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
    $defs: Object.fromEntries($defs),
  });
}
