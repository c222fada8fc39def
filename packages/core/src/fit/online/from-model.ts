// Lets a learner go on from a linear classifier that was trained in one batch.

import { MaxMarginError } from "../../base/errors.ts";
import { lowerBound, matrixOfRows, rowsOf } from "../../base/matrix.ts";
import type { Encoding, LinearFunction, ModelData } from "../../contracts/model-data.ts";
import { SPARE_FEATURES } from "../../features/columns/spare.ts";
import { fittedColumns, widthOf } from "../../features/encoding.ts";
import { nameFeatures } from "../../features/feature-map.ts";
import { linearFunctionOf } from "../../model/linear.ts";
import type { LearnerData, LearnerSettings } from "./learner-file.ts";

/** The state of a learner that has a model's features and classes, and a function for each class to start from. */
export function fromModel(
  model: ModelData,
  settings: LearnerSettings,
): { saved: LearnerData; start: LinearFunction } {
  const { weights, biases } = weightsOf(model);
  const { classes, firstIndex, scaling } = model;
  const encoding = model.encoding && withSpareFeatures(model.encoding);
  const features = encoding ? widthOf(fittedColumns(encoding)) : model.features;
  const [before, after] = [model, { features, encoding }].map((map) =>
    nameFeatures(map).map(({ first }) => first),
  );
  const moved = (feature: number): number => {
    const column = lowerBound(before, feature + 1) - 1;
    return column < 0 ? feature : feature - before[column] + after[column];
  };
  const rows = rowsOf(weights).map(({ indices, values }) => ({
    indices: indices.map(moved),
    values,
  }));
  // The one output of two classes is the later one's score, and the earlier one's is its opposite.
  const isPair = classes.length === 2;
  if (isPair) rows.unshift({ ...rows[0], values: rows[0].values.map((weight) => -weight) });
  return {
    saved: {
      settings,
      shape: { features, firstIndex, labels: classes },
      rows: 0,
      random: settings.seed,
      reading: encoding && { encoding, notices: [] },
      preparation: {
        kernel: settings.kernel,
        scaling: scaling && { ...scaling, columns: scaling.columns.map(moved) },
      },
    },
    start: {
      shape: "linear",
      weights: matrixOfRows(rows, features),
      biases: isPair ? Float64Array.of(-biases[0], biases[0]) : biases,
    },
  };
}

function weightsOf(model: ModelData): LinearFunction {
  const { task, classes, multiclass, tagging, threshold } = model;
  if (threshold !== undefined)
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A learner would lose this model's threshold. Start it from a model that has none.",
    );
  const weights = linearFunctionOf(model);
  if (weights && task === "classify" && !tagging && (classes.length === 2 || multiclass === "ovr"))
    return weights;
  throw new MaxMarginError(
    "UNSUPPORTED",
    'A learner can start only from a linear classifier of two classes or of one-vs-rest, without tags. Train it with solver "linear" and multiclass "ovr".',
  );
}

function withSpareFeatures(encoding: Encoding): Encoding {
  const { columns, wideColumns } = encoding;
  return {
    ...encoding,
    columns: columns.map((each) =>
      each.kind === "category" ? { spare: SPARE_FEATURES.category, ...each } : each,
    ),
    wideColumns: wideColumns?.map((each) =>
      each.kind === "text" ? { spare: SPARE_FEATURES.text, ...each } : each,
    ),
  };
}
