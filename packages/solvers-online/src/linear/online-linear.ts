// Passive-aggressive learning for many classes: Crammer, Dekel, Keshet, Shalev-Shwartz and Singer (2006),
// "Online passive-aggressive algorithms", JMLR 7, in the form PA-I. For each row it makes the least
// change to the weights that puts the row's class ahead of the others by a margin:
//
//   minimise  sum_k |w_k - w_k'|² / 2 + C slack   subject to  (w_y - w_k).x >= 2 - slack  for each rival k
//
// The paper constrains one rival. Matsushima, Shimizu, Yoshida, Ninomiya and Nakagawa (2010), "Exact
// passive-aggressive algorithm for multiclass classification using support class", solve for all at
// once. We depart from them in three places:
// - Only the strongest few rivals count, which keeps the weights sparse.
// - A bias is the weight of a constant feature as large as the row's average non-zero value. At 1, it
//   would swing with every text, and remember little but the last class.
// - The margin is 2 and a new class starts at -1, so that scores are on the scale of one-vs-rest.

import { defineSolver, type OnlineMachine } from "@maxmargin/core";
import { allPoints, combinePoints, range } from "@maxmargin/core/kit";
import { countOption, Feed, ONLINE_CAPABILITIES } from "../batch.ts";
import { PassiveAggressive } from "./machine.ts";

/** The options of the solver `online-linear`. */
export interface OnlineLinearOptions {
  /** The most other classes whose weights one row may change. */
  rivals: number;
  /** A batch goes through its rows this many times. */
  epochs: number;
}

/** Learns a linear classifier for any number of classes, at the cost of one prediction for each row. */
export const onlineLinear = defineSolver<OnlineLinearOptions>({
  name: "online-linear",
  description: "A cheap linear learner for any number of classes, which can start from a model.",
  capabilities: { ...ONLINE_CAPABILITIES, biases: ["penalised", "none"], kernels: ["linear"] },
  options: {
    rivals: countOption("The most other classes whose weights one row may change.", 8),
    epochs: countOption("A batch goes through its rows this many times.", 5),
  },
  online: {
    start: (...setup) => ofTwoClasses(new PassiveAggressive(...setup)),
    startLinear: (...setup) => new PassiveAggressive(...setup),
  },
  ignores: () => ["tolerance"],

  async solve(problem, context, options) {
    const machine = ofTwoClasses(new PassiveAggressive(problem, context, options));
    const feed = new Feed(problem, context);
    for (let epoch = 0; epoch < options.epochs && !feed.isCut; epoch++) {
      for (const i of context.random.shuffle(range(feed.rows.length))) {
        if (!feed.next()) break;
        await machine.learn(feed.rows[i], problem.targets[i], problem.weights[i]);
      }
    }
    const solution = await machine.solution(problem.points.matrix.cols);
    return feed.isCut ? { ...solution, stop: "max-iterations" } : solution;
  },
});

/** The machine as one for the targets -1 and +1. */
function ofTwoClasses(machine: PassiveAggressive): OnlineMachine {
  machine.widen(2);
  return {
    learn: (row, target, weight) => machine.learn(row, Number(target > 0), weight),
    decide(row) {
      const [negative, positive] = machine.scores(row);
      return (positive - negative) / 2;
    },
    solution(features) {
      const { function: found, iterations } = machine.solution(features);
      const weights = combinePoints(allPoints(found.weights), [-0.5, 0.5]);
      const bias = (found.biases[1] - found.biases[0]) / 2;
      return {
        function: { shape: "linear", weights, bias },
        stop: "completed",
        iterations,
        gap: null,
        objective: null,
      };
    },
    state: () => machine.state(),
  };
}
