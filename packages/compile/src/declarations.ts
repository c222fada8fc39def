// Writes a module's .d.ts. Names and labels appear only as string literals, never in a comment.

import type { CategoryEncoding, Label, ModelData } from "@maxmargin/core";
import { type FittedColumn, inputColumns, takesTexts } from "@maxmargin/core/internal";
import type { Answer } from "./answers.ts";
import { quote } from "./literals.ts";

/** What a module takes, besides what the model says. */
export interface InputForm {
  readonly isStrict: boolean;
  readonly isSparse: boolean;
}

// Longer unions slow an editor down, and TypeScript refuses one of 100,000.
const MAX_TYPED_CATEGORIES = 2000;

const CATEGORY_TYPE = `/** A known category, whose letter case does not count. \`Given\` is inferred from a call. */
type Category<Known extends string, Given extends string> =
  | Known
  | Capitalize<Known>
  | Uppercase<Known>
  | (Given extends unknown ? (Lowercase<Given> extends Known ? Given : never) : never);`;

const ABOUT = `/** What the model takes and gives. \`createPredictHandler\` answers a GET with it. */
export declare const about: {
  readonly task: "classify" | "regress" | "one-class";
  readonly input: "numbers" | "records";
  readonly features?: number;
  readonly columns?: readonly { readonly name: string; readonly kind: string }[];
  readonly outputs: readonly string[];
  /** \`"wasm"\` if it runs in SIMD here. */
  readonly backend: "wasm" | "js";
  /** The checksum of the file of the model that it holds. */
  readonly checksum: string;
};`;

const WARNINGS = `/** The missing columns and unseen categories in these rows, which the other functions let through. */
export declare function warnings(rows: readonly unknown[]): {
  kind: "unknown-field" | "missing-column" | "unseen-category";
  column: string;
  row: number;
  count: number;
  message: string;
}[];`;

const literalType = (label: Label): string =>
  typeof label === "string" ? quote(label) : `${label}`;

/** The type of a cell. `given` is the type parameter that takes a call's own spelling of a category. */
function cellType(column: FittedColumn, given: string, isStrict: boolean): string {
  if (column.kind === "category") return categoryType(column, given, isStrict);
  const types = { number: "number", date: "Date | string", text: "string" };
  return column.kind === "vector" ? "ArrayLike<number>" : types[column.kind];
}

function isUnion(column: FittedColumn): boolean {
  return (
    column.kind === "category" && !column.spare && column.categories.length <= MAX_TYPED_CATEGORIES
  );
}

function categoryType(column: CategoryEncoding, given: string, isStrict: boolean): string {
  if (!isUnion(column)) return "string | number | boolean";
  const known = column.categories.filter((category) => category !== "");
  // A number or a boolean is the category that it spells.
  const unquoted = known.filter(
    (category) =>
      ["true", "false"].includes(category) ||
      (Number.isFinite(Number(category)) && `${Number(category)}` === category),
  );
  const others = isStrict ? unquoted : ["(string & {})", "number", "boolean"];
  return [`Category<${known.map(quote).join(" | ") || "never"}, ${given}>`, ...others].join(" | ");
}

const parameterOf = (slot: number): string => `C${slot}`;

/** The type parameters of a row, as they are declared and as they are passed: one for each union of categories. */
function genericsOf({ encoding }: ModelData): { declared: string; passed: string } {
  const names = inputColumns(encoding).flatMap((column, slot) =>
    isUnion(column) ? parameterOf(slot) : [],
  );
  if (names.length === 0) return { declared: "", passed: "" };
  const declared = names.map((name) => `${name} extends string = never`);
  return { declared: `<${declared.join(", ")}>`, passed: `<${names.join(", ")}>` };
}

function rowTypes(model: ModelData, { isStrict, isSparse }: InputForm): string[] {
  const { encoding, features } = model;
  if (!encoding) {
    const sparse = isSparse ? " | { indices: ArrayLike<number>; values: ArrayLike<number> }" : "";
    const summary = `${features} numbers${isSparse ? ", or those that are not zero, by their rising indices from 0" : ""}`;
    return [`/** ${summary}. */\nexport type Row = ArrayLike<number>${sparse};`];
  }
  const columns = inputColumns(encoding);
  const unread = new Set([...encoding.ignored, encoding.label ?? []].flat());
  for (const { name } of columns) unread.delete(name);
  const fields = [
    ...columns.map(
      (column, slot) =>
        `${quote(column.name)}${isStrict ? "" : "?"}: ${cellType(column, parameterOf(slot), isStrict)} | null;`,
    ),
    ...Array.from(
      unread,
      (name) => `/** The model does not read it. */\n  ${quote(name)}?: unknown;`,
    ),
  ];
  const { declared } = genericsOf(model);
  const head = `export interface Row${declared} {`;
  const row = `/** One record. \`null\` is a missing value. */\n${[head, ...fields].join("\n  ")}\n}`;
  return declared ? [CATEGORY_TYPE, row] : [row];
}

export function declarationsOf(
  model: ModelData,
  answers: readonly Answer[],
  form: InputForm,
): string {
  const { declared, passed } = genericsOf(model);
  const row = `row: Row${passed}${takesTexts(model.encoding) ? " | string" : ""}`;
  const functions = answers.map(({ name, summary, type, parameter }) => {
    const parameters = parameter ? `${row}, ${parameter.declaration}` : row;
    return `/** ${summary} */\nexport declare function ${name}${declared}(${parameters}): ${type};`;
  });
  const labels = model.classes.map(literalType);
  const classes = [
    `/** One of the model's classes. */\nexport type Label = ${labels.join(" | ")};`,
    `/** The classes, sorted. */\nexport declare const classes: readonly [${labels.join(", ")}];`,
  ];
  const parts = [
    ...rowTypes(model, form),
    ...(model.task === "classify" ? classes : []),
    ...functions,
    ...(model.encoding && !form.isStrict ? [WARNINGS] : []),
    ABOUT,
    // Without this, a declaration file exports its private types too.
    "export {};",
  ];
  return `${parts.join("\n\n")}\n`;
}
