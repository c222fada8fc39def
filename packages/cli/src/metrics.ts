import type { Model } from "@maxmargin/sdk";
import { type Data, requireLabels } from "./inputs.ts";

/** Scores by name. */
export type Metrics = Record<string, number>;

/** Accuracy, or for regression the mean squared error. One-class labels are 1 and -1. */
export function measure(model: Model, data: Data): Metrics {
  const labels = requireLabels(data);
  const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  if (model.task === "regress") {
    return { mse: mean(model.predict(data).map((value, row) => (value - labels[row]) ** 2)) };
  }
  return { accuracy: mean(model.predict(data).map((label, row) => Number(label === labels[row]))) };
}
