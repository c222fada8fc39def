// The online core vector machine of Wang, Zhang, Zhang and Qiao (2010), on the problem of `cvm`:
//
//   minimise  R = a'Qa   subject to  a >= 0, sum a = 1,   Q_ij = y_i y_j (K_ij + 1) + [i = j] / (2 C w_i)
//
// which is the smallest ball round the points. For one class Q has no "+ 1". Deletion is safe for the
// initial batch alone: a later row can move the ball off one that is gone. We depart from the print in
// four places:
// - A row is outside if its margin falls short by the tolerance, where they bound the radius.
// - One more sweep deletes at the end, since the stop often comes before any bound is tight enough.
// - C prices C xi², as in all our solvers, so it is half of theirs.
// - A large core set is updated roughly, and solved exactly only for a model.

import { defineSolver } from "@maxmargin/core";
import { countOption, learnOnce, ONLINE_CAPABILITIES } from "../batch.ts";
import { BallMachine, type OcvmOptions } from "./machine.ts";

/** Trains the squared hinge, or one class, by growing a ball only for rows that fall outside it. */
export const ocvm = defineSolver<OcvmOptions>({
  name: "ocvm",
  description:
    "The online Core Vector Machine: rows inside its ball cost little and are forgotten.",
  capabilities: {
    ...ONLINE_CAPABILITIES,
    formulations: ["c-svc", "one-class"],
    losses: ["squared-hinge"],
    biases: ["penalised"],
  },
  options: {
    initial: countOption("How many first rows make up the initial batch.", 1000),
    deletion: {
      description: "Whether to drop rows of that batch that provably lie inside.",
      type: "boolean",
      default: true,
    },
    keep: {
      description: "Deletion goes on while at least this share of the batch is left.",
      type: "number",
      minimum: 0,
      maximum: 1,
      default: 0.5,
    },
    capacity: { ...countOption("The most core vectors.", 2000), maximum: 16_000 },
  },
  online: { start: (...setup) => new BallMachine(...setup) },

  async solve(problem, context, options) {
    const machine = new BallMachine(problem, context, options);
    const { centre } = machine;
    return learnOnce(problem, context, machine, () =>
      centre.exactly(() => ({
        rows: centre.bank.rows,
        values: centre.bank.columns.beta.map((beta) => beta / centre.squaredLength),
      })),
    );
  },
});
