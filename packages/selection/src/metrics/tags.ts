// Scores of predicted lists of tags. Where a ratio is 0 / 0 it counts as 0, as in scikit-learn.

import type { Label, TagLists } from "@maxmargin/core";
import { encodeTags } from "@maxmargin/core/internal";
import { sum } from "@maxmargin/core/kit";
import { type ClassMetricOptions, meanOf, weightsFor } from "./rows.ts";

/** How well lists of tags were predicted. */
export interface TagScores {
  /** The F1 of all tags of all rows taken together. */
  readonly microF1: number;
  /** The mean of each tag's own F1. */
  readonly macroF1: number;
  /** Of the tags that were given, the share that are right. */
  readonly precision: number;
  /** Of the true tags, the share that were given. */
  readonly recall: number;
  /** The share of rows whose whole list is right. */
  readonly accuracy: number;
  /** The share of all pairs of a row and a tag that are wrong. */
  readonly hammingLoss: number;
}

/** Scores predicted tags. The tags that count are those that occur, and any further `classes`. */
export function tagScores<L extends Label>(
  truth: TagLists<L>,
  predicted: TagLists<L>,
  options: ClassMetricOptions<L> = {},
): TagScores {
  const weights = weightsFor(truth, predicted, options);
  const rows = weights.length;
  const both = [...Array.from(truth), ...Array.from(predicted), options.classes ?? []];
  const { classes, lists } = encodeTags(both, new Float64Array(both.length).fill(1));
  const [hits, given, actual] = [0, 1, 2].map(() => new Float64Array(classes.length));
  for (let row = 0; row < rows; row++) {
    for (const tag of lists[row]) actual[tag] += weights[row];
    for (const tag of lists[rows + row]) {
      given[tag] += weights[row];
      if (lists[row].includes(tag)) hits[tag] += weights[row];
    }
  }
  const f1s = hits.map((count, tag) => (2 * count) / (given[tag] + actual[tag]) || 0);
  const [allHits, allGiven, allActual] = [hits, given, actual].map(sum);
  return {
    microF1: (2 * allHits) / (allGiven + allActual) || 0,
    macroF1: sum(f1s) / classes.length || 0,
    precision: allHits / allGiven || 0,
    recall: allHits / allActual || 0,
    accuracy: meanOf(weights, (row) => Number(`${lists[row]}` === `${lists[rows + row]}`)),
    hammingLoss: (allGiven + allActual - 2 * allHits) / (sum(weights) * classes.length) || 0,
  };
}
