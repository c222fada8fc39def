import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { sum } from "../../base/statistics.ts";
import {
  type Label,
  type ModelData,
  type Multiclass,
  outputCount,
} from "../../contracts/model-data.ts";
import type { Objective } from "../../contracts/problem.ts";
import type { EncodedTags } from "../../features/tags.ts";
import type { EncodedLabels } from "../../features/targets.ts";
import { MAX_CLASSES, outputSides } from "../../model/voting.ts";
import type { SolveInput } from "../solve/session.ts";

/**
 * The problems of a fit, in the order of the model's outputs. Each is made only when it is reached,
 * since 1,000 classes have half a million.
 */
export interface Problems extends Iterable<SolveInput> {
  /** How many there are. */
  readonly count: number;
  /** How their outputs stand for classes. */
  readonly layout: Pick<ModelData, "classes" | "multiclass" | "tagging">;
}

/** The one problem of a regression or one-class fit, on the rows that have weight. */
export function wholeProblem(
  objective: Objective,
  targets: Float64Array,
  weights: Float64Array,
): Problems {
  return {
    count: 1,
    layout: { classes: [], multiclass: "ovo" },
    *[Symbol.iterator]() {
      yield problemOn(objective, rowsWithWeight(weights), weights, (row) => targets[row]);
    },
  };
}

/** The binary problems of a classification. */
export function binaryProblems(
  objective: Objective,
  { classes, codes }: EncodedLabels<Label>,
  weights: Float64Array,
  multiclass: Multiclass,
): Problems {
  checkClassCount(classes, multiclass);
  const rows = rowsWithWeight(weights);
  const members: number[][] = classes.map(() => []);
  for (const row of rows) members[codes[row]].push(row);
  const layout = { classes, multiclass };
  if (objective.formulation === "nu-svc" && objective.nu !== undefined) {
    const totals = members.map((own) => sum(own.map((row) => weights[row])));
    checkNu(objective.nu, totals, layout);
  }
  return {
    count: outputCount(layout),
    layout,
    *[Symbol.iterator]() {
      for (const [negative, positive] of outputSides(layout)) {
        const indices =
          negative === undefined
            ? rows
            : new Int32Array(members[positive].concat(members[negative]));
        yield problemOn(objective, indices, weights, (row) => (codes[row] === positive ? 1 : -1));
      }
    },
  };
}

/** A problem for each tag, on all rows. `weigh` gives the rows' weights from which of them have it. */
export function tagProblems(
  objective: Objective,
  { classes, lists, tagging }: EncodedTags,
  weights: Float64Array,
  weigh: (tag: number, hasTag: (row: number) => boolean) => Float64Array,
): Problems {
  const rows = rowsWithWeight(weights);
  const counts = new Int32Array(classes.length);
  for (const row of rows) for (const tag of lists[row]) counts[tag]++;
  if (classes.length < 2 || counts.includes(rows.length)) {
    const fault =
      classes.length < 2
        ? "The rows have fewer than two different tags. Train a classifier"
        : `Every row has the tag ${describeValue(classes[counts.indexOf(rows.length)])}, so it cannot be learnt. Leave it out`;
    throw new MaxMarginError("INVALID_DATA", `${fault}.`);
  }
  if (objective.formulation === "nu-svc")
    throw new MaxMarginError(
      "UNSUPPORTED",
      "One nu cannot suit tags of different frequency. Use C.",
    );
  return {
    count: classes.length,
    layout: { classes, multiclass: "ovr", tagging },
    *[Symbol.iterator]() {
      for (let tag = 0; tag < classes.length; tag++) {
        const hasTag = (row: number): boolean => lists[row].includes(tag);
        yield problemOn(objective, rows, weigh(tag, hasTag), (row) => (hasTag(row) ? 1 : -1));
      }
    },
  };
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

function checkNu(nu: number, totals: number[], layout: Problems["layout"]): void {
  const { classes } = layout;
  const all = sum(totals);
  for (const [negative, positive] of outputSides(layout)) {
    const others = negative === undefined ? all - totals[positive] : totals[negative];
    const limit = (2 * Math.min(totals[positive], others)) / (totals[positive] + others);
    if (nu <= limit * (1 + 1e-12)) continue;
    const other = negative === undefined ? "the rest" : describeValue(classes[negative]);
    throw new MaxMarginError(
      "INFEASIBLE",
      `Option nu is ${nu}, but the sizes of the classes ${describeValue(classes[positive])} and ${other} allow at most ${Math.floor(limit * 1e4) / 1e4}. Lower nu.`,
    );
  }
}
