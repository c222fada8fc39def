// Writes the functions that a module exports. Each comes with its declaration, so that the two
// cannot disagree about what there is.

import type { Label, ModelData } from "@maxmargin/core";
import { estimateEach, estimateTwo, estimatorFor, outputCount } from "@maxmargin/core/internal";
import type { Score } from "./runtime/answers.ts";
import { asData, Code, call, js, type ModuleSource } from "./source.ts";

/** A function of one row that a module exports. */
export interface Answer {
  readonly name: string;
  /** What it gives, as a sentence for its declaration. */
  readonly summary: string;
  /** Its type. `Label` is the union of the model's classes. */
  readonly type: string;
  /** Its second parameter, if it has one. */
  readonly parameter?: { readonly name: string; readonly declaration: string };
  readonly code: Code;
}

const ROW = new Code("row");

/** The model's functions, apart from `decision`. It declares what they share in `source`. */
export function answersOf(source: ModuleSource, model: ModelData, score: Code<Score>): Answer[] {
  const values = js<Float64Array>`${score}(${ROW})`;
  if (model.task === "classify") return classifierAnswers(source, model, values);
  const value = js<number>`${values}[0]`;
  return model.task === "regress"
    ? regressorAnswers(source, model, value)
    : oneClassAnswers(source, model, value);
}

function classifierAnswers(
  source: ModuleSource,
  model: ModelData,
  values: Code<Float64Array>,
): Answer[] {
  const { multiclass, tagging, tieOrder, threshold, calibration } = model;
  const classes = source.export<readonly Label[]>(
    "classes",
    js`Object.freeze(${asData(model.classes)})`,
  );
  const layout = { classes, multiclass, tagging, tieOrder };
  const estimate =
    calibration?.shape === "sigmoids"
      ? source.declare("estimate", call(estimatorName(model), layout, calibration))
      : undefined;
  // The one output of two classes votes as a threshold of 0 would decide.
  const isPair = outputCount(model) === 1 && multiclass === "ovo";
  const byVote = source.declare(
    "byVote",
    isPair
      ? call("createThreshold", 0)
      : call(multiclass === "ovr" ? "createHighest" : "createVote", layout),
  );
  const choose =
    threshold !== undefined
      ? source.declare("choose", call("createThreshold", threshold))
      : estimate && !model.predictsByVote
        ? source.declare("choose", call("createLikeliest", layout, estimate))
        : byVote;
  const answers: Answer[] = [
    {
      name: "predict",
      summary: tagging ? "The row's best tag." : "The row's class.",
      type: "Label",
      code: js`${classes}[${choose}(${values},0)]`,
    },
  ];
  if (choose !== byVote) {
    answers.push({
      name: "vote",
      summary:
        "The class that the decision values vote for, whatever a probability or threshold says.",
      type: "Label",
      code: js`${classes}[${byVote}(${values},0)]`,
    });
  }
  if (estimate) {
    answers.push({
      name: "probabilities",
      summary: "The probability of each class, in the order of `classes`.",
      type: "number[]",
      code: js`[...${estimate}(${values},0)]`,
    });
  }
  // The decision value says all there is about two classes.
  if (isPair) return answers;
  const confidences = estimate ?? source.declare("margins", call("createMargins", layout));
  answers.push({
    name: "top",
    summary: `The best classes, the predicted one first, each with its ${estimate ? "probability" : "margin"}. By default one.`,
    type: "{ label: Label; confidence: number }[]",
    parameter: {
      name: "options",
      declaration: "options?: { count?: number; minConfidence?: number }",
    },
    code: call("topOf", classes, choose, confidences, values, js<object>`options`),
  });
  if (tagging) {
    const tag = source.declare(
      "tag",
      call("createTagging", layout, confidences, estimate ? 0.5 : 0),
    );
    answers.push({
      name: "tags",
      summary: "The row's tags, the best first.",
      type: "Label[]",
      code: js`${tag}(${values},0).map(t=>${classes}[t])`,
    });
  }
  return answers;
}

/** The name of the function that a loaded model would take its probabilities from. */
function estimatorName(model: ModelData): "estimateTwo" | "estimateEach" | "estimateByPairs" {
  const estimator = estimatorFor(model);
  if (estimator === estimateTwo) return "estimateTwo";
  return estimator === estimateEach ? "estimateEach" : "estimateByPairs";
}

function regressorAnswers(source: ModuleSource, model: ModelData, value: Code<number>): Answer[] {
  const { logLabel, errors } = model;
  const predict = {
    name: "predict",
    summary: "The row's value.",
    type: "number",
    code: call("toAnswer", { logLabel }, value),
  };
  if (!errors) return [predict];
  const spread = source.declare<typeof errors>("errors", errors);
  const interval = {
    name: "interval",
    summary: "A range that holds the true value with the chance `level`, such as 0.9.",
    type: "{ prediction: number; low: number; high: number }",
    parameter: { name: "level", declaration: "level: number" },
    code: call("intervalOf", { logLabel }, spread, value, js<number>`level`),
  };
  return [predict, interval];
}

function oneClassAnswers(source: ModuleSource, model: ModelData, value: Code<number>): Answer[] {
  const { threshold, quantiles } = model;
  const predict = {
    name: "predict",
    summary: "1 for a row like the training rows, and -1 for an outlier.",
    type: "1 | -1",
    code: call("toSide", { threshold }, value),
  };
  if (!quantiles) return [predict];
  const percentile = {
    name: "percentile",
    summary: "The percentage of the training rows that look more normal: from 0 to 100.",
    type: "number",
    code: call("percentileOf", source.declare<Float64Array>("quantiles", quantiles), value),
  };
  return [predict, percentile];
}
