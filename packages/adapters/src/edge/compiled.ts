import {
  type InputWarning,
  isMaxMarginError,
  type Label,
  MaxMarginError,
  type PredictionInterval,
  type Ranked,
  type TopOptions,
} from "@maxmargin/core";
import { createMargins, rankClasses } from "@maxmargin/core/internal";
import type { Rows, Served } from "./served.ts";

/** The exports of a module that `compile` wrote, as `import * as model` gives them. */
export interface CompiledModel {
  /** What the model takes and gives. */
  readonly about: { readonly checksum: string };
  /** The answer for one row. */
  predict(row: never): Label;
  /** The decision values of one row. */
  decision(row: never): Float64Array;
}

/** All that such a module may export. */
interface Exports {
  readonly about: Served["description"] & { readonly checksum: string };
  predict(row: unknown): Label;
  decision(row: unknown): Float64Array;
  vote?(row: unknown): Label;
  tags?(row: unknown): Label[];
  probabilities?(row: unknown): number[];
  top?(row: unknown, options: TopOptions): Ranked[];
  interval?(row: unknown, level: number): PredictionInterval;
  percentile?(row: unknown): number;
  warnings?(rows: Rows): InputWarning[];
}

/** Serves a compiled module. */
export function servedModule(module: CompiledModel): Served {
  const { about, predict, decision, vote, tags, probabilities, interval, percentile, warnings } =
    module as Exports;
  const top = (module as Exports).top ?? topOfTwo(module as Exports);
  return {
    description: about,
    // A module refuses each field that it does not know, row by row.
    unreadColumns: Infinity,
    checksum: () => about.checksum,
    warnings(rows, isStrict) {
      const found = warnings?.(rows) ?? [];
      if (isStrict && found.length > 0) throw new MaxMarginError("INVALID_DATA", found[0].message);
      return found;
    },
    predictions: forRows<Label | Label[]>(tags ?? predict),
    scores: forRows((row) => [...decision(row)]),
    // A module has `vote` only if that can differ from `predict`.
    votes: forRows(vote ?? predict),
    probabilities: probabilities && forRows(probabilities),
    top: (rows, options) => forRows((row) => top(row, options))(rows),
    intervals: interval && ((rows, level) => forRows((row) => interval(row, level))(rows)),
    percentiles: percentile && forRows(percentile),
  };
}

/** A module of two classes leaves the ranking to its callers. */
function topOfTwo({
  about,
  predict,
  decision,
  probabilities,
}: Exports): NonNullable<Exports["top"]> {
  const { classes = [] } = about;
  const margins = createMargins({ classes, multiclass: "ovo" });
  return (row, options) => {
    const confidences = probabilities
      ? Float64Array.from(probabilities(row))
      : margins(decision(row), 0);
    return rankClasses(classes, classes.indexOf(predict(row)), confidences, options);
  };
}

/** Answers row by row. A module calls its one row number 0, so an error gets the row's real number. */
function forRows<Answer>(answer: (row: unknown) => Answer): (rows: Rows) => Answer[] {
  return (rows) =>
    rows.map((row, index) => {
      try {
        return answer(row);
      } catch (error) {
        if (!isMaxMarginError(error)) throw error;
        throw new MaxMarginError(error.code, error.message.replace(/(row) 0/i, `$1 ${index}`));
      }
    });
}
