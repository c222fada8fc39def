import type { FloatArray } from "../data/matrix.ts";

/**
 * Where each of a coordinate's numbers lies in its record. A record fills one cache line, since
 * coordinates are visited in random order. The row's entries lie from `start` up to `end`, and
 * `curvature` is its squared length, with the constant feature, plus `ridge`; it must be positive.
 */
export const COORDINATE = {
  /** The row's signed coefficient. */
  value: 0,
  /** Its least value. */
  lower: 1,
  /** Its greatest value. */
  upper: 2,
  /** Its linear term. */
  target: 3,
  /** What the squared hinge adds to the diagonal. */
  ridge: 4,
  /** Its entry on the diagonal. */
  curvature: 5,
  /** The row's first entry. */
  start: 6,
  /** One past the row's last entry. */
  end: 7,
  /** The length of a record. */
  size: 8,
} as const;

/**
 * The dual of a linear machine without a fixed sum, with `w = sum_i value_i row_i` kept beside it:
 * minimise `|w|² / 2 + sum_i (ridge_i value_i² / 2 - target_i value_i + epsilon |value_i|)` in a box.
 */
export interface LinearDual {
  /** A record for each row, laid out as {@link COORDINATE} says. */
  readonly records: Float64Array;
  /** The rows' entries. */
  readonly entries: FloatArray;
  /** The column of each entry. Without it, every row lists every column. */
  readonly columns: Int32Array | undefined;
  /** `w`. Its last element is the weight of the constant feature. */
  readonly weights: Float64Array;
  /** The value of the constant feature: 1 for a penalised bias, and 0 for none. */
  readonly constant: number;
  /** Half the width of the tube in regression, and else 0. */
  readonly epsilon: number;
}

/** What a sweep found. */
interface Sweep {
  /** How many coordinates stay in play. They are now at the front of the order. */
  readonly kept: number;
  /** The largest violation of the optimality conditions that it met. */
  readonly violation: number;
}

/** Coordinate descent for linear machines. */
export interface CoordinateRoutines {
  /**
   * Visits the coordinates in `order`, and moves each to its own optimum if `shouldMove`. It drops
   * from the order those that are held still, at a bound or at 0, by a slope of more than `limit`.
   */
  sweep(dual: LinearDual, order: Int32Array, limit: number, shouldMove: boolean): Sweep;
}

function scoreOf(dual: LinearDual, record: Float64Array): number {
  const { entries, columns, weights, constant } = dual;
  const start = record[COORDINATE.start];
  let decision = constant * weights[weights.length - 1];
  for (let entry = start; entry < record[COORDINATE.end]; entry++) {
    decision += entries[entry] * weights[columns ? columns[entry] : entry - start];
  }
  return record[COORDINATE.target] - record[COORDINATE.ridge] * record[COORDINATE.value] - decision;
}

function move(dual: LinearDual, record: Float64Array, score: number): void {
  const { entries, columns, weights, constant, epsilon } = dual;
  const [value, lower, upper, , , curvature, start, end] = record;
  const ifPositive = value + (score - epsilon) / curvature;
  const ifNegative = value + (score + epsilon) / curvature;
  const ideal = Math.max(ifPositive, Math.min(ifNegative, 0));
  record[COORDINATE.value] = Math.min(Math.max(ideal, lower), upper);
  const change = record[COORDINATE.value] - value;
  for (let entry = start; entry < end; entry++) {
    weights[columns ? columns[entry] : entry - start] += change * entries[entry];
  }
  weights[weights.length - 1] += change * constant;
}

/** The reference for {@link CoordinateRoutines}. */
export const coordinateRoutines: CoordinateRoutines = {
  sweep(dual, order, limit, shouldMove) {
    const { records, epsilon } = dual;
    let kept = 0;
    let violation = 0;
    for (const row of order) {
      const record = records.subarray(row * COORDINATE.size, (row + 1) * COORDINATE.size);
      const [value, lower, upper] = record;
      const score = scoreOf(dual, record);
      const toRise = value < upper ? score - (value >= 0 ? epsilon : -epsilon) : -Infinity;
      const toFall = value > lower ? -score - (value <= 0 ? epsilon : -epsilon) : -Infinity;
      const urge = Math.max(toRise, toFall);
      if (urge < -limit) continue;
      order[kept++] = row;
      violation = Math.max(violation, urge);
      if (shouldMove && urge > 0) move(dual, record, score);
    }
    return { kept, violation };
  },
};
