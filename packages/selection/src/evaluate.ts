import {
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type TagLists,
} from "@maxmargin/core";
import {
  checkLabelForm,
  checkPositive,
  createClassRule,
  encodeTags,
} from "@maxmargin/core/internal";
import { toWeights } from "@maxmargin/core/kit";
import { type ConfusionMatrix, confusionMatrix } from "./metrics/classes.ts";
import {
  type PrecisionRecallCurve,
  precisionRecallCurve,
  type RocCurve,
  rocCurve,
} from "./metrics/confidence.ts";
import { classesIn, type MetricOptions } from "./metrics/rows.ts";
import { OUTLIER, toSigns } from "./outliers.ts";
import {
  ofTags,
  type Predictions,
  positiveOf,
  rankingOf,
  type Scores,
  scoreAll,
} from "./scoring.ts";

/** The options of `evaluate`. */
export interface EvaluateOptions extends MetricOptions {
  /** The class that scores speak of, or the label of an outlier. Default: the model's, or else the later class. */
  readonly positive?: Label;
}

/** How well some rows were predicted. */
export interface Evaluation {
  /** Every metric that applies. */
  readonly metrics: Scores;
  /** For two classes, the one that the metrics and curves speak of. For a one-class model, the outliers' label. */
  readonly positive?: Label;
  /** For classes, which were taken for which. A one-class model has -1 for an outlier, and 1. */
  readonly confusion?: ConfusionMatrix;
  /** For two classes, the ROC curve of the positive one. */
  readonly roc?: RocCurve;
  /** Its precision-recall curve. */
  readonly precisionRecall?: PrecisionRecallCurve;
  /** What was scored. */
  readonly predictions: Predictions;
}

/** Scores predictions in every way that applies. `outlier` is the user's label for a one-class model's -1. */
export function toEvaluation(task: string, predictions: Predictions, outlier?: Label): Evaluation {
  const metrics = scoreAll(task, predictions);
  if (task === "regress" || predictions.tags) return { metrics, predictions };
  const { truth, predicted, sampleWeight } = predictions;
  const classes = classesIn(truth, predictions.classes);
  const scores = rankingOf(predictions);
  return {
    metrics,
    positive: outlier ?? positiveOf(predictions),
    confusion: confusionMatrix(truth, predicted, { classes, sampleWeight }),
    roc: scores && rocCurve(truth, scores, predictions),
    precisionRecall: scores && precisionRecallCurve(truth, scores, predictions),
    predictions,
  };
}

/**
 * Scores a model on labelled rows. For a one-class model, the scores are of finding the outliers:
 * the rows labelled -1, or with the rarer of two other labels.
 *
 * @example
 * const { metrics, confusion } = await evaluate(model, testRows, testLabels);
 * metrics.accuracy; // 0.97
 */
export async function evaluate(
  model: Model,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  options: EvaluateOptions = {},
): Promise<Evaluation> {
  const { predictions, outlier } = await predictionsFor(model, x, y, options);
  return toEvaluation(model.task, predictions, outlier);
}

/** What a model says about some rows, beside what is true. */
export async function predictionsFor(
  model: Model,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  { sampleWeight, positive: given }: EvaluateOptions,
): Promise<{ predictions: Predictions; outlier?: Label }> {
  if (typeof model?.predict !== "function") {
    throw new MaxMarginError("INVALID_OPTION", "Expected a model as the first argument.");
  }
  const { data } = model;
  if (given !== undefined && (model.task === "regress" || model.outputs > 1))
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option positive needs a model of two classes, or of one.",
    );
  const positive = given ?? data.positive;
  if (checkLabelForm(data, y)) {
    const predicted = model.task === "classify" ? model.tags(x) : [];
    encodeTags(y, toWeights(sampleWeight, predicted.length));
    return { predictions: { ...ofTags(y, predicted), classes: data.classes, sampleWeight } };
  }
  if (model.task === "regress")
    return {
      predictions: { truth: y, sampleWeight, classes: [], predicted: await model.predictAsync(x) },
    };
  if (model.task === "one-class") {
    const { signs, positive: outlier } = toSigns(y, positive);
    const answers = toOutlierAnswers(await model.decisionAsync(x), data.threshold);
    return {
      predictions: {
        truth: signs,
        sampleWeight,
        classes: [OUTLIER, 1],
        positive: OUTLIER,
        ...answers,
      },
      outlier,
    };
  }
  const { classes } = model;
  if (positive !== undefined) checkPositive(positive, classes);
  const decisions = model.outputs === 1 ? await model.decisionAsync(x) : undefined;
  const probabilities = model.calibrated ? await model.probabilitiesAsync(x) : undefined;
  const { predict } = createClassRule(data);
  // With one output the decision values say all, which saves a second pass.
  const predicted = decisions
    ? Array.from(decisions, (_, row) => classes[predict(decisions, row)])
    : await model.predictAsync(x);
  return {
    predictions: { truth: y, sampleWeight, classes, positive, predicted, decisions, probabilities },
  };
}

function toOutlierAnswers(
  decisions: Float64Array,
  threshold = 0,
): Pick<Predictions, "decisions" | "predicted"> {
  return {
    decisions,
    predicted: Array.from(decisions, (value) => (value > threshold ? 1 : OUTLIER)),
  };
}
