import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { suggest } from "../../base/suggest.ts";
import type { ValueSchema } from "../../contracts/options.ts";
import type { ArrayOptionSchema, ArraySchema, OptionSchema } from "../../contracts/plugins.ts";
import { parseList } from "./spec.ts";

/** The schemas of a plugin's options. */
export type Schemas = Readonly<Record<string, OptionSchema | ArrayOptionSchema>>;
/** The schema of an option, or of an array's items. */
export type AnySchema = ArraySchema["items"];
/** The schema of a value that is no array. */
export type ItemSchema = Exclude<AnySchema, ArraySchema>;

/** The schema of the single values within any arrays. */
export function itemSchemaOf(schema: AnySchema): ItemSchema {
  return schema.type === "array" ? itemSchemaOf(schema.items) : schema;
}

/** Checks settings against their schemas and fills in defaults. `owner` is named in messages. */
export function checkOptions(
  owner: string,
  schemas: Schemas,
  settings: object,
): Record<string, unknown> {
  const given = new Map(Object.entries(settings).filter(([, value]) => value !== undefined));
  checkOptionNames(owner, [...given.keys()], Object.keys(schemas));
  const options: Record<string, unknown> = {};
  for (const [name, schema] of Object.entries(schemas)) {
    const value: unknown = given.has(name) ? given.get(name) : schema.default;
    if (value !== undefined) options[name] = checked(name, owner, schema, value);
  }
  return options;
}

/** A value that fits its schema. An array is a copy, and may have been given as a list in text. */
function checked(name: string, owner: string, schema: AnySchema, value: unknown): unknown {
  const title = `${name} of ${owner}`;
  if (schema.type !== "array") {
    if (!schema["x-plugin"]) checkValue(title, schema, value);
    return value;
  }
  const list = typeof value === "string" ? parseList(value) : value;
  if (!Array.isArray(list)) throw misfit(title, "an array", value);
  const limits = { type: "integer", minimum: schema.minItems, maximum: schema.maxItems } as const;
  checkValue(`${name}.length of ${owner}`, limits, list.length);
  return Array.from(list, (item, k) => checked(`${name}[${k}]`, owner, schema.items, item));
}

/** Refuses a name that is not among the known ones, and suggests the nearest. */
export function checkOptionNames(owner: string, given: string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `${owner} has no option ${describeValue(unknown)}. ${suggest(unknown, known)}`,
  );
}

/** Checks the options of a function, which fills in its own defaults. One that is `undefined` is left out. */
export function checkGivenOptions(
  owner: string,
  schemas: Readonly<Record<string, ValueSchema>>,
  options: object,
): void {
  checkValue("options", { type: "object" }, options);
  checkOptionNames(owner, Object.keys(options), Object.keys(schemas));
  for (const [name, schema] of Object.entries(schemas)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) checkValue(name, schema, value);
  }
}

/** Refuses a value that does not fit its schema. */
export function checkValue(name: string, schema: ValueSchema, value: unknown): void {
  if (!fits(schema, value)) throw misfit(name, describeSchema(schema), value);
}

function misfit(name: string, wanted: string, value: unknown): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    `Option ${name} must be ${wanted}, but is ${describeValue(value)}.`,
  );
}

function fits(schema: ValueSchema, value: unknown): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => fits(choice, value));
  if (schema.enum) return schema.enum.some((choice) => choice === value);
  if (schema.type !== "number" && schema.type !== "integer") {
    return value !== null && (schema.type === undefined || typeof value === schema.type);
  }
  return (
    typeof value === "number" &&
    (schema.type === "number" || Number.isInteger(value)) &&
    value >= (schema.minimum ?? -Infinity) &&
    value <= (schema.maximum ?? Infinity) &&
    value > (schema.exclusiveMinimum ?? -Infinity) &&
    value < (schema.exclusiveMaximum ?? Infinity)
  );
}

function describeSchema(schema: ValueSchema): string {
  if (schema.anyOf) return schema.anyOf.map(describeSchema).join(" or ");
  if (schema.enum) return schema.enum.map(describeValue).join(" or ");
  const limits = Object.entries({
    "at least": schema.minimum,
    above: schema.exclusiveMinimum,
    "at most": schema.maximum,
    below: schema.exclusiveMaximum,
  })
    .filter(([, limit]) => limit !== undefined)
    .map(([words, limit]) => ` ${words} ${limit}`);
  const article = schema.type === "integer" || schema.type === "object" ? "an" : "a";
  return `${article} ${schema.type ?? "value"}${limits.join(" and")}`;
}
