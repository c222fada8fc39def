import type { Calibration, Task } from "../model/model-data.ts";
import { fitSigmoid, type HeldOut } from "./sigmoid.ts";

// A Laplace distribution of scale s has the deviation s sqrt(2). LIBSVM drops errors beyond five.
const OUTLIER_IN_SCALES = 5 * Math.SQRT2;

/** Learns a calibration from the held-out values of each of a model's outputs. */
export function fitCalibration(task: Task, outputs: readonly HeldOut[]): Calibration {
  if (task === "regress") {
    const rough = meanError(outputs[0], Infinity);
    return { shape: "laplace", scale: meanError(outputs[0], OUTLIER_IN_SCALES * rough) };
  }
  const sigmoids = outputs.map(fitSigmoid);
  return {
    shape: "sigmoids",
    slopes: Float64Array.from(sigmoids, ([slope]) => slope),
    offsets: Float64Array.from(sigmoids, ([, offset]) => offset),
  };
}

/** The mean size of the errors that are at most `limit`. */
function meanError({ values, targets, weights }: HeldOut, limit: number): number {
  let total = 0;
  let totalWeight = 0;
  values.forEach((value, row) => {
    const error = Math.abs(targets[row] - value);
    if (error > limit) return;
    total += weights[row] * error;
    totalWeight += weights[row];
  });
  return total / totalWeight;
}
