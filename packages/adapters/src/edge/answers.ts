import type { Model } from "@maxmargin/core";
import { outputsOf, type Query } from "./query.ts";

/** The body of the response to a POST. */
export function answer(model: Model, { rows, outputs }: Query): object {
  return {
    predictions: outputs.includes("predictions") ? model.predict(rows) : undefined,
    scores: outputs.includes("scores") ? byRow(model.decision(rows), model.outputs) : undefined,
  };
}

/** What a client needs to know in order to call the model. */
export function describeModel(model: Model): object {
  return {
    task: model.task,
    features: model.features,
    classes: model.task === "classify" ? model.classes : undefined,
    outputs: outputsOf(model),
    backend: model.backend,
  };
}

function byRow(values: Float64Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) =>
    Array.from(values.subarray(row * width, (row + 1) * width)),
  );
}
