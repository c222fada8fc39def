import type { Features, Model } from "@maxmargin/core";
import { sum } from "@maxmargin/core/kit";

/** The most rows to compare on. */
export const MAX_COMPARED = 2000;
const HELD_OUT_SHARE = 0.2;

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

/** Predicts the rows with both models. */
export async function compare(
  original: Model,
  compressed: Model,
  rows: Features,
  signal: AbortSignal | undefined,
): Promise<{ agreement: number | null; deviation: number; speedup: number | null }> {
  const before = await timeOn(original, rows, signal);
  const after = await timeOn(compressed, rows, signal);
  const differences = before.answers.filter((answer, i) => answer !== after.answers[i]).length;
  const squares = sum(before.values.map((value, i) => (value - after.values[i]) ** 2));
  return {
    agreement:
      original.task === "regress" ? null : 1 - differences / Math.max(before.answers.length, 1),
    deviation: Math.sqrt(squares / Math.max(before.values.length, 1)),
    speedup: before.time > 0 && after.time > 0 ? before.time / after.time : null,
  };
}
