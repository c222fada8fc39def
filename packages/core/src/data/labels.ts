import { describeValue, MaxMarginError } from "../errors.ts";
import { firstNonFinite, isList } from "./input.ts";

/** What a class may be called. The labels of one data set are all of one type. */
export type Label = number | string | boolean;

/** Labels as positions in the sorted list of classes. */
export interface EncodedLabels<L extends Label> {
  /** The distinct labels, sorted. */
  readonly classes: L[];
  /** For each row the position of its label, or -1 if only rows without weight have that label. */
  readonly codes: Int32Array;
}

/** Orders numbers by value, text by code unit, and `false` before `true`. */
export function compareLabels(a: Label, b: Label): number {
  return Number(a > b) - Number(a < b);
}

/** Whether a value can name a class. */
export function isLabel(value: unknown): value is Label {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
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

/** Checks one finite target per row. */
export function toTargets(targets: ArrayLike<Label>, rows: number): Float64Array {
  checkLength("y", targets, rows, "INVALID_DATA");
  const bad = firstNonFinite(targets);
  if (bad >= 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The target of row ${bad} is ${describeValue(targets[bad])}, not a finite number.`,
    );
  }
  return Float64Array.from(targets, Number);
}

/** Checks one weight per row. With none given, every row weighs 1. */
export function toWeights(
  weights: ArrayLike<number> | undefined,
  rows: number,
  { mayAllBeZero = false } = {},
): Float64Array {
  if (weights === undefined) return new Float64Array(rows).fill(1);
  checkLength("sampleWeight", weights, rows, "INVALID_OPTION");
  for (let row = 0; row < rows; row++) {
    if (!Number.isFinite(weights[row]) || weights[row] < 0) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        `sampleWeight of row ${row} is ${describeValue(weights[row])}. Use a finite number, 0 or more.`,
      );
    }
  }
  const copy = new Float64Array(weights);
  if (!mayAllBeZero && !copy.some((weight) => weight > 0)) {
    throw new MaxMarginError("INVALID_OPTION", "Every sampleWeight is 0, so no row is left.");
  }
  return copy;
}

function checkLength(
  name: string,
  values: ArrayLike<unknown>,
  rows: number,
  code: "INVALID_DATA" | "INVALID_OPTION",
): void {
  if (isList(values) && values.length === rows) return;
  const found = isList(values) ? `has ${values.length}` : `is ${describeValue(values)}`;
  throw new MaxMarginError(code, `${name} needs one value for each of ${rows} rows, but ${found}.`);
}
