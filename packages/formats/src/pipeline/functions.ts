// Pieces from which the function of an imported model is put together.

import type { Expansion, LinearFunction, Matrix, Pipeline } from "@maxmargin/core";
import { classPairs } from "@maxmargin/core/internal";
import { matrixOfRows, range, toDense } from "@maxmargin/core/kit";
import { asStep } from "./layout.ts";

/** A constant, and some features with their weights. The features rise. */
interface Sum {
  readonly terms: readonly (readonly [feature: number, weight: number])[];
  readonly bias?: number;
}

export function linearOf(sums: readonly Sum[], width: number): LinearFunction {
  const rows = sums.map(({ terms }) => ({
    indices: Int32Array.from(terms, ([feature]) => feature),
    values: Float64Array.from(terms, ([, weight]) => weight),
  }));
  const biases = Float64Array.from(sums, ({ bias = 0 }) => bias);
  return { shape: "linear", weights: matrixOfRows(rows, width), biases };
}

/** A chain whose function is linear or an expansion, and so can become a step. */
export interface PlainPipeline extends Pipeline {
  readonly function: LinearFunction | Expansion;
}

/** A chain with one more function at its end. */
export function followedBy(chain: PlainPipeline, sums: readonly Sum[]): PlainPipeline {
  return {
    steps: [...(chain.steps ?? []), chain.function],
    function: linearOf(sums, chain.function.biases.length),
  };
}

/**
 * From a value for each pair of classes to scikit-learn's score for each class: its votes, plus
 * `m / 3 (|m| + 1)` for the sum `m` of its margins. Both parts are normalisations by the sum of the
 * sizes: a value alone becomes its sign, and the two values `m` and 1 begin with `m / (|m| + 1)`.
 */
export function pairsToClasses(chain: PlainPipeline, classes: number): PlainPipeline {
  const pairs = classPairs(classes);
  const sides = Array.from(range(classes), (own) =>
    pairs.flatMap(([earlier, later], output): [number, number][] =>
      own === earlier || own === later ? [[output, own === later ? 1 : -1]] : [],
    ),
  );
  const spread = followedBy(chain, [
    ...pairs.map((_, output): Sum => ({ terms: [[output, 1]] })),
    ...sides.flatMap((terms) => [{ terms }, { terms: [], bias: 1 }]),
  ]);
  const marginOf = (own: number): number => pairs.length + 2 * own;
  const spans = Int32Array.from([
    ...pairs.flatMap((_, output) => [output, output + 1]),
    ...sides.flatMap((_, own) => [marginOf(own), marginOf(own + 1)]),
  ]);
  const scores = sides.map(
    (terms, own): Sum => ({
      terms: [
        ...terms.map(([output, sign]) => [output, sign / 2] as const),
        [marginOf(own), 1 / 3],
      ],
      bias: (classes - 1) / 2,
    }),
  );
  return {
    steps: [...(spread.steps ?? []), asStep(spread.function), { spans, power: 1 }],
    function: linearOf(scores, marginOf(classes)),
  };
}

/** An expansion whose vectors are multiplied by a factor, with their features moved to other places. */
export function moveVectors(
  expansion: Expansion,
  places: Int32Array,
  cols: number,
  factor = 1,
): Expansion {
  const { rows, data: given } = toDense(expansion.vectors);
  const data = factor === 1 ? new Float32Array(rows * cols) : new Float64Array(rows * cols);
  for (let row = 0; row < rows; row++) {
    for (let k = 0; k < places.length; k++)
      data[row * cols + places[k]] = factor * given[row * places.length + k];
  }
  return { ...expansion, vectors: { layout: "dense", rows, cols, data } };
}

/** Joins expansions of one output each, over dense vectors of one width. Equal vectors are kept once. */
export function joinExpansions(parts: readonly Expansion[]): Expansion {
  const { cols } = parts[0].vectors;
  const known = new Map<string, number>();
  const kept: Matrix["data"][] = [];
  const outputs = parts.map(({ vectors, terms, coefficients }) => {
    const totals = new Map<number, number>();
    terms.forEach((vector, term) => {
      const values = vectors.data.subarray(vector * cols, (vector + 1) * cols);
      const key = values.join();
      const place = known.get(key) ?? kept.push(values) - 1;
      known.set(key, place);
      totals.set(place, (totals.get(place) ?? 0) + coefficients[term]);
    });
    return [...totals].sort((a, b) => a[0] - b[0]);
  });
  const data = new Float32Array(kept.length * cols);
  for (const [row, values] of kept.entries()) data.set(values, row * cols);
  const starts = new Int32Array(parts.length + 1);
  for (const [output, { length }] of outputs.entries())
    starts[output + 1] = starts[output] + length;
  return {
    shape: "expansion",
    vectors: { layout: "dense", rows: kept.length, cols, data },
    starts,
    terms: Int32Array.from(outputs.flat(), ([vector]) => vector),
    coefficients: Float64Array.from(outputs.flat(), ([, coefficient]) => coefficient),
    biases: Float64Array.from(parts, ({ biases }) => biases[0]),
    precision: "float64",
  };
}
