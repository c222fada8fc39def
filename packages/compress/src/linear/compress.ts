// A linear model may lose terms of its text, so it is refitted and judged on rows as the user gave them.

import type { Features, LinearFunction, Model, ModelData } from "@maxmargin/core";
import {
  applyFeatures,
  checkInput,
  createPacer,
  fittedColumns,
  selectTableRows,
  takesTexts,
} from "@maxmargin/core/internal";
import { copyPoints, createRandom, range, withBreaks } from "@maxmargin/core/kit";
import { type Comparison, compare, heldOutCount } from "../compare.ts";
import type { Bits } from "../quantize.ts";
import { madeUpTexts } from "./made-up-texts.ts";
import { shrinkLinear } from "./shrink.ts";

/** The options of `compress` that apply, with the way to bring model data to life. */
export interface LinearRequest {
  readonly maxBytes: number;
  readonly bits: Bits | undefined;
  readonly data: Features | undefined;
  readonly seed: number;
  readonly signal: AbortSignal | undefined;
  open(model: ModelData): Promise<Model>;
}

/** Shrinks `weights`, which is the original as a weight vector for each output, and compares the two. */
export async function compressLinear(
  original: Model,
  weights: ModelData & { function: LinearFunction },
  { maxBytes, bits, data, seed, signal, open }: LinearRequest,
): Promise<{ model: Model } & Comparison> {
  const { pace } = createPacer(signal);
  const [heldOut, rows] =
    data === undefined ? [undefined, standIns(weights, seed)] : await split(data, seed);
  const sample = rows && {
    featuresFor: (model: ModelData) => withBreaks(applyFeatures(model, rows), { pace }),
    // Made-up texts are mostly of no class, and would have little to say if beyond the margin were enough.
    hasMargin: original.task === "classify" && data !== undefined,
    values: await original.decisionAsync(rows, { signal }),
  };
  const model = await open(
    await shrinkLinear(weights, weights.function, { maxBytes, bits, sample, pace }),
  );
  if (!heldOut)
    return { model, agreement: null, deviation: Number.NaN, speedup: null, warnings: [] };
  return {
    model,
    ...(await compare(original, model, { rows: heldOut, areVectors: false }, signal)),
  };
}

/** Rows to refit on when the user has none, if the model can make some up. */
function standIns({ encoding }: ModelData, seed: number): string[] | undefined {
  const [column] = fittedColumns(encoding);
  const texts =
    takesTexts(encoding) && column.kind === "text" ? madeUpTexts(column, createRandom(seed)) : [];
  return texts.length > 0 ? texts : undefined;
}

/** The rows to judge by and those to fit on, as far as there are any. */
async function split(data: Features, seed: number): Promise<Features[]> {
  const checked = Array.isArray(data)
    ? data
    : (await withBreaks(checkInput(data), createPacer(undefined))).rows;
  const count = Array.isArray(checked)
    ? checked.length
    : "features" in checked
      ? checked.features.rows
      : checked.rows;
  const order = createRandom(seed).shuffle(range(count));
  const parts = [order.subarray(0, heldOutCount(count)), order.subarray(heldOutCount(count))];
  return parts
    .filter(({ length }) => length > 0)
    .map((indices) => {
      if (Array.isArray(checked)) return Array.from(indices, (row) => checked[row]);
      if (!("features" in checked)) return selectTableRows(checked, indices);
      return { ...checked, features: copyPoints({ matrix: checked.features, indices }) };
    });
}
