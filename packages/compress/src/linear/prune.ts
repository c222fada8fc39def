// Chooses the weights that a linear model keeps within a size.
//
// Dropping a weight w moves the outputs by w x. Its worth is w² times the root mean square of x: the
// mean square itself would favour common features, which others can stand in for. A weight
// stays if it is worth its bytes at some price, and a term of a text stays if its weights are worth
// its spelling besides. The price is the lowest at which all fits.

import type { Matrix, ModelData, SparseMatrix } from "@maxmargin/core";
import { fittedColumns, nameFeatures, RARITY_UNIT } from "@maxmargin/core/internal";
import {
  allPoints,
  columnOf,
  lowerBound,
  rowStart,
  transpose,
  usedColumns,
} from "@maxmargin/core/kit";

const BISECTIONS = 20;
const LINE_FEED = 10;

/** A model's weights by feature, each with its worth. */
export interface Appraisal {
  /** The features that may have a weight, rising. */
  readonly features: Int32Array;
  /** A row for each of those, and a column for each output. */
  readonly weights: SparseMatrix;
  readonly worths: Float64Array;
  /** What each feature's term takes in a file; 0 for a feature that cannot be dropped. */
  readonly termBytes: Int32Array;
}

/** Appraises the weights. `rows` are features of the model, if there are any to judge by. */
export function appraise(model: ModelData, byOutput: Matrix, rows: Matrix | undefined): Appraisal {
  const features = usedColumns(allPoints(byOutput));
  const weights = transpose(byOutput, features);
  const squares = rows ? meanSquares(rows, features) : new Float64Array(features.length).fill(1);
  const termBytes = new Int32Array(features.length);
  const places = nameFeatures(model);
  for (const [c, column] of fittedColumns(model.encoding).entries()) {
    if (column.kind !== "text") continue;
    const guesses = guessSquares(column.rarities);
    for (let term = 0, start = 0; term < guesses.length; term++) {
      const end = column.terms.indexOf(LINE_FEED, start) + 1;
      const place = lowerBound(features, places[c].first + term);
      if (features[place] === places[c].first + term) {
        termBytes[place] = end - start + 1;
        // A term's rarity tells of all training rows, and so more than a sample can.
        squares[place] = guesses[term];
      }
      start = end;
    }
  }
  const worths = new Float64Array(weights.data.length);
  for (let place = 0; place < features.length; place++) {
    for (let k = weights.indptr[place]; k < weights.indptr[place + 1]; k++)
      worths[k] = weights.data[k] ** 2 * Math.sqrt(squares[place]);
  }
  return { features, weights, worths, termBytes };
}

/** The share of the training rows that had a term of this rarity. */
export function shareOfRows(rarity: number): number {
  return Math.exp(1 - rarity / RARITY_UNIT);
}

/** About the mean square of each term's feature, given that they add up to 1. */
function guessSquares(rarities: Uint8Array): Float64Array {
  const masses = Float64Array.from(rarities, (rarity) => shareOfRows(rarity) * rarity ** 2);
  const total = masses.reduce((a, b) => a + b, 0);
  return masses.map((mass) => mass / total);
}

/** A feature that no row has counts as in one, with a value of usual size. */
function meanSquares(rows: Matrix, features: Int32Array): Float64Array {
  const totals = new Float64Array(features.length);
  let all = 0;
  for (let row = 0; row < rows.rows; row++) {
    const start = rowStart(rows, row);
    for (let entry = start; entry < rowStart(rows, row + 1); entry++) {
      const column = columnOf(rows, entry, start);
      const place = lowerBound(features, column);
      if (features[place] === column) totals[place] += rows.data[entry] ** 2;
      all += rows.data[entry] ** 2;
    }
  }
  return totals.map((total) => (total || all / rows.data.length || 1) / rows.rows);
}

/** Marks the weights that stay if they and their terms may take `bytes`, at `weightBytes` for each weight. */
export function choose(
  { weights, worths, termBytes }: Appraisal,
  bytes: number,
  weightBytes: number,
): Uint8Array {
  const { indptr } = weights;
  const kept = new Uint8Array(worths.length);

  function mark(price: number): number {
    let total = 0;
    for (let place = 0; place < termBytes.length; place++) {
      let [count, gain] = [0, 0];
      for (let k = indptr[place]; k < indptr[place + 1]; k++) {
        kept[k] = Number(worths[k] > price * weightBytes);
        count += kept[k];
        gain += kept[k] * (worths[k] - price * weightBytes);
      }
      if (gain > price * termBytes[place]) total += count * weightBytes + termBytes[place];
      else if (count > 0) kept.fill(0, indptr[place], indptr[place + 1]);
    }
    return total;
  }

  if (mark(0) <= bytes) return kept;
  let high = Math.log(worths.reduce((most, worth) => Math.max(most, worth), 0));
  let low = high - 100;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (mark(Math.exp(middle)) > bytes) low = middle;
    else high = middle;
  }
  mark(Math.exp(high));
  return kept;
}
