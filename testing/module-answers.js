// This file imports nothing, so that any runtime can take it as it is.

/** All that a compiled module says about some rows, as JSON. */
export function answersOfModule(module, rows) {
  const each = (answer, ...rest) => answer && rows.map((row) => answer(row, ...rest));
  return {
    predictions: each(module.predict),
    decisions: each(module.decision).flatMap((values) => [...values]),
    votes: each(module.classes && (module.vote ?? module.predict)),
    tags: each(module.tags),
    top: each(module.top, { count: 2 })?.flatMap((best) => best.flatMap(Object.values)),
    probabilities: each(module.probabilities)?.flat(),
    intervals: each(module.interval, 0.8)?.flatMap(Object.values),
    percentiles: each(module.percentile),
  };
}
