import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { sum } from "../../base/statistics.ts";
import { checkValue } from "../../compute/plugins/options.ts";
import type { Communicator } from "../../contracts/communicator.ts";
import type { Label } from "../../contracts/model-data.ts";
import type { ClassifierOptions } from "../../contracts/plugins.ts";
import type { EncodedLabels } from "../../features/targets.ts";

/** Each row's own weight times that of its class. */
export async function applyClassWeights(
  { classes, codes }: EncodedLabels<Label>,
  weights: Float64Array,
  { classWeight, communicator }: Pick<ClassifierOptions, "classWeight" | "communicator">,
): Promise<Float64Array> {
  if (classWeight === undefined) return weights;
  const factors =
    classWeight === "balanced"
      ? await balance(classes, codes, weights, communicator)
      : lookUp(classes, classWeight);
  return weights.map((weight, row) => (weight > 0 ? weight * factors[codes[row]] : 0));
}

/** Makes the function that weighs the rows of one tag's problem. A tag's factor is for the rows that have it. */
export function tagWeigher(
  tags: Label[],
  weights: Float64Array,
  { classWeight }: Pick<ClassifierOptions, "classWeight">,
): (tag: number, hasTag: (row: number) => boolean) => Float64Array {
  if (classWeight === undefined) return () => weights;
  const given = classWeight === "balanced" ? undefined : lookUp(tags, classWeight);
  const all = sum(weights);
  return (tag, hasTag) => {
    const own = sum(weights.filter((_, row) => hasTag(row)));
    const [without, within] = given ? [1, given[tag]] : [all / 2 / (all - own), all / 2 / own];
    return weights.map((weight, row) => weight * (hasTag(row) ? within : without));
  };
}

// Totals are of weights and not of rows, so that a row of weight k still counts as k copies.
async function balance(
  classes: Label[],
  codes: Int32Array,
  weights: Float64Array,
  ranks: Communicator | undefined,
): Promise<Float64Array> {
  const totals = new Float64Array(classes.length);
  weights.forEach((weight, row) => {
    if (weight > 0) totals[codes[row]] += weight;
  });
  await ranks?.allReduce(totals, "sum");
  const share = sum(totals) / classes.length;
  return totals.map((total) => share / total);
}

function lookUp(classes: Label[], table: object): Float64Array {
  const entries: [unknown, unknown][] = table instanceof Map ? [...table] : Object.entries(table);
  const factors = new Float64Array(classes.length).fill(1);
  for (const [label, factor] of entries) {
    const position = classes.findIndex((known) => String(known) === String(label));
    if (position < 0) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        `classWeight names the class ${describeValue(label)}, which is not among ${classes.slice(0, 20).map(describeValue).join(", ")}.`,
      );
    }
    checkValue(
      `classWeight of ${describeValue(label)}`,
      { type: "number", exclusiveMinimum: 0 },
      factor,
    );
    factors[position] = Number(factor);
  }
  return factors;
}
