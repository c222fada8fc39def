import { explain, type Model } from "@maxmargin/core";
import {
  atOnce,
  checksumOfModel,
  describeModel,
  findWarnings,
  predictionsOf,
} from "@maxmargin/core/internal";
import type { Served } from "./served.ts";

/** Serves a model that was trained or loaded. */
export function servedModel(model: Model): Served {
  const { data } = model;
  const { encoding } = data;
  let checksum: string | undefined;
  return {
    description: { ...describeModel(data), backend: model.backend },
    unreadColumns: encoding?.ignored.length ?? 0,
    isLinear: data.kernel.name === "linear",
    // It takes a pass over the whole model, which no POST should wait for.
    checksum: () => (checksum ??= checksumOfModel(data)),
    warnings: (rows, isStrict) => (encoding ? atOnce(findWarnings(encoding, rows, isStrict)) : []),
    predictions: (rows) => predictionsOf(model, rows),
    scores: (rows) => byRow(model.decision(rows), model.outputs),
    reasons: (rows) => explain(model, rows),
    ...methodsOfTask(model),
  };
}

function methodsOfTask(model: Model): Partial<Served> {
  if (model.task === "regress") return { intervals: (rows, level) => model.intervals(rows, level) };
  if (model.task === "one-class") return { percentiles: (rows) => model.percentiles(rows) };
  return {
    votes: (rows) => model.vote(rows),
    top: (rows, options) => model.top(rows, options),
    probabilities: model.calibrated ? (rows) => model.probabilities(rows) : undefined,
  };
}

function byRow(values: Float64Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) =>
    Array.from(values.subarray(row * width, (row + 1) * width)),
  );
}
