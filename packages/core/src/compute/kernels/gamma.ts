import type { Matrix } from "../../base/matrix.ts";
import { entryVariance } from "../../base/statistics.ts";

/** 1 / (features x variance of the data), which is what `gamma: "scale"` stands for. */
export function scaleGamma(data: Matrix, weights: Float64Array): number {
  const variance = entryVariance(data, weights);
  return variance > 0 ? 1 / (data.cols * variance) : 1;
}

/** Replaces a `gamma` of `"scale"` or `"auto"` by its number. */
export function adaptGamma<Options extends object>(
  options: Options,
  data: Matrix,
  weights: Float64Array,
): Options {
  const gamma: unknown = Reflect.get(options, "gamma");
  if (gamma === "auto") return { ...options, gamma: 1 / data.cols };
  return gamma === "scale" ? { ...options, gamma: scaleGamma(data, weights) } : options;
}
