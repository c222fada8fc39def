import { range } from "../../base/matrix.ts";
import { pick } from "../../base/pick.ts";
import { copyPoints } from "../../base/points.ts";
import { createRandom } from "../../base/random.ts";
import { sum } from "../../base/statistics.ts";
import { createPacer, inPieces, withBreaks } from "../../compute/work/pacer.ts";
import type { Predictor } from "../../contracts/backend.ts";
import type { DecisionFunction } from "../../contracts/model-data.ts";
import { compileFunction, rowCost } from "../../model/decision.ts";
import { interpolate, QUANTILE_SHARES } from "../../model/quantiles.ts";
import type { Plan } from "../plan/plan.ts";

// Enough to place the 99th percentile to within a quarter of a point or so.
const SAMPLED_ROWS = 2000;

/** The stored quantiles of some values. Of `n` with equal weights, number `i` is at the share `i / (n + 1)`. */
export function quantilesOf(values: Float64Array, weights: Float64Array): Float64Array {
  const order = range(values.length)
    .filter((row) => weights[row] > 0)
    .sort((a, b) => values[a] - values[b]);
  const unit = sum(weights) / order.length;
  let before = unit / 2;
  const shares = Array.from(order, (row) => {
    before += weights[row];
    return (before - weights[row] / 2) / (unit * (order.length + 1));
  });
  const sorted = pick(values, order);
  return Float64Array.from(QUANTILE_SHARES, (share) => interpolate(shares, sorted, share));
}

/** What a one-class model stores of some decision values. They are negated, so that a high one is unusual. */
export function outlierQuantiles(values: Float64Array, weights: Float64Array): Float64Array {
  return quantilesOf(
    values.map((value) => -value),
    weights,
  );
}

/** The quantiles of a function with one output, on a sample of its training rows. */
export async function trainingQuantiles(
  { shared: { matrix, settings }, kernel, weights, options }: Plan,
  decision: DecisionFunction,
  predictor: Predictor,
): Promise<Float64Array> {
  const all = range(matrix.rows).filter((row) => weights[row] > 0);
  const indices = createRandom(settings.seed).shuffle(all).slice(0, SAMPLED_ROWS).sort();
  const decide = compileFunction(decision, kernel, predictor);
  const values = new Float64Array(indices.length);
  const steps = inPieces(
    indices.length,
    rowCost(decision, kernel, predictor.name === "js"),
    (start, end) =>
      decide(
        copyPoints({ matrix, indices: indices.subarray(start, end) }),
        values.subarray(start, end),
      ),
  );
  await withBreaks(steps, createPacer(options.signal));
  return outlierQuantiles(values, pick(weights, indices));
}
