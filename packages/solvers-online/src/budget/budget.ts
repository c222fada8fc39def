// Budgeted stochastic coordinate ascent, of Qaadan, Schüler and Glasmachers (2019), "Dual SVM Training
// on a Budget", on the dual of the hinge loss without a free bias:
//
//   maximise  sum a_i - 1/2 sum a_i a_j y_i y_j K_ij   subject to  0 <= a_i <= C
//
// Margins come from a short expansion, whose lightest term is merged into another whenever it grows
// too long. We depart from the print in six places:
// - A new term carries its label's sign, and the merged point lies beside the heavier term.
// - Only terms of one sign are merged, since only then does the best point lie between them.
// - A row that is met again adds to its own term, so a budget of all rows gives plain coordinate ascent.
// - A fixed-point iteration replaces the golden-section search, and a bound spares most partners both.
// - The model is a recent average. With a wide kernel, the last step alone shifts every decision value.
// - Steps shrink with the root of the merges. At a constant length each one undoes what merging has
//   averaged, and a noisy stream never gets better.
//
// A margin is one SIMD pass over the terms. Blocks of rows would be no quicker: each step changes up to
// four terms, and bringing a block up to date with those costs what the block saved.

import { defineSolver } from "@maxmargin/core";
import { countOption, Feed, ONLINE_CAPABILITIES } from "../batch.ts";
import { BudgetMachine, type MergeOptions } from "./machine.ts";

/** The options of the solver `budget`. */
export interface BudgetOptions extends MergeOptions {
  /** A batch takes this many steps for each of its rows. */
  epochs: number;
}

/** Trains an RBF classifier of a fixed size, in constant time and memory for each row. */
export const budget = defineSolver<BudgetOptions>({
  name: "budget",
  description: "Holds the model to a fixed number of vectors, by merging them as it learns.",
  capabilities: { ...ONLINE_CAPABILITIES, biases: ["none", "penalised"], kernels: ["rbf"] },
  options: {
    vectors: countOption("The most vectors that a machine holds.", 500),
    method: {
      description: "Dual coordinate ascent, or primal stochastic gradient descent.",
      enum: ["dual", "primal"],
      default: "dual",
    },
    average: {
      description: "Whether the model has the recent average of each coefficient.",
      type: "boolean",
      default: true,
    },
    steps: {
      description:
        "Whether steps grow shorter once vectors are merged, or keep their length as in the paper.",
      enum: ["shrinking", "constant"],
      default: "shrinking",
    },
    epochs: countOption("A batch takes this many steps for each of its rows.", 5),
  },
  online: { start: (...setup) => new BudgetMachine(...setup) },
  ignores: () => ["tolerance"],

  async solve(problem, context, options) {
    const { targets, weights } = problem;
    const machine = new BudgetMachine(problem, context, options);
    const feed = new Feed(problem, context);
    const count = feed.rows.length;
    const alpha = new Float64Array(count);
    while (feed.iterations < options.epochs * count && feed.next()) {
      const i = context.random.below(count);
      alpha[i] = machine.step(feed.rows[i], targets[i], weights[i], alpha[i], count);
      await machine.pace();
    }
    const solution = machine.solution(problem.points.matrix.cols);
    return feed.isCut ? { ...solution, stop: "max-iterations" } : solution;
  },
});
