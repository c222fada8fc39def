import type { FloatArray } from "../data/matrix.ts";
import type { Variables } from "./selection.ts";
import { MIN_CURVATURE } from "./subproblem.ts";

/**
 * How a pair is rated. With `V` the difference of its scores, `c` its curvature, and `L` the step
 * `V / c` cut short by the box:
 * - `unclipped`: `V² / 2c`, the fall in the objective if the box allowed the whole step.
 * - `linear`: `L V`, the first-order estimate of the fall.
 * - `exact`: `L V - c L² / 2`, the fall itself.
 */
export type GainRule = "unclipped" | "linear" | "exact";

/** One variable of a pair, with the parts of the quadratic term that rate its partners. */
interface Pivot {
  /** Its position. */
  readonly position: number;
  /** Its row. */
  readonly row: FloatArray;
  /** The diagonal. */
  readonly diagonal: Float64Array;
}

/** The result of a scan for a partner. */
interface Partner {
  /** Its position, or -1 if no pair gains anything. */
  readonly position: number;
  /** The pair's rating, or 0. */
  readonly gain: number;
}

/** The scan that pair policies spend their time in. */
export interface PairRoutines {
  /**
   * The best partner for the pivot in its group, the positions from `start` up to `end`. The
   * variable with the higher score is to rise and the other to fall, and both need room to do so.
   * Ties go to the lowest position.
   */
  bestPartner(
    variables: Variables,
    within: { readonly start: number; readonly end: number },
    pivot: Pivot,
    rule: GainRule,
  ): Partner;
}

function gainOf(rule: GainRule, violation: number, curvature: number, room: number): number {
  const ideal = violation / curvature;
  const step = rule === "unclipped" && room > 0 ? ideal : Math.min(ideal, room);
  return step * (rule === "linear" ? violation : violation - (curvature * step) / 2);
}

/** The reference for {@link PairRoutines}. */
export const pairRoutines: PairRoutines = {
  bestPartner({ score, value, lower, upper }, { start, end }, pivot, rule) {
    const { position: i, row, diagonal } = pivot;
    let best: Partner = { position: -1, gain: 0 };
    for (let j = start; j < end; j++) {
      const rising = score[i] > score[j] ? i : j;
      const falling = i + j - rising;
      const room = Math.min(upper[rising] - value[rising], value[falling] - lower[falling]);
      const curvature = Math.max(diagonal[i] + diagonal[j] - 2 * row[j], MIN_CURVATURE);
      const gain = gainOf(rule, score[rising] - score[falling], curvature, room);
      if (gain > best.gain) best = { position: j, gain };
    }
    return best;
  },
};
