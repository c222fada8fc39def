// Moves the weights that are left so that they make up for those that went. For each output:
//
//   minimise  sum_i loss(f(x_i) - t_i) + RIDGE sum_j s_j (w_j - w_j')²
//
// where t is the original's value, w' the weights as they were, and s_j the mean square of feature j
// where it is not zero. The loss is the square, but a classifier's row beyond the margin only has to
// stay there. Coordinate descent takes a few sweeps, each over the rows that have the feature.

import type { Matrix } from "@maxmargin/core";
import {
  allPoints,
  COST,
  lowerBound,
  type Steps,
  transpose,
  usedColumns,
} from "@maxmargin/core/kit";
import type { Pruned } from "./rewrite.ts";

const SWEEPS = 6;
// A weight's old value counts as much as this many rows that have its feature.
const RIDGE = 1;
const MARGIN = 1;

/** Some rows as the pruned model's features, with the original's decision values on them. */
export interface Lesson {
  readonly rows: Matrix;
  readonly values: Float64Array;
  /** Whether a value beyond the margin only has to stay there. */
  readonly hasMargin: boolean;
}

/** Refits the weights in place, and returns the new biases. */
export function* refit(
  { features, weights }: Pruned,
  oldBiases: Float64Array,
  { rows, values, hasMargin }: Lesson,
): Steps<Float64Array> {
  const columns = usedColumns(allPoints(rows));
  const { data, indices, indptr } = transpose(rows, columns);
  const entries = transpose({ ...weights, data: Float64Array.from(weights.data.keys()) });
  const biases = oldBiases.slice();
  const margin = hasMargin ? MARGIN : Infinity;
  const [errors, sides] = [new Float64Array(rows.rows), new Float64Array(rows.rows)];
  /** A row's error, unless it lies further beyond the margin than it must. */
  const felt = (row: number): number => (errors[row] * sides[row] > 0 ? 0 : errors[row]);

  for (let output = 0; output < biases.length; output++) {
    for (let row = 0; row < rows.rows; row++) {
      const value = values[row * biases.length + output];
      sides[row] = Math.abs(value) > margin ? Math.sign(value) : 0;
      errors[row] = biases[output] - (sides[row] ? sides[row] * margin : value);
    }
    const terms: { entry: number; old: number; start: number; end: number; squares: number }[] = [];
    let work = 0;
    for (let k = entries.indptr[output]; k < entries.indptr[output + 1]; k++) {
      const [entry, feature] = [entries.data[k], features[entries.indices[k]]];
      const place = lowerBound(columns, feature);
      if (columns[place] !== feature) continue;
      const [start, end] = [indptr[place], indptr[place + 1]];
      let squares = 0;
      for (let at = start; at < end; at++) {
        errors[indices[at]] += weights.data[entry] * data[at];
        squares += data[at] * data[at];
      }
      if (squares > 0) terms.push({ entry, old: weights.data[entry], start, end, squares });
      work += end - start;
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      let pull = 0;
      for (let row = 0; row < rows.rows; row++) pull += felt(row) / rows.rows;
      biases[output] -= pull;
      for (let row = 0; row < rows.rows; row++) errors[row] -= pull;
      for (const { entry, old, start, end, squares } of terms) {
        const ridge = (RIDGE * squares) / (end - start);
        let slope = ridge * (weights.data[entry] - old);
        for (let at = start; at < end; at++) slope += felt(indices[at]) * data[at];
        // The curvature of all rows bounds the true one, so the step never overshoots.
        const step = -slope / (squares + ridge);
        weights.data[entry] += step;
        for (let at = start; at < end; at++) errors[indices[at]] += step * data[at];
      }
      yield COST.pass * (work + rows.rows);
    }
  }
  return biases;
}
