import { describeValue, MaxMarginError } from "../base/errors.ts";
import { firstNonFinite } from "../base/input.ts";
import { entryMean, entryVariance } from "../base/statistics.ts";
import { checkLength } from "../base/weights.ts";
import { gatherJson } from "../compute/parallel/messages.ts";
import type { Communicator } from "../contracts/communicator.ts";
import type { Label, Task } from "../contracts/model-data.ts";
import { compareLabels, isLabel } from "./labels.ts";
import { areTagLists, type EncodedTags, encodeTags, type TagLists } from "./tags.ts";

/** What is true of each row: a label, or a list of tags. */
export type Labels = ArrayLike<Label> | TagLists;

/** Labels as positions in the sorted list of classes. */
export interface EncodedLabels<L extends Label> {
  /** The distinct labels, sorted. */
  readonly classes: L[];
  /** For each row the position of its label, or -1 if only rows without weight have that label. */
  readonly codes: Int32Array;
}

/** What a fit learns to predict: a class or some tags for each row, or else no classes and a number. */
export type Targets =
  EncodedLabels<Label> | EncodedTags | { readonly classes: []; readonly values: Float64Array };

/** Checks the labels of a task. Ranks all get the same classes, though a shard may lack some. */
export async function fitTargets(
  task: Task,
  y: Labels,
  weights: Float64Array,
  { ranks, logLabel }: { readonly ranks?: Communicator; readonly logLabel?: boolean } = {},
): Promise<Targets> {
  if (task === "one-class") return { classes: [], values: weights.map(() => 1) };
  if (areTagLists(y)) {
    if (task === "classify" && !ranks) return encodeTags(y, weights);
    const fit = ranks ? "A sharded fit" : "A regression";
    throw new MaxMarginError(
      "INVALID_DATA",
      `${fit} takes one label for each row, but row 0 has a list.`,
    );
  }
  if (task === "regress") return { classes: [], values: toTargets(y, weights.length, logLabel) };
  const own = encodeLabels(y, weights);
  if (!ranks) return own;
  const classes = [...new Set((await gatherJson(ranks, own.classes)).flat())].sort(compareLabels);
  if (classes.some((label) => typeof label !== typeof classes[0])) {
    throw new MaxMarginError("INVALID_DATA", "The ranks have labels of different types.");
  }
  const positions = own.classes.map((label) => classes.indexOf(label));
  return { classes, codes: own.codes.map((code) => positions[code] ?? -1) };
}

/** Checks one label per row, and numbers the classes that have a row of positive weight. */
export function encodeLabels<L extends Label>(
  labels: ArrayLike<L>,
  weights: Float64Array,
): EncodedLabels<L> {
  checkLength("y", labels, weights.length, "INVALID_DATA");
  const seen = new Set<L>();
  for (let row = 0; row < labels.length; row++) {
    if (!isLabel(labels[row]) || typeof labels[row] !== typeof labels[0]) {
      throw new MaxMarginError(
        "INVALID_DATA",
        `The label of row ${row} is ${describeValue(labels[row])}. Labels must be all finite numbers, all strings or all booleans.`,
      );
    }
    if (weights[row] > 0) seen.add(labels[row]);
  }
  const classes = [...seen].sort(compareLabels);
  const positions = new Map(classes.map((label, position) => [label, position]));
  const codes = new Int32Array(labels.length);
  for (let row = 0; row < labels.length; row++) codes[row] = positions.get(labels[row]) ?? -1;
  return { classes, codes };
}

/** Checks one finite target per row, and takes its logarithm if asked to. */
export function toTargets(targets: ArrayLike<unknown>, rows: number, isLog = false): Float64Array {
  checkLength("y", targets, rows, "INVALID_DATA");
  const bad = firstNonFinite(targets);
  if (bad >= 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The target of row ${bad} is ${describeValue(targets[bad])}, not a finite number.`,
    );
  }
  const values = Float64Array.from(targets, Number);
  const low = isLog ? values.findIndex((value) => value <= 0) : -1;
  if (low < 0) return isLog ? values.map(Math.log) : values;
  throw new MaxMarginError(
    "INVALID_DATA",
    `The target of row ${low} is ${values[low]}, which has no logarithm. Add a constant to all, or leave logLabel off.`,
  );
}

/** The weighted mean and standard deviation of some targets. */
export function spreadOf(
  values: Float64Array,
  weights: Float64Array,
): { mean: number; deviation: number } {
  const column = { layout: "dense", rows: values.length, cols: 1, data: values } as const;
  return { mean: entryMean(column, weights), deviation: Math.sqrt(entryVariance(column, weights)) };
}
