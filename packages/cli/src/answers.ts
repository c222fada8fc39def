// The forms in which `predict` writes its answers.

import {
  type Classifier,
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type PredictOptions,
} from "@maxmargin/sdk";
import { classPairs, predictionsOf } from "@maxmargin/sdk/internal";
import { csvLine } from "./csv.ts";
import { printable } from "./output.ts";

/** The flags that choose a form. */
export interface AnswerFlags {
  readonly probabilities?: boolean;
  readonly scores?: boolean;
  readonly top?: number;
  readonly minConfidence?: number;
}

/** Gives the lines for some rows. */
type Answer = (rows: Features, options: PredictOptions) => Promise<string[]>;

/** Chooses the form, or refuses one that the model cannot give. */
export function answerFor(model: Model, flags: AnswerFlags, isCsv: boolean): Answer {
  const { top, minConfidence } = flags;
  if (model.task !== "classify" && (top ?? minConfidence) !== undefined)
    throw new MaxMarginError("INVALID_OPTION", "--top and --min-confidence need a classifier.");
  if (flags.probabilities) return withProbabilities(model);
  if (flags.scores) return withScores(model);
  if (top !== undefined && model.task === "classify") return withTop(model, top, minConfidence);
  return async (rows, options) =>
    (await predictions(model, rows, options, minConfidence)).map((answer) =>
      isCsv ? csvLine([answer]) : `${printable(String(answer))}\n`,
    );
}

/** A cell for each row. A list of tags is JSON, and no answer is empty. */
async function predictions(
  model: Model,
  rows: Features,
  options: PredictOptions,
  minConfidence?: number,
): Promise<Label[]> {
  if (!model.data.tagging && minConfidence === undefined) return model.predictAsync(rows, options);
  return predictionsOf(model, rows, minConfidence).map((answer) =>
    Array.isArray(answer) ? JSON.stringify(answer) : (answer ?? ""),
  );
}

function withProbabilities(model: Model): Answer {
  if (model.task !== "classify" || !model.calibrated) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "--probabilities needs a classifier that was trained with --probability.",
    );
  }
  const { classes, data } = model;
  const order = data.tieOrder ?? classes.map((_, position) => position);
  return async (rows, options) => {
    const tags = data.tagging && (await predictions(model, rows, options));
    const lines = (await model.probabilitiesAsync(rows, options)).map((shares, row) => {
      const best = order.reduce((a, b) => (shares[b] > shares[a] ? b : a));
      return csvLine([tags?.[row] ?? classes[best], ...shares]);
    });
    return [csvLine(["prediction", ...classes]), ...lines];
  };
}

function withScores(model: Model): Answer {
  const {
    outputs,
    data: { classes, multiclass },
  } = model;
  const pairs = (): string[] =>
    classPairs(classes.length).map(
      ([earlier, later]) => `${classes[later]} over ${classes[earlier]}`,
    );
  const names = outputs === 1 ? ["score"] : multiclass === "ovr" ? classes : pairs();
  return async (rows, options) => {
    const values = await model.decisionAsync(rows, options);
    const lines = (await predictions(model, rows, options)).map((answer, row) =>
      csvLine([answer, ...values.subarray(row * outputs, (row + 1) * outputs)]),
    );
    return [csvLine(["prediction", ...names]), ...lines];
  };
}

function withTop(model: Classifier, wanted: number, minConfidence: number | undefined): Answer {
  if (!Number.isInteger(wanted) || wanted < 1)
    throw new MaxMarginError(
      "INVALID_OPTION",
      `--top must be a whole number from 1 on, but is ${wanted}.`,
    );
  const places = [...model.classes.slice(0, wanted).keys()];
  return async (rows) => [
    csvLine(places.flatMap((place) => [`label_${place + 1}`, `confidence_${place + 1}`])),
    ...model
      .top(rows, { count: wanted, minConfidence })
      .map((best) =>
        csvLine(
          places.flatMap((place) => [best[place]?.label ?? "", best[place]?.confidence ?? ""]),
        ),
      ),
  ];
}
