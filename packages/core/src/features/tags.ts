// Lists of labels, for rows that may have any number of them.

import { describeValue, MaxMarginError } from "../base/errors.ts";
import { checkLength } from "../base/weights.ts";
import type { Label, ModelData, Tagging } from "../contracts/model-data.ts";
import { compareLabels, isLabel } from "./labels.ts";

/** A list of tags for each row. */
export type TagLists<L extends Label = Label> = ArrayLike<readonly L[]>;

/** Tags as positions in their sorted list. */
export interface EncodedTags {
  /** The distinct tags of the rows that have weight, sorted. */
  readonly classes: Label[];
  /** For each row the positions of its tags, rising. */
  readonly lists: number[][];
  readonly tagging: Tagging;
}

/** Whether labels are lists of tags. */
export function areTagLists(y: ArrayLike<Label> | TagLists): y is TagLists {
  return Array.isArray(y?.[0]);
}

/** Whether labels are lists of tags. It refuses them unless that is what the model was trained on. */
export function checkLabelForm(
  { tagging }: Pick<ModelData, "tagging">,
  y: ArrayLike<Label> | TagLists,
): y is TagLists {
  if (areTagLists(y) === (tagging !== undefined)) return areTagLists(y);
  const form = tagging ? "a list of tags" : "one label";
  throw new MaxMarginError(
    "INVALID_DATA",
    `The model gives ${form} for each row, but row 0 has ${describeValue(y?.[0])}.`,
  );
}

/** Checks one list of tags for each row, and numbers the tags. */
export function encodeTags(y: TagLists, weights: Float64Array): EncodedTags {
  checkLength("y", y, weights.length, "INVALID_DATA");
  const all = Array.from(y);
  const type = typeof all.find((tags) => tags?.length > 0)?.[0];
  const stray = all.findIndex(
    (tags) => !Array.isArray(tags) || !tags.every((tag) => isLabel(tag) && typeof tag === type),
  );
  if (stray >= 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The tags of row ${stray} are ${describeValue(all[stray])}. Each row needs a list, and tags must be all finite numbers, all strings or all booleans.`,
    );
  }
  const counted = all.filter((_, row) => weights[row] > 0);
  const classes = [...new Set(counted.flat())].sort(compareLabels);
  const positions = new Map(classes.map((tag, position) => [tag, position]));
  const lists = all.map((tags) =>
    [...new Set(tags)].flatMap((tag) => positions.get(tag) ?? []).sort((a, b) => a - b),
  );
  return { classes, lists, tagging: { atLeastOne: counted.every((tags) => tags.length > 0) } };
}

/** Refuses plain labels where lists of tags are expected. */
export function requireTagLists(y: TagLists): void {
  if (!(y?.length > 0) || Array.isArray(y[0])) return;
  throw new MaxMarginError(
    "INVALID_DATA",
    `The tags of row 0 are ${describeValue(y[0])}, not a list.`,
  );
}
