// Another tool's preprocessing, as formulas. Nearly all of it is linear in the raw features: numbers,
// indicators of categories and counts of terms. Only a normalisation is not, so its results are
// variables of their own.

import { MaxMarginError, type TextEncoding } from "@maxmargin/core";

/** A column of the rows that the other tool takes. */
export interface InputColumn {
  readonly name: string;
  /** Its place among all columns, from 0. */
  readonly position: number;
}

export interface NumberVariable {
  readonly kind: "number";
  readonly column: InputColumn;
  /** What an imputer puts for a missing value. */
  readonly fill?: number;
  /** What a scaler takes from it first, which is its mean or its median. */
  centre?: number;
}

export interface CategoryVariable {
  readonly kind: "category";
  readonly column: InputColumn;
  /** In the form in which we compare categories. */
  readonly category: string;
  /** All that the pipeline knows of this column, by their categories. It may drop some. */
  readonly siblings: ReadonlyMap<string, CategoryVariable>;
}

/** The terms that are counted in one column of text. */
export interface Vocabulary {
  encoding: TextEncoding;
}

interface TermVariable {
  readonly kind: "term";
  readonly vocabulary: Vocabulary;
  readonly term: number;
}

/** Some values that are divided by their length. */
export interface NormalisedGroup {
  readonly inputs: readonly Affine[];
  readonly outputs: Variable[];
  /** As in `Normalisation`. */
  readonly power: number;
}

export type Variable =
  | NumberVariable
  | CategoryVariable
  | TermVariable
  | { readonly kind: "normalised"; readonly group: NormalisedGroup };

/** A constant plus a weighted sum of different variables. */
export interface Affine {
  readonly variables: readonly Variable[];
  readonly weights: readonly number[];
  readonly constant: number;
}

export function asAffine(variable: Variable): Affine {
  return { variables: [variable], weights: [1], constant: 0 };
}

/** The variable that a value is as it stands, if it is one. */
export function variableOf({ variables, weights, constant }: Affine): Variable | undefined {
  return variables.length === 1 && weights[0] === 1 && constant === 0 ? variables[0] : undefined;
}

/** `factor * value + shift`. */
export function rescale(value: Affine, factor: number, shift: number): Affine {
  return {
    variables: value.variables,
    weights: value.weights.map((weight) => factor * weight),
    constant: factor * value.constant + shift,
  };
}

/** The constant plus the sum of each value times its factor. */
export function combine(
  values: readonly Affine[],
  factorOf: (position: number) => number,
  constant = 0,
): Affine {
  const totals = new Map<Variable, number>();
  let shift = constant;
  values.forEach((value, position) => {
    const factor = factorOf(position);
    shift += factor * value.constant;
    value.variables.forEach((variable, k) => {
      totals.set(variable, (totals.get(variable) ?? 0) + factor * value.weights[k]);
    });
  });
  return { variables: [...totals.keys()], weights: [...totals.values()], constant: shift };
}

export function normalised(inputs: readonly Affine[], power: number): Affine[] {
  const group: NormalisedGroup = { inputs, outputs: [], power };
  return inputs.map(() => {
    const variable = { kind: "normalised", group } as const;
    group.outputs.push(variable);
    return asAffine(variable);
  });
}

// A small file can multiply matrices again and again.
const MAX_WORK = 2 ** 27;

/** Counts the terms that an import has computed. */
export class WorkLimit {
  #done = 0;

  spend(terms: number): void {
    this.#done += terms;
    if (this.#done <= MAX_WORK) return;
    throw new MaxMarginError(
      "TOO_LARGE",
      `Multiplied out, the steps of a pipeline may have at most ${MAX_WORK} terms.`,
    );
  }
}
