import { categoryOf, describeValue } from "@maxmargin/core/internal";
import {
  type Affine,
  type CategoryVariable,
  combine,
  type InputColumn,
} from "../pipeline/values.ts";
import { cannotImport } from "./graph.ts";

/** A column's cell before it has become a number. */
export interface Cell {
  readonly column: InputColumn;
  /** What an imputer looks for, and what it puts in its place. */
  readonly imputed?: readonly [missing: string, fill: string];
}

/** Gives the values that are 1 for one category. A category has one variable, however often it is asked for. */
export class Categories {
  readonly #variables = new Map<InputColumn, Map<string, CategoryVariable>>();

  /** An indicator for each of an encoder's categories. */
  indicators({ column, imputed }: Cell, categories: readonly string[]): Affine[] {
    const [missing, fill] = imputed ?? [];
    const owners = new Map<string, string>();
    return categories.map((category) => {
      const spellings =
        category === fill && missing !== undefined ? [category, missing] : [category];
      const keys = new Set(spellings.map((spelling) => categoryOf(spelling) ?? ""));
      for (const key of keys) {
        const other = owners.get(key);
        if (other !== undefined) throw clash(column, other, category, key);
        owners.set(key, category);
      }
      const variables = Array.from(keys, (key) => this.#variableOf(column, key));
      return { variables, weights: variables.map(() => 1), constant: 0 };
    });
  }

  /** A column of true and false, as 1 and 0. */
  truth(column: InputColumn): Affine {
    const indicators = this.indicators({ column }, ["true", "1", "false", "0"]);
    return combine(indicators.slice(0, 2), () => 1);
  }

  #variableOf(column: InputColumn, category: string): CategoryVariable {
    const siblings = this.#variables.get(column) ?? new Map<string, CategoryVariable>();
    const variable = siblings.get(category) ?? { kind: "category", column, category, siblings };
    this.#variables.set(column, siblings.set(category, variable));
    return variable;
  }
}

function clash({ name }: InputColumn, first: string, second: string, key: string): Error {
  const reason =
    key === ""
      ? "both stand for a missing value here"
      : "are one here, where letter case and spaces do not count";
  return cannotImport(
    `the categories ${describeValue(first)} and ${describeValue(second)} in the column ${describeValue(name)}, which ${reason}`,
    "Give them one spelling, and fit the pipeline again.",
  );
}
