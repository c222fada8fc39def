import { type Label, type ModelData, rowReader } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { type PairwiseModel, slotsFor } from "../models/pairwise.ts";
import { cannotExport, toPairwise, votingOrder, wholeLabels } from "../models/to-pairwise.ts";
import { KERNEL_OPTIONS, SVM_TYPES } from "./names.ts";
import { writeRange } from "./range.ts";
import { toRange } from "./range-scaling.ts";

/** A model as LIBSVM's tools read it. */
export interface LibsvmFiles {
  /** The model file. */
  readonly model: string;
  /** If the model scales its rows, the file for `svm-scale -r`, which must be run on them first. */
  readonly range: string | undefined;
  /** What LIBSVM calls each class: its label if all are whole numbers, and else its position. */
  readonly labels: readonly number[];
}

const FORMAT = "A LIBSVM model";

/**
 * Writes a model in LIBSVM's text format. One that was trained on records takes their encoded
 * features.
 */
export function exportLibsvm({ data }: { readonly data: ModelData }): LibsvmFiles {
  const { classes, scaling, firstIndex = 1 } = data;
  const labels = wholeLabels(classes);
  const model = toPairwise({ ...data, classes: labels }, votingOrder(data), FORMAT);
  return {
    model: [...headerLines(model), ...vectorLines(model, firstIndex), ""].join("\n"),
    range: scaling && writeRange(toRange(data)),
    labels,
  };
}

function headerLines(model: PairwiseModel): string[] {
  const { kernel, labels } = model;
  const options = KERNEL_OPTIONS.get(kernel.name);
  if (!options) throw cannotExport(FORMAT, `the kernel ${describeValue(kernel.name)}`);
  const list = (key: string, values: readonly Label[] = []): string[] =>
    values.length > 0 ? [`${key} ${values.join(" ")}`] : [];
  return [
    `svm_type ${SVM_TYPES.get(model.formulation)}`,
    `kernel_type ${kernel.name}`,
    ...options.map((key) => `${key} ${kernel[key]}`),
    `nr_class ${Math.max(labels.length, 2)}`,
    `total_sv ${model.vectors.rows}`,
    ...list(
      "rho",
      model.biases.map((bias) => -bias),
    ),
    ...list("label", labels),
    ...list("probA", model.probA),
    ...list("probB", model.probB),
    ...list("prob_density_marks", model.densityMarks),
    ...list("nr_sv", model.counts),
    "SV",
  ];
}

function vectorLines(model: PairwiseModel, firstIndex: number): string[] {
  const { vectors, coefficients, sourceRows, kernel } = model;
  const slots = slotsFor(model.labels.length);
  const readRow = rowReader(vectors);
  return Array.from({ length: vectors.rows }, (_, row) => {
    const words = Array.from(coefficients.subarray(row * slots, (row + 1) * slots), String);
    const { indices, values } = readRow(row);
    if (kernel.name === "precomputed" && sourceRows) words.push(`0:${sourceRows[row] + 1}`);
    values.forEach((value, entry) => {
      if (value !== 0) words.push(`${indices[entry] + firstIndex}:${value}`);
    });
    return `${words.join(" ")} `;
  });
}
