// Between a range file and the scaling inside a model.

import { MaxMarginError, type ModelData, type Scaling } from "@maxmargin/core";
import { range } from "@maxmargin/core/internal";
import { checkScaledIndex, type Interval, type RangeFile } from "./range.ts";

/** The centre and the factor that map one interval onto another. A single point maps to 0. */
function mapOf([min, max]: Interval, [lower, upper]: Interval): [center: number, factor: number] {
  if (min === max) return [0, 0];
  const factor = (upper - lower) / (max - min);
  const center = min - lower / factor;
  if (Number.isFinite(factor) && Number.isFinite(center)) return [center, factor];
  throw new MaxMarginError(
    "INVALID_DATA",
    `The range file cannot map ${min} to ${max} onto ${lower} to ${upper}.`,
  );
}

/** A model of scaled rows, as one of the rows before they were scaled. */
export function withRange(model: ModelData, file: RangeFile): ModelData {
  const { function: decision, firstIndex = 1, task } = model;
  if (
    model.scaling ||
    model.encoding ||
    decision.shape !== "expansion" ||
    decision.vectors.layout !== "sparse"
  ) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "A range file goes with a LIBSVM model whose kernel is not precomputed.",
    );
  }
  if (file.from.has(firstIndex - 1)) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "The range file counts features from 0, but the model from 1.",
    );
  }
  const last = [...file.from.keys()].at(-1) ?? 0;
  const features = Math.max(model.features, last + 1 - firstIndex);
  checkScaledIndex(features);
  const scaling = {
    columns: range(features),
    centers: new Float64Array(features),
    factors: new Float64Array(features),
  };
  for (const [index, from] of file.from) {
    [scaling.centers[index - firstIndex], scaling.factors[index - firstIndex]] = mapOf(
      from,
      file.to,
    );
  }
  const widened = { ...decision, vectors: { ...decision.vectors, cols: features } };
  if (!file.labels || task !== "regress") return { ...model, features, scaling, function: widened };

  const [center, factor] = mapOf(file.labels.to, file.labels.from);
  const coefficients = decision.coefficients.map((coefficient) => coefficient * factor);
  const biases = decision.biases.map((bias) => (bias - center) * factor);
  const noise = model.calibration?.shape === "laplace" ? model.calibration : undefined;
  const calibration = noise && { ...noise, scale: noise.scale * Math.abs(factor) };
  return {
    ...model,
    features,
    scaling,
    calibration,
    function: { ...widened, coefficients, biases },
  };
}

/** The range file with which `svm-scale` does what a model's scaling does. */
export function toRange(
  { columns, centers, factors }: Scaling,
  features: number,
  firstIndex: number,
): RangeFile {
  checkScaledIndex(features);
  const to: Interval = [-1, 1];
  const from = new Map(Array.from(range(features), (column) => [column + firstIndex, to]));
  columns.forEach((column, slot) => {
    const reach = 1 / factors[slot];
    if (factors[slot] === 0) from.delete(column + firstIndex);
    else from.set(column + firstIndex, [centers[slot] - reach, centers[slot] + reach]);
  });
  return { to, from };
}
