import {
  type Features,
  MaxMarginError,
  type StopReason,
  type TagLists,
  type Task,
  type TrainDefaults,
} from "@maxmargin/core";
import { sum } from "@maxmargin/core/kit";
import { type Evaluation, toEvaluation } from "../evaluate.ts";
import type { CrossValidateOptions } from "../options.ts";
import type { PartialLabels } from "../outliers.ts";
import { pool, type Result, runRound } from "./round.ts";
import { openStudy, type Study } from "./study.ts";

/** How a setting did on rows that it had not seen. The evaluation is of all folds taken together. */
export interface Validation extends Evaluation {
  /** What the models were for. */
  readonly task: Task;
  /** The name of the metric of `score`; `"custom"` for a function. */
  readonly metric: string;
  /** The mean of `scores`. */
  readonly score: number;
  /** The standard deviation of `scores`. */
  readonly deviation: number;
  /** The score on each fold, or `null` where the fold's rows leave it undefined. */
  readonly scores: readonly (number | null)[];
  /** The row that each of the `predictions` is about. */
  readonly rows: Int32Array;
  /** The worst way in which a fit stopped. */
  readonly stop: StopReason;
  /** What the fits warned of. */
  readonly warnings: readonly string[];
}

/** Sums up a result, or throws the reason for which it has no score. */
export function toValidation(study: Study, result: Result): Validation {
  const predictions = pool(study, result);
  const { score, scores, stop } = result.trial;
  if (score === null) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The metric ${study.judge.name} has no value on any fold. Use fewer folds, or another metric.`,
    );
  }
  const squares = scores.flatMap((each) => (each === null ? [] : (each - score) ** 2));
  const warnings = result.outputs.flatMap((fit) => ("report" in fit ? fit.report.warnings : []));
  return {
    task: study.task,
    metric: study.judge.name,
    score,
    deviation: Math.sqrt(sum(squares) / squares.length),
    scores,
    stop,
    warnings: [...new Set(warnings)],
    rows: Int32Array.from(result.splits.flatMap(({ test }) => Array.from(test))),
    ...toEvaluation(
      study.task,
      predictions,
      study.task === "one-class" ? study.options.positive : undefined,
    ),
  };
}

/** Cross-validates one setting, with these defaults for the options that are left out. */
export async function crossValidateWith(
  defaults: TrainDefaults,
  x: Features,
  y: PartialLabels | TagLists,
  options: CrossValidateOptions = {},
): Promise<Validation> {
  const study = await openStudy(x, y, options, defaults);
  const [result] = await runRound(study, [{ candidate: {}, options: study.options }], { round: 1 });
  return toValidation(study, result);
}
