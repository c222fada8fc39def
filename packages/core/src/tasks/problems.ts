import type { EncodedLabels, Label } from "../data/labels.ts";
import { describeValue, MaxMarginError } from "../errors.ts";
import type { Multiclass } from "../model/model-data.ts";
import { classPairs, MAX_CLASSES } from "../model/voting.ts";
import type { Objective } from "../solver/problem.ts";
import type { SolveInput } from "../solver/solve-job.ts";

/** The one problem of a regression or one-class fit, on the rows that have weight. */
export function wholeProblem(
  objective: Objective,
  targets: Float64Array,
  weights: Float64Array,
): SolveInput {
  return problemOn(objective, rowsWithWeight(weights), weights, (row) => targets[row]);
}

/** The binary problems of a classification, in the order of the model's outputs. */
export function binaryProblems(
  objective: Objective,
  { classes, codes }: EncodedLabels<Label>,
  weights: Float64Array,
  multiclass: Multiclass,
): SolveInput[] {
  checkClassCount(classes, multiclass);
  const rows = rowsWithWeight(weights);

  function against(indices: Int32Array, positive: number, other: string): SolveInput {
    const input = problemOn(objective, indices, weights, (row) =>
      codes[row] === positive ? 1 : -1,
    );
    checkNu(input, `${describeValue(classes[positive])} and ${other}`);
    return input;
  }

  if (multiclass === "ovr") return classes.map((_, code) => against(rows, code, "the rest"));
  const members: number[][] = classes.map(() => []);
  for (const row of rows) members[codes[row]].push(row);
  return classPairs(classes.length).map(([earlier, later]) => {
    const indices = new Int32Array(members[later].concat(members[earlier]));
    return against(indices, later, describeValue(classes[earlier]));
  });
}

function rowsWithWeight(weights: Float64Array): Int32Array {
  const rows = new Int32Array(weights.length);
  let count = 0;
  for (let row = 0; row < weights.length; row++) {
    if (weights[row] > 0) rows[count++] = row;
  }
  return rows.slice(0, count);
}

function problemOn(
  objective: Objective,
  indices: Int32Array,
  rowWeights: Float64Array,
  targetOf: (row: number) => number,
): SolveInput {
  const targets = new Float64Array(indices.length);
  const weights = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    targets[i] = targetOf(indices[i]);
    weights[i] = rowWeights[indices[i]];
  }
  return { ...objective, indices, targets, weights };
}

function checkClassCount(classes: Label[], multiclass: Multiclass): void {
  if (classes.length < 2) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `Every row has the label ${describeValue(classes[0])}. A classifier needs two classes; to find outliers, train a one-class model.`,
    );
  }
  if (classes.length > MAX_CLASSES && multiclass === "ovo") {
    throw new MaxMarginError(
      "TOO_LARGE",
      `There are ${classes.length} classes, and one-vs-one takes at most ${MAX_CLASSES}. If the labels are measurements, train a regressor; otherwise set multiclass to "ovr".`,
    );
  }
}

/** The largest nu that the sizes of a binary problem's classes allow. */
export function largestNu({ targets, weights }: Pick<SolveInput, "targets" | "weights">): number {
  const totals = [0, 0];
  weights.forEach((weight, i) => {
    totals[Number(targets[i] > 0)] += weight;
  });
  return (2 * Math.min(...totals)) / (totals[0] + totals[1]);
}

function checkNu(input: SolveInput, names: string): void {
  const { formulation, nu } = input;
  if (formulation !== "nu-svc" || nu === undefined) return;
  const limit = largestNu(input);
  if (nu <= limit * (1 + 1e-12)) return;
  throw new MaxMarginError(
    "INFEASIBLE",
    `Option nu is ${nu}, but the sizes of the classes ${names} allow at most ${Math.floor(limit * 1e4) / 1e4}. Lower nu.`,
  );
}
