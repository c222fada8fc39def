import { defineStrategy, type Trial } from "@maxmargin/core";

/** Cross-validates every candidate on all rows. */
export const grid = defineStrategy<Record<never, never>>({
  name: "grid",
  description: "Cross-validates every candidate on all rows.",
  options: {},
  run: (search) => search.crossValidate(search.candidates),
});

/** The options of the strategy `halving`. */
export interface HalvingOptions {
  /** Each round has this many times the rows of the last, and as many times fewer candidates. */
  factor: number;
  /** The fewest rows that a round may have. */
  minRows: number;
}

// A sample must tell candidates apart on each class.
const ROWS_PER_CLASS = 50;

/**
 * Successive halving, after Jamieson and Talwalkar (2016), "Non-stochastic best arm identification
 * and hyperparameter optimization", with rows as the resource. On few rows it is a grid search.
 */
export const halving = defineStrategy<HalvingOptions>({
  name: "halving",
  description: "Tries every candidate on a sample, and the best on more and more rows.",
  options: {
    factor: {
      description: "How much each round multiplies the rows and divides the candidates.",
      type: "number",
      minimum: 1.5,
      default: 3,
    },
    minRows: {
      description: "The fewest rows that a round may have.",
      type: "integer",
      minimum: 20,
      default: 1000,
    },
  },

  async run(search, { factor, minRows }) {
    const least = Math.max(minRows, ROWS_PER_CLASS * search.classes);
    const room = Math.min(search.rows / least, search.candidates.length / 2);
    let { candidates } = search;
    let dropped: Trial[] = [];
    for (let left = Math.floor(Math.log(room) / Math.log(factor)); left > 0; left--) {
      const trials = await search.crossValidate(
        candidates,
        Math.ceil(search.rows / factor ** left),
      );
      const kept = Math.ceil(trials.filter(({ skipped }) => !skipped).length / factor);
      const survivors = new Set(trials.slice(0, kept).map(({ candidate }) => candidate));
      candidates = candidates.filter((candidate) => survivors.has(candidate));
      dropped = trials.slice(kept).concat(dropped);
    }
    return (await search.crossValidate(candidates)).concat(dropped);
  },
});
