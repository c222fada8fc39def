import type { Model } from "@maxmargin/sdk";
import { type LabelledRows, labelsFor } from "./input/rows.ts";

/** Scores by name. */
export type Metrics = Record<string, number>;

/** Accuracy, or for regression the mean squared error. One-class labels are 1 and -1. */
export async function measure(model: Model, data: LabelledRows): Promise<Metrics> {
  const labels = labelsFor(model, data);
  const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  if (model.task === "regress") {
    const values = await model.predictAsync(data.x);
    return { mse: mean(values.map((value, row) => (value - Number(labels[row])) ** 2)) };
  }
  const answers = await model.predictAsync(data.x);
  return { accuracy: mean(answers.map((label, row) => Number(label === labels[row]))) };
}
