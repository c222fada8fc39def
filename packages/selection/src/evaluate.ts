import {
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type TagLists,
} from "@maxmargin/core";
import { checkLabelForm, encodeTags } from "@maxmargin/core/internal";
import { toWeights } from "@maxmargin/core/kit";
import { type ConfusionMatrix, confusionMatrix } from "./metrics/classes.ts";
import { type RocCurve, rocCurve } from "./metrics/confidence.ts";
import { classesIn, type MetricOptions } from "./metrics/rows.ts";
import { hasEveryClass, ofTags, type Predictions, type Scores, scoreAll } from "./scoring.ts";

/** How well some rows were predicted. */
export interface Evaluation {
  /** Every metric that applies. */
  readonly metrics: Scores;
  /** For classes, which were taken for which. */
  readonly confusion?: ConfusionMatrix;
  /** For two classes, the ROC curve of the later one. */
  readonly roc?: RocCurve;
  /** What was scored. */
  readonly predictions: Predictions;
}

/** Scores predictions in every way that applies. */
export function toEvaluation(task: string, predictions: Predictions): Evaluation {
  const metrics = scoreAll(task, predictions);
  if (task === "regress" || predictions.tags) return { metrics, predictions };
  const { truth, predicted, decisions, sampleWeight } = predictions;
  const classes = classesIn(truth, predictions.classes);
  return {
    metrics,
    confusion: confusionMatrix(truth, predicted, { classes, sampleWeight }),
    roc:
      decisions && hasEveryClass(predictions) ? rocCurve(truth, decisions, predictions) : undefined,
    predictions,
  };
}

/**
 * Scores a model on labelled rows. A one-class model's labels are 1, and -1 for an outlier.
 *
 * @example
 * const { metrics, confusion } = await evaluate(model, testRows, testLabels);
 * metrics.accuracy; // 0.97
 */
export async function evaluate(
  model: Model,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  { sampleWeight }: MetricOptions = {},
): Promise<Evaluation> {
  if (typeof model?.predict !== "function") {
    throw new MaxMarginError("INVALID_OPTION", "evaluate needs a model as its first argument.");
  }
  if (checkLabelForm(model.data, y)) {
    const predicted = model.task === "classify" ? model.tags(x) : [];
    encodeTags(y, toWeights(sampleWeight, predicted.length));
    return toEvaluation(model.task, {
      ...ofTags(y, predicted),
      classes: model.data.classes,
      sampleWeight,
    });
  }
  const common = { truth: y, sampleWeight };
  if (model.task === "regress") {
    return toEvaluation(model.task, {
      ...common,
      classes: [],
      predicted: await model.predictAsync(x),
    });
  }
  const classes = model.task === "classify" ? model.classes : [-1, 1];
  const decisions = model.outputs === 1 ? await model.decisionAsync(x) : undefined;
  const isCalibrated = model.task === "classify" && model.calibrated;
  const probabilities = isCalibrated ? await model.probabilitiesAsync(x) : undefined;
  // With two classes and no calibration the sign says all, which saves a second pass.
  const predicted =
    decisions && !isCalibrated && !model.data.tieOrder
      ? Array.from(decisions, (value) => classes[Number(value > 0)])
      : await model.predictAsync(x);
  return toEvaluation(model.task, { ...common, classes, predicted, decisions, probabilities });
}
