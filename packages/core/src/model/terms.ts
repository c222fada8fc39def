import { rowReader } from "../base/matrix.ts";
import { checkValue } from "../compute/plugins/options.ts";
import type { Label, ModelData } from "../contracts/model-data.ts";
import { RUN_MARK } from "../features/columns/terms.ts";
import { termsOf } from "../features/columns/text.ts";
import { fittedColumns } from "../features/encoding.ts";
import { nameFeatures } from "../features/feature-map.ts";
import { outputSides } from "./voting.ts";

/** A term of a column of text, with the weight by which it speaks for something. */
export interface WeightedTerm {
  /** The column's name. */
  readonly column: string;
  /** A word, a pair of words, or in a model without those a run of characters. */
  readonly term: string;
  /** Its weight. */
  readonly weight: number;
}

/** The terms that speak most for one class, or for high or low values. */
export interface StrongestTerms {
  /** The class; or for a regressor, `"higher"` or `"lower"`. */
  readonly label: Label;
  /** The terms, the strongest first. */
  readonly terms: readonly WeightedTerm[];
}

/**
 * The terms of largest weight for each class of a linear model of text. Other models have none.
 *
 * @example
 * strongestTerms(model, 3); // [{ label: "spam", terms: [{ column: "text", term: "free", weight: 1.2 }, ...] }, ...]
 */
export function strongestTerms(
  { data: model }: { readonly data: ModelData },
  count = 10,
): StrongestTerms[] {
  checkValue("count", { type: "integer", minimum: 1 }, count);
  const { function: decision, task } = model;
  const names = termsByFeature(model);
  const isProjected = model.steps?.some((step) => !("spans" in step));
  if (isProjected || decision.shape !== "linear" || names.size === 0 || task === "one-class")
    return [];
  const labels = task === "regress" ? ["lower", "higher"] : model.classes;
  const totals = labels.map(() => new Map<number, number>());
  const readOutput = rowReader(decision.weights);
  for (const [output, sides] of [...outputSides({ ...model, classes: labels })].entries()) {
    const { indices, values } = readOutput(output);
    for (const [side, position] of sides.entries()) {
      const own = position === undefined ? undefined : totals[position];
      for (let k = 0; own && k < indices.length; k++) {
        if (names.has(indices[k]))
          own.set(indices[k], (own.get(indices[k]) ?? 0) + (side ? 1 : -1) * values[k]);
      }
    }
  }
  return labels.map((label, position) => {
    const best = [...totals[position]]
      .filter(([, weight]) => weight > 0)
      .sort((a, b) => b[1] - a[1]);
    const terms = best.slice(0, count).flatMap(([feature, weight]) => {
      const name = names.get(feature);
      return name ? { ...name, weight } : [];
    });
    return { label, terms };
  });
}

/** Runs of characters say little to a reader, and are listed only for a column that has nothing else. */
function termsByFeature(model: ModelData): Map<number, Omit<WeightedTerm, "weight">> {
  const places = nameFeatures(model);
  const names = new Map<number, Omit<WeightedTerm, "weight">>();
  for (const [c, column] of fittedColumns(model.encoding).entries()) {
    if (column.kind !== "text") continue;
    for (const [k, term] of termsOf(column).entries()) {
      if (term[0] === RUN_MARK && (column.words || column.pairs)) continue;
      names.set(places[c].first + k, { column: column.name, term: term.replace(RUN_MARK, "") });
    }
  }
  return names;
}
