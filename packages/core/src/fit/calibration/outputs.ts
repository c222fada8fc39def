import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { range } from "../../base/matrix.ts";
import type { Classifier } from "../../contracts/model.ts";
import type { Label } from "../../contracts/model-data.ts";
import { encodeTags, type TagLists } from "../../features/tags.ts";
import { encodeLabels } from "../../features/targets.ts";
import { outputSides } from "../../model/voting.ts";
import type { HeldOut } from "./sigmoid.ts";

/** Each row's position among a model's classes, all of which must occur. */
export function classCodes(
  classes: readonly Label[],
  y: ArrayLike<Label>,
  weights: Float64Array,
): Int32Array {
  const given = encodeLabels(y, weights);
  const unknown = given.classes.find((label) => !classes.includes(label));
  const absent = classes.find((label) => !given.classes.includes(label));
  if (unknown === undefined && absent === undefined) return given.codes;
  throw new MaxMarginError(
    "INVALID_DATA",
    unknown === undefined
      ? `No row has the label ${describeValue(absent)}. Rows of every class are needed.`
      : `The label ${describeValue(unknown)} is not one of the model's classes.`,
  );
}

/** Shares out the decision values of tagged rows among a model's outputs. Every tag must occur. */
export function splitByTag(
  model: Classifier,
  values: Float64Array,
  y: TagLists,
  weights: Float64Array,
): HeldOut[] {
  const { classes, lists } = encodeTags(y, weights);
  classCodes(model.classes, classes, new Float64Array(classes.length).fill(1));
  return classes.map((_, tag) => ({
    values: weights.map((_, row) => values[row * model.outputs + tag]),
    targets: weights.map((_, row) => (lists[row].includes(tag) ? 1 : -1)),
    weights,
  }));
}

/** The rows that one output tells apart. */
export interface OutputRows extends HeldOut {
  readonly rows: Int32Array;
}

/** Shares out the decision values of labelled rows among a model's outputs. */
export function splitByOutput(
  model: Classifier,
  values: Float64Array,
  codes: Int32Array,
  weights: Float64Array,
): OutputRows[] {
  const rows = range(codes.length).filter((row) => weights[row] > 0);
  return Array.from(outputSides(model.data), ([negative, positive], output) => {
    const own = rows.filter(
      (row) => negative === undefined || codes[row] === negative || codes[row] === positive,
    );
    return {
      rows: own,
      values: Float64Array.from(own, (row) => values[row * model.outputs + output]),
      targets: Float64Array.from(own, (row) => (codes[row] === positive ? 1 : -1)),
      weights: Float64Array.from(own, (row) => weights[row]),
    };
  });
}
