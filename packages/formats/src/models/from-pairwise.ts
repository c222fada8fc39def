import {
  type Calibration,
  type Expansion,
  type Formulation,
  MaxMarginError,
  type ModelData,
  type Report,
  type Task,
} from "@maxmargin/core";
import { MAX_CLASSES } from "@maxmargin/core/internal";
import { range, rowStart } from "@maxmargin/core/kit";
import { type Pair, type PairwiseModel, pairsOf, slotOf, slotsFor } from "./pairwise.ts";

export const TASKS: Record<Formulation, Task> = {
  "c-svc": "classify",
  "nu-svc": "classify",
  "one-class": "one-class",
  "epsilon-svr": "regress",
  "nu-svr": "regress",
};

/** The error for a damaged model; `fault` continues the words "The model". */
export function damaged(fault: string): MaxMarginError {
  return new MaxMarginError("CORRUPT_MODEL", `The model ${fault}.`);
}

/** Refuses a number of classes that no model can have. */
export function checkClassCount(count: number): void {
  if (count > MAX_CLASSES) {
    throw new MaxMarginError("TOO_LARGE", `A model may have at most ${MAX_CLASSES} classes.`);
  }
  if (count < 2) throw new MaxMarginError("UNSUPPORTED", "The model has fewer than two classes.");
}

/** Makes model data of another tool's model. */
export function fromPairwise(
  model: PairwiseModel,
  features: number,
  origin: string,
): ModelData & { readonly function: Expansion } {
  const { formulation, labels, vectors } = model;
  const classes = labels.toSorted((a, b) => Number(a > b) - Number(a < b));
  const order = labels.map((label) => classes.indexOf(label));
  const pairs = pairsOf(order);
  checkSizes(model, pairs.length);
  const byOutput = pairs
    .map((pair, position) => ({ ...pair, position }))
    .sort((a, b) => a.output - b.output);
  return {
    task: TASKS[formulation],
    classes,
    multiclass: "ovo",
    tieOrder: order.length > 0 ? order : undefined,
    features,
    kernel: model.kernel,
    function: toExpansion(model, byOutput),
    calibration: toCalibration(model, byOutput),
    densityMarks: model.densityMarks && Float64Array.from(model.densityMarks),
    report: importReport(origin, formulation, vectors.rows),
  };
}

/** The report of another tool's model. `origin` stands in it as the solver. */
export function importReport(
  origin: string,
  formulation: Formulation,
  supportVectors: number,
): Report {
  return {
    solver: origin,
    backend: "none",
    formulation,
    // A file does not say how it was trained.
    C: Number.NaN,
    epsilon: Number.NaN,
    loss: "hinge",
    bias: "free",
    stop: "unknown",
    iterations: 0,
    objective: null,
    gap: null,
    supportVectors,
    kernelEvaluations: 0,
    counts: {},
    seconds: 0,
    warnings: [],
  };
}

function checkSizes(model: PairwiseModel, pairs: number): void {
  const { labels, counts, vectors, coefficients, biases, probA, probB } = model;
  if (new Set(labels).size < labels.length) throw damaged("lists a label twice");
  const total = labels.length > 0 ? counts.reduce((a, b) => a + b, 0) : vectors.rows;
  const areCounts = counts.every((count) => Number.isInteger(count) && count >= 0);
  if (!areCounts || counts.length !== labels.length || total !== vectors.rows) {
    throw damaged(`has ${vectors.rows} vectors, which its counts for each class do not add up to`);
  }
  if (
    coefficients.length !== total * slotsFor(labels.length) ||
    !coefficients.every(Number.isFinite)
  ) {
    throw damaged("lacks a coefficient for some vector");
  }
  for (const [name, values] of Object.entries({ rho: biases, probA, probB })) {
    if (values === undefined || (values.length === pairs && values.every(Number.isFinite)))
      continue;
    throw damaged(`needs ${pairs} finite values of ${name}, and has ${values.length} values`);
  }
  if (labels.length > 0 && !probA !== !probB) throw damaged("has only one of probA and probB");
}

type PlacedPair = Pair & { readonly position: number };

function toExpansion(model: PairwiseModel, pairs: readonly PlacedPair[]): Expansion {
  const { labels, vectors, sourceRows } = model;
  const slots = slotsFor(labels.length);
  const bounds = [0];
  for (const count of labels.length > 0 ? model.counts : [vectors.rows, 0]) {
    bounds.push(bounds[bounds.length - 1] + count);
  }
  // Our vectors are in the order of their training rows. Only a precomputed kernel names those, and
  // then the vectors have no values to move.
  const sorted = sourceRows?.toSorted();
  const rank = new Map(Array.from(sorted ?? [], (row, vector) => [row, vector]));
  const starts = [0];
  const terms: number[] = [];
  const coefficients: number[] = [];
  for (const { first, second, sign } of pairs) {
    const termsOf = (own: number, other: number): [vector: number, coefficient: number][] =>
      Array.from(range(bounds[own + 1] - bounds[own]), (step) => {
        const row = bounds[own] + step;
        const vector = (sourceRows && rank.get(sourceRows[row])) ?? row;
        return [vector, sign * model.coefficients[row * slots + slotOf(own, other)]];
      });
    const both = termsOf(first, second).concat(termsOf(second, first));
    for (const [vector, coefficient] of both.sort((a, b) => a[0] - b[0])) {
      // A vector must have a value or a term, so that a model cannot be larger than its file.
      if (coefficient === 0 && rowStart(vectors, vector + 1) > rowStart(vectors, vector)) continue;
      terms.push(vector);
      coefficients.push(coefficient);
    }
    starts.push(terms.length);
  }
  return {
    shape: "expansion",
    vectors,
    sourceRows: sorted,
    starts: Int32Array.from(starts),
    terms: Int32Array.from(terms),
    coefficients: Float64Array.from(coefficients),
    biases: Float64Array.from(pairs, ({ position, sign }) => sign * model.biases[position]),
    precision: "float64",
  };
}

function toCalibration(
  { formulation, probA, probB }: PairwiseModel,
  pairs: readonly PlacedPair[],
): Calibration | undefined {
  if (probA && TASKS[formulation] === "regress") return { shape: "laplace", scale: probA[0] };
  if (!probA || !probB || TASKS[formulation] !== "classify") return undefined;
  return {
    shape: "sigmoids",
    slopes: Float64Array.from(pairs, ({ position }) => probA[position]),
    offsets: Float64Array.from(pairs, ({ position, sign }) => sign * probB[position]),
  };
}
