// Dual coordinate descent for the linear kernel, with one signed variable b_i for each row:
//
//   minimise  |w|² / 2 + sum_i (R_i b_i² / 2 - y_i b_i + epsilon |b_i|),   w = sum_i b_i x_i
//
// in the box and with the ridge R of core's kit/dual.ts. Keeping w makes a step cost one row.
// There is no fixed sum, so the bias is either absent or the weight of a constant feature.
//
// Hsieh, Chang, Lin, Keerthi and Sundararajan (2008), "A dual coordinate descent method for
// large-scale linear SVM", ICML, and for regression Ho and Lin (2012), "Large-scale linear support
// vector regression", JMLR 13. We depart from them in three places:
// - They stop on violations seen during a pass, while w still moves. We measure the gap in a pass
//   that moves nothing, so that it holds for the model that is returned.
// - A row is shrunk once a tenth of the last violation holds it still, not the whole. Against the rest,
//   most rows lie just beyond the margin, and would else stay active to the end.
// - Shrunk rows come back at each tenfold fall of the gap, or after a set amount of work, and not only
//   at the end: a wrong guess is then never solved to full accuracy. Those near the margin come back first.

import { defineSolver, type SolverContext, type StopReason } from "@maxmargin/core";
import { COST, range } from "@maxmargin/core/kit";
import { PackedProblem } from "./packed-problem.ts";

/** The options of the solver `linear`. */
export interface LinearSolverOptions {
  /** Whether to set aside rows that seem to have settled. */
  shrinking: boolean;
}

const SHRINKING_SHARE = 0.1;
// A row counts as near the margin up to this many times the distance at which it is shrunk.
const NEAR_FACTOR = 3;
const RESTORE_GAP_SHARE = 0.1;
const RESTORE_AFTER_FULL_PASSES = 20;

// The default limit is this much work in rough nanoseconds, but within these counts of full passes.
const MAX_WORK = 1e10;
const LEAST_FULL_PASSES = 1000;
const MOST_FULL_PASSES = 30_000;

const WORK_PER_PIECE = 1e7;

/**
 * The solver `linear`: for the linear kernel on many rows. Its model is a weight vector.
 *
 * @example
 * await trainClassifier(x, y, { solver: linearSolver(), loss: "squared-hinge" });
 */
export const linearSolver = defineSolver<LinearSolverOptions>({
  name: "linear",
  description: "Dual coordinate descent, as in LIBLINEAR; for the linear kernel on many rows.",
  capabilities: {
    formulations: ["c-svc", "epsilon-svr"],
    losses: ["hinge", "squared-hinge"],
    biases: ["penalised", "none"],
    kernels: ["linear"],
    exact: true,
    weights: true,
    warmStart: true,
  },
  options: {
    shrinking: {
      description: "Whether to set aside rows that seem to have settled.",
      type: "boolean",
      default: true,
    },
  },

  async solve(problem, context, { shrinking }) {
    const packed = new PackedProblem(problem, context);
    const descent = new Descent(packed, context, shrinking);
    const { stop, gap } = await descent.run();
    return {
      function: packed.toFunction(),
      objective: packed.objective(),
      stop,
      gap,
      iterations: descent.passes,
      counts: { visits: descent.visits },
    };
  },
});

class Descent {
  /** Passes that moved, over the active rows. */
  passes = 0;
  /** Rows looked at, in all passes. */
  visits = 0;

  readonly #packed: PackedProblem;
  readonly #context: SolverContext;
  readonly #isShrinking: boolean;
  readonly #everyRow: Int32Array;
  readonly #visitCost: number;
  #active: Int32Array;

  constructor(packed: PackedProblem, context: SolverContext, isShrinking: boolean) {
    const { order, dual } = packed;
    this.#packed = packed;
    this.#context = context;
    this.#isShrinking = isShrinking;
    this.#everyRow = range(order.length);
    this.#visitCost = COST.rowVisit + (COST.pickedValue * dual.entries.length) / order.length;
    this.#active = order;
  }

  async run(): Promise<{ stop: StopReason; gap: number }> {
    const { tolerance } = this.#context;
    this.#active.set(this.#everyRow);
    let gap = this.#packed.isFromZero ? this.#packed.gapAtZero() : await this.#measure(Infinity);
    let objective = Infinity;
    let near: Int32Array | undefined;
    while (gap > tolerance) {
      if (this.#isAtLimit) return { stop: "max-iterations", gap };
      const before = { gap, objective };
      const seen = await (near ? this.#settle(near, gap) : this.#descend(gap));
      gap = await this.#measure(NEAR_FACTOR * seen);
      near = this.#active.slice();
      objective = this.#packed.objective();
      if (gap === before.gap && objective === before.objective) return { stop: "stalled", gap };
    }
    return { stop: "converged", gap };
  }

  get #isAtLimit(): boolean {
    const { maxIterations } = this.#context;
    if (maxIterations !== undefined) return this.passes >= maxIterations;
    const work = this.passes * COST.step + this.visits * this.#visitCost;
    const fullPasses = work / (COST.step + this.#everyRow.length * this.#visitCost);
    return fullPasses >= (work < MAX_WORK ? MOST_FULL_PASSES : LEAST_FULL_PASSES);
  }

  /** Descends, with checks of only the rows near the margin while all that costs less than a full pass. */
  async #settle(near: Int32Array, gap: number): Promise<number> {
    const lastVisit = this.visits + this.#everyRow.length;
    let seen = await this.#descend(gap);
    while (this.visits + near.length < lastVisit && !this.#isAtLimit) {
      const nearGap = await this.#measure(seen, near);
      if (nearGap <= this.#context.tolerance) break;
      seen = await this.#descend(nearGap);
    }
    return seen;
  }

  /** The gap over some rows. Those that are not held still, judged by the violation `limit`, are active again. */
  #measure(limit: number, rows = this.#everyRow): Promise<number> {
    this.#active = this.#packed.order.subarray(0, rows.length);
    this.#active.set(rows);
    return this.#pass(limit, false);
  }

  /** Works on the active rows until it is time to check them all, and returns the last violation. */
  async #descend(gap: number): Promise<number> {
    const { tolerance, random, progress } = this.#context;
    const coefficients = (): Float64Array => this.#packed.coefficients();
    const goal = Math.max(tolerance, RESTORE_GAP_SHARE * gap);
    const lastVisit = this.visits + RESTORE_AFTER_FULL_PASSES * this.#everyRow.length;
    let seen = gap;
    do {
      progress({ iterations: this.passes, gap: seen, coefficients });
      random.shuffle(this.#active);
      seen = await this.#pass(seen, true);
      this.passes++;
    } while (seen > goal && this.visits < lastVisit && !this.#isAtLimit);
    return seen;
  }

  /** Sweeps the active rows, in pieces between which timers can run. Returns the largest violation. */
  async #pass(limit: number, shouldMove: boolean): Promise<number> {
    const { workspace, dual } = this.#packed;
    const order = this.#active;
    const size = Math.ceil(WORK_PER_PIECE / this.#visitCost);
    const margin = this.#isShrinking ? SHRINKING_SHARE * limit : Infinity;
    let kept = 0;
    let violation = 0;
    for (let first = 0; first < order.length; first += size) {
      const piece = order.subarray(first, first + size);
      const found = workspace.coordinates.sweep(dual, piece, margin, shouldMove);
      order.copyWithin(kept, first, first + found.kept);
      kept += found.kept;
      violation = Math.max(violation, found.violation);
      await this.#context.pace(COST.step + piece.length * this.#visitCost);
    }
    this.visits += order.length;
    this.#active = order.subarray(0, kept);
    return violation;
  }
}
