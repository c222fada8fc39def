import { type Label, MaxMarginError } from "@maxmargin/core";
import { checkPositive, describeValue, encodeLabels, rarerOf } from "@maxmargin/core/internal";
import { classesIn } from "./metrics/rows.ts";

/** A label for some rows. The others are taken to be normal. */
export type PartialLabels = ArrayLike<Label | null | undefined>;

/** How a one-class model calls an outlier. */
export const OUTLIER = -1;

/**
 * Labels as a one-class model would give them, with the label that means an outlier: the given one,
 * else -1 among 1 and -1, and else the rarer of two.
 */
export function toSigns(
  y: PartialLabels,
  given: Label | undefined,
): { signs: number[]; positive: Label } {
  const all = Array.from(y ?? []);
  const labels = all.filter((label) => label !== null && label !== undefined);
  const ones = new Float64Array(labels.length).fill(1);
  const encoded = encodeLabels(labels, ones);
  const { classes } = encoded;
  const areSigns = classes.every((label) => label === 1 || label === OUTLIER);
  if (given === undefined && !areSigns && classes.length !== 2) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `It is unclear which label means an outlier, among ${classes.slice(0, 10).map(describeValue).join(", ")}. Give the option positive.`,
    );
  }
  const positive = given ?? (areSigns ? OUTLIER : rarerOf(encoded, ones));
  // Rows that are all normal lack the label, but it must be of their type.
  classesIn(classes, [positive]);
  if (classes.length > 1) checkPositive(positive, classes);
  return { signs: all.map((label) => (label === positive ? OUTLIER : 1)), positive };
}
