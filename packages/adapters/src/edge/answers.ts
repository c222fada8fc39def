import { explain, type Model } from "@maxmargin/core";
import { type FittedColumn, fittedColumns, predictionsOf } from "@maxmargin/core/internal";
import { outputsOf, type Query } from "./query.ts";

/** The body of the response to a POST. */
export function answer(model: Model, query: Query): object {
  const { rows, outputs, top, minConfidence, interval } = query;
  const hasProbabilities = model.task === "classify" && model.calibrated;
  return {
    predictions: outputs.includes("predictions")
      ? predictionsOf(model, rows, minConfidence)
      : undefined,
    top:
      top && model.task === "classify" ? model.top(rows, { count: top, minConfidence }) : undefined,
    scores: outputs.includes("scores") ? byRow(model.decision(rows), model.outputs) : undefined,
    intervals: interval && model.task === "regress" ? model.intervals(rows, interval) : undefined,
    percentiles:
      outputs.includes("percentiles") && model.task === "one-class"
        ? model.percentiles(rows)
        : undefined,
    reasons: query.explain ? explain(model, rows) : undefined,
    ...(hasProbabilities &&
      outputs.includes("probabilities") && {
        probabilities: model.probabilities(rows),
        classes: model.classes,
      }),
  };
}

/** What a client needs to know in order to call the model. */
export function describeModel(model: Model): object {
  const { encoding } = model.data;
  return {
    task: model.task,
    ...(encoding
      ? { input: "records", columns: fittedColumns(encoding).map(describeColumn) }
      : { input: "numbers", features: model.features }),
    classes: model.task === "classify" ? model.classes : undefined,
    tags: model.data.tagging && true,
    positive: model.task === "classify" ? model.data.positive : undefined,
    intervals: model.data.errors && true,
    threshold: model.report.threshold,
    outputs: outputsOf(model),
    backend: model.backend,
  };
}

// A column's mean says something of the training data, and a client has no use for it.
function describeColumn(column: FittedColumn): object {
  const { name, kind } = column;
  if (column.kind === "text") return { name, kind, maxLength: column.maxLength };
  if (column.kind === "vector") return { name, kind, length: column.fill.length };
  if (column.kind !== "category") return { name, kind };
  return { name, kind, categories: column.categories.filter((category) => category !== "") };
}

function byRow(values: Float64Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) =>
    Array.from(values.subarray(row * width, (row + 1) * width)),
  );
}
