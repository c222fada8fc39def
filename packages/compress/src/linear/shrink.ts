// Fits a linear model to a size: it prunes the weights, drops the terms that none uses, refits the
// rest if there are rows, and rounds them.

import type { LinearFunction, Matrix, ModelData, SolverContext } from "@maxmargin/core";
import { withBreaks } from "@maxmargin/core/kit";
import type { Bits } from "../quantize.ts";
import { sizeOf } from "../rebuild.ts";
import { tooSmall } from "../reduce.ts";
import { appraise, choose } from "./prune.ts";
import { refit } from "./refit.ts";
import { keepOnly, withCodes } from "./rewrite.ts";

// Sizes are estimates until the codes are written, so each try corrects the last.
const MAX_TRIES = 20;
const GAP_BYTES = 1;

/** What is asked, and the rows to go by. */
export interface Shrinking extends Pick<SolverContext, "pace"> {
  readonly maxBytes: number;
  readonly bits: Bits | undefined;
  /** The rows as a model's features, and the original's decision values on them. */
  readonly sample?: {
    featuresFor(model: ModelData): Promise<Matrix>;
    readonly values: Float64Array;
    readonly hasMargin: boolean;
  };
}

/** The model, whose function is `original`, within `maxBytes`. */
export async function shrinkLinear(
  model: ModelData,
  original: LinearFunction,
  request: Shrinking,
): Promise<ModelData> {
  const { maxBytes, sample } = request;
  const appraisal = appraise(model, original.weights, await sample?.featuresFor(model));
  const codedAs = (kept: Uint8Array, bits: Bits): ModelData =>
    withCodes(model, keepOnly(model, appraisal, kept), original.biases, bits);
  const all = choose(appraisal, Infinity, 1);
  const mayFitWhole = 2 * all.length <= maxBytes;
  for (const bits of request.bits ? [request.bits] : ([16, 8] as const)) {
    const whole = mayFitWhole && codedAs(all, bits);
    if (whole && sizeOf(whole) <= maxBytes) return whole;
  }

  const bits = request.bits ?? 8;
  const { worths } = appraisal;
  const best = worths.reduce((most, worth, k) => (worth > worths[most] ? k : most), 0);
  const smallest = codedAs(
    all.map((_, k) => Number(k === best)),
    bits,
  );
  const least = sizeOf(smallest);
  if (least > maxBytes) throw tooSmall(maxBytes, least);
  let room = maxBytes - least;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    await request.pace(Infinity);
    const pruned = keepOnly(model, appraisal, choose(appraisal, room, GAP_BYTES + bits / 8));
    if (pruned.weights.data.length === 0) break;
    let result = withCodes(model, pruned, original.biases, bits);
    if (sample && sizeOf(result) <= maxBytes) {
      const lesson = {
        rows: await sample.featuresFor(result),
        values: sample.values,
        hasMargin: sample.hasMargin,
      };
      result = withCodes(
        model,
        pruned,
        await withBreaks(refit(pruned, original.biases, lesson), request),
        bits,
      );
    }
    const bytes = sizeOf(result);
    if (bytes <= maxBytes) return result;
    room = Math.floor((room * (maxBytes - least)) / (bytes - least)) - 2 ** tries;
  }
  return smallest;
}
