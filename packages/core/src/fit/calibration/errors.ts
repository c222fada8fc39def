// Learns what model/intervals.ts needs. The rows are sorted by their prediction and cut into bands,
// narrower towards the ends, and each band gives the usual size of an error in each direction.

import { range } from "../../base/matrix.ts";
import type { ErrorSpread } from "../../contracts/decisions.ts";
import { interpolate } from "../../model/quantiles.ts";
import { quantilesOf } from "./quantiles.ts";
import type { HeldOut } from "./sigmoid.ts";

// The sizes come from the same errors as the quantiles, which is harmless while bands are this large.
const MIN_ROWS_AT_AN_END = 50;
const MAX_BANDS = 10;
// Errors of one direction count for this share in the other, so that neither size is ever zero.
const CROSSING_SHARE = 0.05;
// Nor is it in a band that has no error at all.
const LEAST_SIZE_SHARE = 1e-3;
// The lowest truths are mostly low predictions that were still too high, and the highest likewise. So
// that they are not the ones left out, an interval at either end reaches this much further outwards,
// and as much less far inwards.
const OUTWARD_LEAN = 0.15;

/** Sums up a regressor's errors on held-out rows, whose values and targets lack `centre`. */
export function fitErrorSpread({ values, targets, weights }: HeldOut, centre = 0): ErrorSpread {
  const order = range(values.length)
    .filter((row) => weights[row] > 0)
    .sort((a, b) => values[a] - values[b]);
  const { length } = order;
  const errors = targets.map((target, row) => target - values[row]);
  const endOf = (band: number, bands: number): number =>
    Math.round(length * Math.sin((Math.PI * band) / (2 * bands)) ** 2);
  let count = MAX_BANDS;
  while (count > 1 && endOf(1, count) < MIN_ROWS_AT_AN_END) count--;
  const bands = Array.from(range(count), (band) =>
    order.subarray(endOf(band, count), endOf(band + 1, count)),
  );

  const meansOf = (term: (row: number) => number): Float64Array =>
    Float64Array.from(bands, (rows) => {
      const total = (each: typeof term): number =>
        rows.reduce((sum, row) => sum + weights[row] * each(row), 0);
      return total(term) / total(() => 1);
    });
  const at = meansOf((row) => values[row] + centre);
  const least = LEAST_SIZE_SHARE * Math.max(...meansOf((row) => Math.abs(errors[row])));
  const [below, above] = [-1, 1].map((side) =>
    meansOf((row) => Math.max(side * errors[row], -CROSSING_SHARE * side * errors[row])).map(
      (size, band) => {
        const place = (endOf(band, count) + endOf(band + 1, count)) / length - 1;
        return Math.max(size, least) * (1 + OUTWARD_LEAN * side * place);
      },
    ),
  );
  const scores = errors.map(
    (error, row) => error / interpolate(at, error > 0 ? above : below, values[row] + centre) || 0,
  );
  return { rows: length, at, below, above, quantiles: quantilesOf(scores, weights) };
}
