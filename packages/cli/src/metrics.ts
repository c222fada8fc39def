import type { Model } from "@maxmargin/sdk";
import { type Data, requireLabels } from "./inputs.ts";

/** Scores by name. */
export type Metrics = Record<string, number>;

/** Accuracy, or for regression the mean squared error. One-class labels are 1 and -1. */
export async function measure(model: Model, data: Data): Promise<Metrics> {
  const labels = requireLabels(data);
  const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  if (model.task === "regress") {
    const values = await model.predictAsync(data);
    return { mse: mean(values.map((value, row) => (value - labels[row]) ** 2)) };
  }
  const answers = await model.predictAsync(data);
  return { accuracy: mean(answers.map((label, row) => Number(label === labels[row]))) };
}
