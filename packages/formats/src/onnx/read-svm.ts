// The operators SVMClassifier and SVMRegressor.

import type { Expansion, Label, ModelData, Spec } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { KERNEL_OPTIONS } from "../libsvm/names.ts";
import { checkClassCount, damaged, fromPairwise } from "../models/from-pairwise.ts";
import { type PairwiseModel, slotsFor } from "../models/pairwise.ts";
import { cannotImport, type GraphNode } from "./graph.ts";
import { KERNEL_TYPES } from "./schema.ts";

export function isSvm({ operator }: GraphNode): boolean {
  return operator === "SVMClassifier" || operator === "SVMRegressor";
}

export function labelsOf(classifier: GraphNode): Label[] {
  const texts = classifier.strings("classlabels_strings");
  const labels = texts.length > 0 ? texts : classifier.ints("classlabels_ints");
  checkClassCount(labels.length);
  return labels;
}

/** A machine as a model of its own input. */
export function readSvm(machine: GraphNode): ModelData & { readonly function: Expansion } {
  machine.refusePostTransform();
  const model =
    machine.operator === "SVMClassifier" ? readClassifier(machine) : readRegressor(machine);
  return fromPairwise(model, model.vectors.cols, "ONNX");
}

function readClassifier(machine: GraphNode): PairwiseModel {
  const labels = labelsOf(machine);
  const counts = machine.ints("vectors_per_class");
  if (counts.length === 0) throw cannotImport("a classifier with no support vectors");
  const [probA, probB] = ["prob_a", "prob_b"]
    .map((name) => machine.floats(name))
    .map((values) => (values.length > 0 ? values : undefined));
  const rows = counts.reduce((a, b) => a + b, 0);
  return {
    formulation: "c-svc",
    labels,
    counts,
    probA,
    probB,
    ...readExpansion(machine, rows, slotsFor(labels.length)),
  };
}

function readRegressor(machine: GraphNode): PairwiseModel {
  const common = { formulation: "epsilon-svr", labels: [], counts: [] } as const;
  const rows = machine.int("n_supports");
  if (rows !== 0) return { ...common, ...readExpansion(machine, rows, 1) };
  const weights = Float64Array.from(machine.floats("coefficients"));
  if (weights.length === 0) throw damaged("has no coefficients");
  return {
    ...common,
    kernel: { name: "linear" },
    vectors: { layout: "dense", rows: 1, cols: weights.length, data: weights },
    coefficients: Float64Array.of(1),
    biases: machine.floats("rho"),
  };
}

function readExpansion(
  machine: GraphNode,
  rows: number,
  slots: number,
): Pick<PairwiseModel, "kernel" | "vectors" | "coefficients" | "biases"> {
  const data = Float32Array.from(machine.floats("support_vectors"));
  const bySlot = machine.floats("coefficients");
  const cols = data.length / rows;
  if (!Number.isInteger(cols) || cols < 1 || bySlot.length !== rows * slots) {
    throw damaged(
      `has ${rows} vectors, which its ${data.length} values and ${bySlot.length} coefficients do not fit`,
    );
  }
  return {
    kernel: readKernel(machine),
    vectors: { layout: "dense", rows, cols, data },
    coefficients: Float64Array.from(
      bySlot,
      (_, at) => bySlot[(at % slots) * rows + Math.floor(at / slots)],
    ),
    biases: machine.floats("rho"),
  };
}

function readKernel(machine: GraphNode): Spec {
  const type = machine.string("kernel_type") || "LINEAR";
  const name = [...KERNEL_TYPES].find(([, each]) => each === type)?.[0];
  if (!name) throw cannotImport(`the kernel_type ${describeValue(type)}`);
  const [gamma = 0, coef0 = 0, degree = 0] = machine.floats("kernel_params");
  const used = Object.entries({ gamma, coef0, degree }).filter(([key]) =>
    KERNEL_OPTIONS.get(name)?.includes(key),
  );
  return { name, ...Object.fromEntries(used) };
}
