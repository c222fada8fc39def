import type { Random, Row } from "@maxmargin/core";
import { COST, matrixOfRows, range, rowsOf, type Steps, toDense } from "@maxmargin/core/kit";

// A new row lies on the line from one row to another, between these shares of the way.
const LEAST_SHARE = -0.25;
const GREATEST_SHARE = 0.5;

/**
 * Rows near some others, at which to ask a model for its values. Half lie on a line through two of
 * them. The rest take some features from a second row, so that a feature keeps to the values that it has.
 */
export function* madeUpRows(
  known: readonly Row[],
  { count, features }: { readonly count: number; readonly features: number },
  random: Random,
): Steps<Row[]> {
  const { data } = toDense(matrixOfRows(known, features));
  const made = new Float64Array(count * features);
  for (const row of range(count)) {
    const [own, other] = [row % known.length, random.below(known.length)];
    const share = LEAST_SHARE + (GREATEST_SHARE - LEAST_SHARE) * random.uniform();
    const isOnLine = random.uniform() < 0.5;
    for (let f = 0; f < features; f++) {
      const [from, to] = [data[own * features + f], data[other * features + f]];
      const step = isOnLine ? share : Number(random.uniform() < Math.abs(share));
      made[row * features + f] = from + step * (to - from);
    }
    yield COST.slowPass * features;
  }
  return rowsOf({ layout: "dense", rows: count, cols: features, data: made });
}
