// The state that the nearest-point methods share: a point z = sum a_i y_i phi_i, with 0 <= a <= cap
// and a summing to 1 in each hull. With two hulls z joins a point of each class; with one it lies
// in the hull of all the signed points. Either way the task is to make W = |z|² = a'Qa least.

import { type Direction, sliceVariables, type Variables } from "@maxmargin/core";
import type { Gram } from "./gram.ts";
import { kernelFailure } from "./kernel-store.ts";

/** A run of points whose weights sum to 1. Its arrays are views of the whole state. */
export interface Hull extends Variables {
  /** The number of its first point. */
  readonly start: number;
}

/** Weight that moved from one point to another. */
export interface Transfer {
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** A weight for each point, with `score = pull - Q value` kept up to date. */
export class HullPoint implements Variables {
  /** The workspace bytes that it takes for each point. */
  static readonly BYTES = 40;

  readonly score: Float64Array;
  readonly value: Float64Array;
  readonly lower: Float64Array;
  /** The caps. They start out infinite. */
  readonly upper: Float64Array;
  readonly hulls: readonly Hull[];
  /** The inner products. Call `refresh` after changing them. */
  gram: Gram;
  /** A linear term, with which the objective is `a'Qa - 2 pull'a`. Call `refresh` after changing it. */
  pull: Float64Array | undefined;
  readonly #best: Int32Array;

  constructor(gram: Gram, hulls: 1 | 2) {
    const { store } = gram;
    this.gram = gram;
    this.score = store.vector();
    this.value = store.vector();
    this.lower = store.vector();
    this.upper = store.vector().fill(Infinity);
    this.#best = store.workspace.int32(1);
    const edges = hulls === 1 ? [0, store.size] : [0, store.split, store.size];
    this.hulls = edges
      .slice(1)
      .map((end, h) => ({ ...sliceVariables(this, edges[h], end), start: edges[h] }));
  }

  /** `W = a'Qa`, where there is no `pull`. */
  squaredLength(): number {
    const squared = -this.gram.store.workspace.vectors.dot(this.score, this.value);
    if (!Number.isFinite(squared)) throw kernelFailure();
    return squared;
  }

  /** The points that have weight. */
  support(): number[] {
    const points: number[] = [];
    for (let i = 0; i < this.value.length; i++) {
      if (this.value[i] > 0) points.push(i);
    }
    return points;
  }

  /** Computes the scores afresh from the weights. */
  refresh(): Promise<void> {
    const support = this.support();
    if (this.pull) this.score.set(this.pull);
    else this.score.fill(0);
    const factors = support.map((point) => -this.value[point]);
    return this.gram.add(support, factors, this.score);
  }

  /** The point of a hull that most wants to gain weight (1) or lose it (-1), or -1 if none can. */
  keenest(hull: Hull, direction: Direction): number {
    const { selection } = this.gram.store.workspace;
    const found = selection.top(hull, direction, -direction * Infinity, this.#best);
    return found === 0 ? -1 : hull.start + this.#best[0];
  }

  /** How far a hull is from the optimality conditions: the spread of its most violating pair. */
  violation(hull: Hull): number {
    const { selection } = this.gram.store.workspace;
    return Math.max(0, selection.extreme(hull, 1) - selection.extreme(hull, -1));
  }

  /** The hull with the larger violation. */
  worstHull(): Hull {
    const [first, second] = this.hulls;
    return second && this.violation(second) > this.violation(first) ? second : first;
  }

  /**
   * The step of Mitchell, Dem'yanov and Malozemov (MDM): the best transfer of weight between the
   * most violating pair of a hull. It returns nothing if only rounding is left to gain.
   */
  async transfer(hull: Hull): Promise<Transfer | undefined> {
    const { gram, score, value, upper } = this;
    const to = this.keenest(hull, 1);
    const from = this.keenest(hull, -1);
    if (to < 0 || from < 0 || score[to] - score[from] <= gram.noise) return undefined;
    const curvature = gram.diagonal[from] + gram.diagonal[to] - 2 * (await gram.entry(from, to));
    const room = upper[to] - value[to];
    const wanted = (score[to] - score[from]) / Math.max(curvature, 0);
    const amount = Math.min(wanted, value[from], room);
    value[from] -= amount;
    value[to] = amount === room ? upper[to] : value[to] + amount;
    await gram.add([from, to], [amount, -amount], score);
    return { from, to, amount };
  }
}
