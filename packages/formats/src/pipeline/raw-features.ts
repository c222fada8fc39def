// Finds the encoding of records that gives a pipeline its raw variables.

import type { ColumnEncoding, Encoding } from "@maxmargin/core";
import type { InputColumn, NumberVariable, Variable, Vocabulary } from "./values.ts";

/** What a model takes, and which of its features each variable is. */
export interface RawFeatures {
  readonly features: number;
  readonly encoding?: Encoding;
  readonly positions: Map<Variable, number>;
}

/** The columns that a pipeline takes. Those of a plain matrix have no names of their own. */
export interface Inputs {
  readonly columns: readonly InputColumn[];
  readonly areNamed: boolean;
}

/** What becomes one column of an encoding: a number, the categories of a column, or a vocabulary. */
type Owner = NumberVariable | InputColumn | Vocabulary;

/** Features come in the order of `variables`, as far as an encoding allows. */
export function rawFeatures(variables: readonly Variable[], inputs: Inputs): RawFeatures {
  const numbers = variables.filter((variable) => variable.kind === "number");
  if (!inputs.areNamed && numbers.length === variables.length) {
    return {
      features: inputs.columns.length,
      positions: new Map(numbers.map((variable) => [variable, variable.column.position])),
    };
  }
  const owned = new Map<Owner, Variable[]>();
  for (const variable of variables) {
    if (variable.kind === "normalised") continue;
    const owner =
      variable.kind === "number"
        ? variable
        : variable.kind === "term"
          ? variable.vocabulary
          : variable.column;
    if (!owned.get(owner)?.push(variable)) owned.set(owner, [variable]);
  }
  const positions = new Map<Variable, number>();
  const columns: ColumnEncoding[] = [];
  for (const [owner, own] of owned) {
    if ("kind" in owner) {
      positions.set(owner, positions.size);
      const fill = owner.fill ?? owner.centre ?? 0;
      columns.push({ kind: "number", name: owner.column.name, fill });
    } else if ("name" in owner) {
      const known = own.find((variable) => variable.kind === "category")?.siblings.values() ?? [];
      const sorted = [...known].sort((a, b) => (a.category < b.category ? -1 : 1));
      for (const variable of sorted) positions.set(variable, positions.size);
      const categories = sorted.map(({ category }) => category);
      columns.push({ kind: "category", name: owner.name, categories });
    }
  }
  let features = positions.size;
  const wideColumns = Array.from(owned).flatMap(([owner, own]) => {
    if (!("encoding" in owner)) return [];
    for (const each of own) if (each.kind === "term") positions.set(each, features + each.term);
    features += owner.encoding.rarities.length;
    return owner.encoding;
  });
  const used = new Set([...columns, ...wideColumns].map(({ name }) => name));
  const ignored = inputs.columns.map(({ name }) => name).filter((name) => !used.has(name));
  const encoding = { columns, ...(wideColumns.length > 0 && { wideColumns }), ignored };
  return { features, encoding, positions };
}
