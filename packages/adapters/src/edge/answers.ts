import { confidentPredictions, type Output } from "@maxmargin/core/internal";
import type { Query } from "./query.ts";
import type { Served } from "./served.ts";

/** The body of the response to a POST. */
export function answer(model: Served, query: Query, isStrict: boolean): object {
  const { rows, outputs, top, minConfidence, interval } = query;
  const warnings = model.warnings(rows, isStrict);
  const ifAsked = (output: Output): unknown =>
    outputs.includes(output) ? model[output]?.(rows) : undefined;
  const probabilities = ifAsked("probabilities");
  return {
    predictions:
      minConfidence !== undefined && outputs.includes("predictions")
        ? abstaining(model, query)
        : ifAsked("predictions"),
    top: top && model.top?.(rows, { count: top, minConfidence }),
    scores: ifAsked("scores"),
    votes: ifAsked("votes"),
    intervals: interval && model.intervals?.(rows, interval),
    percentiles: ifAsked("percentiles"),
    reasons: query.explain ? model.reasons?.(rows) : undefined,
    probabilities,
    classes: probabilities && model.description.classes,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

function abstaining(model: Served, { rows, minConfidence }: Query): unknown {
  const { tags, classes = [] } = model.description;
  return confidentPredictions(
    tags ?? false,
    classes.length,
    (count) => model.top?.(rows, { count, minConfidence }) ?? [],
  );
}
