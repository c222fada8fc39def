// What a client needs to know in order to call a model. The handler answers a GET with it, and a
// compiled module exports it.

import type { ThresholdReport } from "../contracts/decisions.ts";
import type { Encoding, Label, ModelData, Task } from "../contracts/model-data.ts";
import { inputColumns } from "../features/encoding.ts";
import { encodeModel } from "./model-file.ts";

/** What a request can ask for. Each is a field of the response, with an entry for each row. */
export type Output = "predictions" | "scores" | "votes" | "probabilities" | "percentiles";

/** A column, as a client sees it. */
interface ColumnDescription {
  readonly name: string;
  readonly kind: "number" | "date" | "category" | "text" | "vector";
  readonly categories?: readonly string[];
  readonly maxLength?: number;
  readonly length?: number;
}

/** A model, as a client sees it. */
export interface ModelDescription {
  readonly task: Task;
  readonly input: "numbers" | "records";
  readonly features?: number;
  readonly columns?: readonly ColumnDescription[];
  readonly classes?: readonly Label[];
  readonly tags?: true;
  readonly positive?: Label;
  readonly intervals?: true;
  readonly threshold?: ThresholdReport;
  readonly outputs: readonly Output[];
}

/** Describes a model. */
export function describeModel(model: ModelData): ModelDescription {
  const { task, encoding } = model;
  const isClassifier = task === "classify";
  const outputs: Output[] = ["predictions", "scores"];
  if (isClassifier) outputs.push("votes");
  if (model.calibration?.shape === "sigmoids") outputs.push("probabilities");
  if (model.quantiles) outputs.push("percentiles");
  return {
    task,
    ...(encoding
      ? { input: "records", columns: describeColumns(encoding) }
      : { input: "numbers", features: model.features }),
    classes: isClassifier ? model.classes : undefined,
    tags: model.tagging && true,
    positive: isClassifier ? model.positive : undefined,
    intervals: model.errors && true,
    threshold: model.report.threshold,
    outputs,
  };
}

/** Describes the columns. Their means say something of the training data, and a client has no use for them. */
export function describeColumns(encoding: Encoding): ColumnDescription[] {
  return inputColumns(encoding).map((column) => {
    const { name, kind } = column;
    if (column.kind === "text") return { name, kind, maxLength: column.maxLength };
    if (column.kind === "vector") return { name, kind, length: column.fill.length };
    if (column.kind !== "category") return { name, kind };
    return { name, kind, categories: column.categories.filter((category) => category !== "") };
  });
}

// The checksum follows the format's name and version, at the start of the header.
const HEAD_BYTES = 256;

/** The checksum in the header of the model's file: eight hexadecimal digits. */
export function checksumOfModel(model: ModelData): string {
  const head = new TextDecoder().decode(encodeModel(model).subarray(0, HEAD_BYTES));
  return head.split('"checksum":"')[1].slice(0, 8);
}
