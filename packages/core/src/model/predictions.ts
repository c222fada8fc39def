import type { Features } from "../base/input.ts";
import type { Model, Ranked } from "../contracts/model.ts";
import type { Label } from "../contracts/model-data.ts";

/**
 * What a model answers a caller who does not know its kind: a list of tags, a label or a number for
 * each row. Below `minConfidence`, a tag is left out and a label is `null`.
 */
export function predictionsOf(
  model: Model,
  rows: Features,
  minConfidence?: number,
): (Label | Label[] | null)[] {
  if (model.task !== "classify") return model.predict(rows);
  const hasTags = model.data.tagging !== undefined;
  if (minConfidence === undefined) return hasTags ? model.tags(rows) : model.predict(rows);
  return confidentPredictions(hasTags, model.classes.length, (count) =>
    model.top(rows, { count, minConfidence }),
  );
}

/** The same, from a function that lists up to `count` of the classes that each row is sure enough of. */
export function confidentPredictions(
  hasTags: boolean,
  classCount: number,
  rank: (count: number) => Ranked[][],
): (Label | Label[] | null)[] {
  return rank(hasTags ? classCount : 1).map((best) =>
    hasTags ? best.map(({ label }) => label) : (best[0]?.label ?? null),
  );
}
