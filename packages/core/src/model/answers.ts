import type { Ranked, TopOptions } from "../contracts/model.ts";
import type { Label, ModelData } from "../contracts/model-data.ts";
import { createEstimate, type Estimate } from "./probabilities.ts";
import { createHighest, createVote, type Vote } from "./voting.ts";

/** How a classifier gets from a row's decision values to its class. */
export interface ClassRule {
  /** The class that the machines vote for. */
  readonly vote: Vote;
  /** The class that is predicted: by the threshold, else the likeliest, and else by vote. */
  readonly predict: Vote;
  /** The probabilities, if the model is calibrated. */
  readonly estimate?: Estimate;
  /** How sure the model is of each class, in an array that the next call overwrites. */
  readonly confidences: Estimate;
  /** The row's tags, the best first. Without tags, the predicted class. */
  tags(values: Float64Array, start: number): number[];
}

type Layout = Pick<
  ModelData,
  "classes" | "multiclass" | "tagging" | "tieOrder" | "calibration" | "threshold" | "predictsByVote"
>;

/** Makes the rule of a model, or of a fit that has not been assembled into one. */
export function createClassRule(model: Layout): ClassRule {
  const { calibration, threshold } = model;
  const estimate =
    calibration?.shape === "sigmoids" ? createEstimate(model, calibration) : undefined;
  const vote = createVote(model);
  const likeliest = estimate && !model.predictsByVote ? createLikeliest(model, estimate) : vote;
  const predict = threshold === undefined ? likeliest : createThreshold(threshold);
  const confidences = estimate ?? createMargins(model);
  const tags: ClassRule["tags"] = model.tagging
    ? createTagging(model, confidences, estimate ? 0.5 : 0)
    : (values, start) => [predict(values, start)];
  return { vote, predict, estimate, confidences, tags };
}

/** Makes the rule that picks the most probable class. */
export function createLikeliest(model: Layout, estimate: Estimate): Vote {
  const highest = createHighest(model);
  return (values, start) => highest(estimate(values, start), 0);
}

/** Makes the rule that picks the later of two classes above a threshold. */
export function createThreshold(threshold: number): Vote {
  return (values, start) => Number(values[start] > threshold);
}

/** Makes the rule that lists the tags whose confidence is above `evenOdds`, the best first. */
export function createTagging(
  model: Layout,
  confidences: Estimate,
  evenOdds: number,
): ClassRule["tags"] {
  const highest = createHighest(model);
  return (values, start) => {
    const all = confidences(values, start);
    const given = all.reduce((count, confidence) => count + Number(confidence > evenOdds), 0);
    return bestOf(all, highest(all, 0), Math.max(given, Number(model.tagging?.atLeastOne)));
  };
}

/** A row's best classes, from its confidences and the position of the predicted class. */
export function rankClasses<L extends Label>(
  classes: readonly L[],
  first: number,
  confidences: Float64Array,
  { count = 1, minConfidence = -Infinity }: TopOptions,
): Ranked<L>[] {
  return bestOf(confidences, first, count)
    .filter((position) => Math.min(confidences[first], confidences[position]) >= minConfidence)
    .map((position) => ({ label: classes[position], confidence: confidences[position] }));
}

/** The positions of the `count` highest confidences, with `first` before all others. */
function bestOf(confidences: Float64Array, first: number, count: number): number[] {
  if (count <= 1) return [first].slice(0, count);
  const others = [...confidences.keys()].filter((position) => position !== first);
  return [first, ...others.sort((a, b) => confidences[b] - confidences[a]).slice(0, count - 1)];
}

/** Makes the rule that gives each class its decision value against the rest, or against its strongest rival. */
export function createMargins({ classes: { length }, multiclass }: Layout): Estimate {
  const margins = new Float64Array(length);
  return (values, start) => {
    if (multiclass === "ovr") return values.subarray(start, start + length);
    margins.fill(Infinity);
    for (let earlier = 0, output = start; earlier < length; earlier++) {
      for (let later = earlier + 1; later < length; later++, output++) {
        margins[later] = Math.min(margins[later], values[output]);
        margins[earlier] = Math.min(margins[earlier], -values[output]);
      }
    }
    return margins;
  };
}
