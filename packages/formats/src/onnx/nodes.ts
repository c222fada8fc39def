// The parts of a graph that every export is made of.

import { type Label, MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { toDense } from "@maxmargin/core/kit";
import { type PairwiseModel, slotsFor } from "../models/pairwise.ts";
import { cannotExport } from "../models/to-pairwise.ts";
import type { Attribute, GraphSpec, NodeSpec } from "./encode.ts";
import { KERNEL_TYPES, ML_DOMAIN } from "./schema.ts";

export const FORMAT = "ONNX";
const MAX_VALUES = 2 ** 26;

/** A graph from its scaled input on. */
export type Machine = Omit<GraphSpec, "input">;

export function checkSize(vectors: number, features: number): void {
  if (Math.max(vectors, 1) * features <= MAX_VALUES) return;
  throw new MaxMarginError(
    "TOO_LARGE",
    `ONNX stores vectors with their zeros, and at most ${MAX_VALUES} values.`,
  );
}

export function floats(values: ArrayLike<number>): { readonly floats: Float32Array } {
  const narrowed = Float32Array.from(values);
  if (!narrowed.every(Number.isFinite))
    throw cannotExport(FORMAT, "numbers beyond the range of float32");
  return { floats: narrowed };
}

// With no vectors, the operators would take their coefficients for a weight vector.
export function withSomeVector(model: PairwiseModel, cols: number): PairwiseModel {
  if (model.vectors.rows > 0) return model;
  return {
    ...model,
    counts: model.counts.map((_, position) => Number(position === 0)),
    vectors: { layout: "dense", rows: 1, cols, data: new Float32Array(cols) },
    coefficients: new Float64Array(slotsFor(model.labels.length)),
  };
}

export function sharedAttributes(model: PairwiseModel): Record<string, Attribute> {
  const { kernel, vectors, coefficients, biases } = model;
  const type = KERNEL_TYPES.get(kernel.name);
  if (!type) throw cannotExport(FORMAT, `the kernel ${describeValue(kernel.name)}`);
  const slots = slotsFor(model.labels.length);
  const bySlot = coefficients.map(
    (_, at) => coefficients[(at % vectors.rows) * slots + Math.floor(at / vectors.rows)],
  );
  return {
    kernel_type: { string: type },
    kernel_params: floats(
      [kernel.gamma, kernel.coef0, kernel.degree].map((value) => Number(value ?? 0)),
    ),
    support_vectors: floats(toDense(vectors).data),
    coefficients: floats(bySlot),
    rho: floats(biases),
    post_transform: { string: "NONE" },
  };
}

export function svmRegressor(
  model: PairwiseModel,
  features: number,
  input: string,
  output: string,
): NodeSpec {
  const filled = withSomeVector(model, features);
  const attributes = { ...sharedAttributes(filled), n_supports: { int: filled.vectors.rows } };
  return {
    operator: "SVMRegressor",
    domain: ML_DOMAIN,
    inputs: [input],
    outputs: [output],
    attributes,
  };
}

export function isWhole(label: Label): label is number {
  return Number.isSafeInteger(label);
}

/** What gives `label` as the class with the highest of some values. */
export function highestOf(
  values: string,
  labels: readonly Label[],
): Pick<Machine, "nodes" | "constants"> & { label: Machine["outputs"][number] } {
  const isNumbers = labels.every(isWhole);
  return {
    nodes: [
      {
        operator: "ArgMax",
        inputs: [values],
        outputs: ["likeliest"],
        attributes: { axis: { int: 1 }, keepdims: { int: 0 } },
      },
      { operator: "Gather", inputs: ["classes", "likeliest"], outputs: ["label"], attributes: {} },
    ],
    constants: { classes: isNumbers ? labels : labels.map(String) },
    label: { name: "label", element: isNumbers ? "int64" : "string" },
  };
}
