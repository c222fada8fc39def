import type { Features, Model } from "@maxmargin/core";
import { sum } from "@maxmargin/core/kit";

/** The most rows to compare on. */
export const MAX_COMPARED = 2000;
const HELD_OUT_SHARE = 0.2;
// A result is poor once it has gone this share of the way from the original to a constant answer.
const MAX_LOST_SHARE = 0.25;
// Fewer changed answers could be chance.
const MIN_DIFFERENCES = 3;

/** How many of the user's rows are kept for the comparison. */
export function heldOutCount(rows: number): number {
  return Math.min(Math.ceil(HELD_OUT_SHARE * rows), MAX_COMPARED);
}

async function timeOn(model: Model, rows: Features, signal: AbortSignal | undefined) {
  // The first call also lays the model out, so the second is timed.
  const hasTags = model.task === "classify" && model.data.tagging;
  const answers: unknown[] = hasTags
    ? model.tags(rows).map((tags) => JSON.stringify(tags.sort()))
    : await model.predictAsync(rows, { signal });
  const startedAt = performance.now();
  const values = await model.decisionAsync(rows, { signal });
  return { answers, values, time: performance.now() - startedAt };
}

/** How a compressed model compares with its original. */
export interface Comparison {
  readonly agreement: number | null;
  readonly deviation: number;
  readonly speedup: number | null;
  readonly warnings: readonly string[];
}

/** Predicts the rows with both models. Support vectors lie near the boundary, where more answers change. */
export async function compare(
  original: Model,
  compressed: Model,
  { rows, areVectors }: { readonly rows: Features; readonly areVectors: boolean },
  signal: AbortSignal | undefined,
): Promise<Comparison> {
  const before = await timeOn(original, rows, signal);
  const after = await timeOn(compressed, rows, signal);
  const differences = before.answers.filter((answer, i) => answer !== after.answers[i]).length;
  const squares = sum(before.values.map((value, i) => (value - after.values[i]) ** 2));
  const isRegression = original.task === "regress";
  const rarer = isRegression ? 0 : rarerAnswers(before.answers);
  const lost = isRegression
    ? Math.sqrt(squares / squaresAboutMean(before.values))
    : differences / rarer;
  const isPoor =
    lost > MAX_LOST_SHARE * (areVectors ? 2 : 1) &&
    (isRegression ? lost < Infinity : differences >= MIN_DIFFERENCES);
  const fault = isRegression
    ? `Its answers are off by ${Math.round(100 * lost)}% of the spread of the original's`
    : `It changes ${differences} of ${before.answers.length} answers, where a constant would change ${rarer}`;
  return {
    warnings: isPoor
      ? [`The compressed model agrees little with the original. ${fault}. Allow it more room.`]
      : [],
    agreement: isRegression ? null : 1 - differences / Math.max(before.answers.length, 1),
    deviation: Math.sqrt(squares / Math.max(before.values.length, 1)),
    speedup: before.time > 0 && after.time > 0 ? before.time / after.time : null,
  };
}

/** How many answers are not the commonest. */
function rarerAnswers(answers: readonly unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return answers.length - Math.max(0, ...counts.values());
}

function squaresAboutMean(values: Float64Array): number {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2));
}
