// Scores a setting on rows that its models had not seen, and then trains on all rows.

import {
  type ClassifierOptions,
  type ColumnChoice,
  crossValidate,
  type Features,
  type Label,
  metrics,
  type Progress,
  plainSplits,
  type Scores,
  stratifiedSplits,
  trainClassifier,
  trainRegressor,
  type Validation,
} from "maxmargin";
import { count } from "../format.ts";
import type { Goal } from "../settings/limits.ts";

/** A model of a file, and how well its setting does. */
export interface Study {
  /** How the scores came about, in a sentence. */
  readonly method: string;
  readonly scores: Scores;
  /** What a model that always gives the same answer scores on those rows. */
  readonly baseline: Scores;
  readonly confusion: Validation["confusion"];
  readonly notices: readonly string[];
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Takes news of the work, and the share of it that is done. */
export type Tell = (text: string, share: number) => void;

/** Labelled rows, with what their reader had to say of them. */
interface Rows {
  readonly x: Features;
  readonly y: readonly Label[];
  readonly goal: Goal;
  readonly notices: readonly string[];
}

const FOLDS = 5;
// From this many rows on, one fold gives steady scores, and the other four are not worth the wait.
const ROWS_FOR_ONE_FOLD = 5000;
const NEWS_MILLISECONDS = 1000;

const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);

function baselineOf({ predictions: { truth }, confusion }: Validation): Scores {
  if (!confusion) {
    const values = Array.from(truth, Number);
    const mean = sum(values) / values.length;
    const guesses = values.map(() => mean);
    return { mae: metrics.mae(values, guesses) };
  }
  const rowsByClass = confusion.counts.map(sum);
  const largest = rowsByClass.reduce((most, rows) => Math.max(most, rows));
  return { accuracy: largest / truth.length };
}

/** Passes on the progress of a fit, but not so often that the status cannot be read. */
function nowAndThen(tell: (progress: Progress) => void): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    if (performance.now() - last < NEWS_MILLISECONDS) return;
    last = performance.now();
    tell(progress);
  };
}

/** Cross-validates, and then trains on all rows. */
export async function study(
  { x, y, goal, notices }: Rows,
  options: Omit<ClassifierOptions<ColumnChoice>, "onProgress">,
  tell: Tell,
): Promise<Study> {
  if (y.length < FOLDS) {
    throw new Error(`Scores need at least ${FOLDS} labelled rows, but there are ${y.length}.`);
  }
  const splits = goal === "regress" ? plainSplits(y.length) : stratifiedSplits(y);
  const folds = y.length < ROWS_FOR_ONE_FOLD ? splits : splits.slice(0, 1);
  const fits = folds.length + 1;
  const validation = await crossValidate(x, y, {
    ...options,
    task: goal,
    folds,
    onProgress: ({ done }) => tell(`Fit ${done + 1} of ${fits}, to score the model…`, done / fits),
  });

  const news = `Fit ${fits} of ${fits}, on all ${count(y.length)} rows`;
  tell(`${news}…`, folds.length / fits);
  const onProgress = nowAndThen(({ iterations, solved, problems }) =>
    tell(`${news}: ${count(iterations)} iterations…`, (folds.length + solved / problems) / fits),
  );
  const model = await (goal === "regress"
    ? trainRegressor(x, y.map(Number), { ...options, onProgress })
    : trainClassifier(x, y, { ...options, onProgress }));

  const { solver, warnings, stop } = model.report;
  // The folds' warnings repeat the model's with other numbers, unless one of them stopped worse.
  const ofFolds = validation.stop === stop ? [] : validation.warnings;
  return {
    method:
      folds.length > 1
        ? `${folds.length}-fold cross-validation of ${solver} on ${count(y.length)} rows.`
        : `${solver}, scored on ${count(validation.rows.length)} of ${count(y.length)} rows that were held out.`,
    scores: validation.metrics,
    baseline: baselineOf(validation),
    confusion: validation.confusion,
    notices: [...new Set([...notices, ...warnings, ...ofFolds])],
    bytes: model.toBytes(),
  };
}
