// The forms in which `predict` writes its answers.

import {
  type Classifier,
  explain,
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type PredictOptions,
} from "@maxmargin/sdk";
import {
  classPairs,
  describeValue,
  inputColumns,
  predictionsOf,
  range,
} from "@maxmargin/sdk/internal";
import { csvLine } from "./csv.ts";
import { note, printable } from "./output.ts";
import { showColumn } from "./reasons.ts";

const MAX_EXPLAINED_FEATURES = 4096;

/** The flags that choose a form. */
export interface AnswerFlags {
  readonly probabilities?: boolean;
  readonly scores?: boolean;
  readonly top?: number;
  readonly minConfidence?: number;
  readonly interval?: number;
  readonly explain?: boolean;
}

/** A form of answer. */
export interface Answer {
  /** The names of its columns. Plain predictions have none. */
  readonly header?: readonly Label[];
  /** Gives a line for each row. */
  lines(rows: Features, options: PredictOptions): Promise<string[]>;
}

/** Chooses the form, or refuses one that the model cannot give. */
export function answerFor(model: Model, flags: AnswerFlags, isCsv: boolean): Answer {
  const { top, minConfidence } = flags;
  if (model.task !== "classify" && (top ?? minConfidence) !== undefined)
    throw new MaxMarginError("INVALID_OPTION", "--top and --min-confidence need a classifier.");
  if (flags.probabilities) return withProbabilities(model);
  if (flags.scores) return withScores(model);
  if (flags.interval !== undefined) return withIntervals(model, flags.interval);
  if (flags.explain) return withReasons(model);
  if (top !== undefined && model.task === "classify") return withTop(model, top, minConfidence);
  return {
    lines: async (rows, options) =>
      (await predictions(model, rows, options, minConfidence)).map((answer) =>
        isCsv ? csvLine([answer]) : `${printable(String(answer))}\n`,
      ),
  };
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
  return {
    header: ["prediction", ...classes],
    async lines(rows, options) {
      const isLikeliest = !data.tagging && !data.predictsByVote && data.threshold === undefined;
      const answers = isLikeliest ? undefined : await predictions(model, rows, options);
      return (await model.probabilitiesAsync(rows, options)).map((shares, row) => {
        const best = order.reduce((a, b) => (shares[b] > shares[a] ? b : a));
        return csvLine([answers?.[row] ?? classes[best], ...shares]);
      });
    },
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
  const hasPercentiles = model.task === "one-class" && model.data.quantiles !== undefined;
  return {
    header: ["prediction", ...names, ...(hasPercentiles ? ["percentile"] : [])],
    async lines(rows, options) {
      const values = await model.decisionAsync(rows, options);
      const percentiles = hasPercentiles ? model.percentiles(rows) : undefined;
      return (await predictions(model, rows, options)).map((answer, row) =>
        csvLine([
          answer,
          ...values.subarray(row * outputs, (row + 1) * outputs),
          ...(percentiles ? [percentiles[row]] : []),
        ]),
      );
    },
  };
}

function withIntervals(model: Model, level: number): Answer {
  if (model.task !== "regress" || !model.data.errors) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "--interval needs a regressor that was trained on a table, or with --intervals.",
    );
  }
  // A bad level is refused before the rows are read.
  model.intervals([], level);
  return {
    header: ["prediction", "low", "high"],
    lines: async (rows) =>
      model
        .intervals(rows, level)
        .map(({ prediction, low, high }) => csvLine([prediction, low, high])),
  };
}

function withReasons(model: Model): Answer {
  const { encoding, features, classes, positive = classes[1], logLabel } = model.data;
  if (!encoding && features > MAX_EXPLAINED_FEATURES) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `--explain writes a cell for each feature, and ${MAX_EXPLAINED_FEATURES} at most. In code, explain lists only those that a row has.`,
    );
  }
  const columns = encoding ? inputColumns(encoding).map(({ name }) => name) : [...range(features)];
  if (classes.length === 2 && model.outputs === 1)
    note(`A high score speaks for ${describeValue(positive)}.`);
  if (logLabel) note("The score and its parts are logarithms.");
  return {
    header: ["prediction", "score", "base", ...columns.map(showColumn)],
    async lines(rows, options) {
      const answers = await predictions(model, rows, options);
      return explain(model, rows).map(({ value, base, contributions }, row) => {
        const parts = new Map(contributions.map((part) => [part.column, part.value]));
        return csvLine([
          answers[row],
          value,
          base,
          ...columns.map((column) => parts.get(column) ?? 0),
        ]);
      });
    },
  };
}

function withTop(model: Classifier, wanted: number, minConfidence: number | undefined): Answer {
  if (!Number.isInteger(wanted) || wanted < 1)
    throw new MaxMarginError(
      "INVALID_OPTION",
      `--top must be a whole number from 1 on, but is ${wanted}.`,
    );
  const places = [...model.classes.slice(0, wanted).keys()];
  return {
    header: places.flatMap((place) => [`label_${place + 1}`, `confidence_${place + 1}`]),
    lines: async (rows) =>
      model
        .top(rows, { count: wanted, minConfidence })
        .map((best) =>
          csvLine(
            places.flatMap((place) => [best[place]?.label ?? "", best[place]?.confidence ?? ""]),
          ),
        ),
  };
}
