/**
 * Variables of a dual problem, each in a box. A variable's score is minus the slope of the
 * objective, so one with a high score wants to rise and one with a low score wants to fall.
 */
export interface Variables {
  /** Minus the gradient. */
  readonly score: Float64Array;
  /** The current values. */
  readonly value: Float64Array;
  /** The least value of each. */
  readonly lower: Float64Array;
  /** The greatest value of each. */
  readonly upper: Float64Array;
}

/** The variables from position `start` up to `end`, as views. */
export function sliceVariables(variables: Variables, start: number, end: number): Variables {
  return {
    score: variables.score.subarray(start, end),
    value: variables.value.subarray(start, end),
    lower: variables.lower.subarray(start, end),
    upper: variables.upper.subarray(start, end),
  };
}

/** Which way a variable is to move: 1 is up and -1 is down. */
export type Direction = 1 | -1;

/** Scans for the variables that most want to move. */
export interface SelectionRoutines {
  /** The highest score that can rise (1) or the lowest that can fall (-1); infinite if none can. */
  extreme(variables: Variables, direction: Direction): number;
  /**
   * Fills `out` with the positions of the variables that can move in `direction` and whose scores
   * lie furthest that way, beyond `limit`. The best comes first, and ties go to the lowest position.
   * Returns how many there are.
   */
  top(variables: Variables, direction: Direction, limit: number, out: Int32Array): number;
}

function canMove({ value, lower, upper }: Variables, direction: Direction, i: number): boolean {
  return direction > 0 ? value[i] < upper[i] : value[i] > lower[i];
}

/** The reference for {@link SelectionRoutines}. */
export const selectionRoutines: SelectionRoutines = {
  extreme(variables, direction) {
    let best = -Infinity;
    for (let i = 0; i < variables.score.length; i++) {
      if (canMove(variables, direction, i)) best = Math.max(best, direction * variables.score[i]);
    }
    return direction * best;
  },

  top(variables, direction, limit, out) {
    const { score } = variables;
    const candidates: number[] = [];
    for (let i = 0; i < score.length; i++) {
      if (direction * score[i] > direction * limit && canMove(variables, direction, i)) {
        candidates.push(i);
      }
    }
    const best = candidates.sort((a, b) => direction * (score[b] - score[a])).slice(0, out.length);
    out.set(best);
    return best.length;
  },
};
