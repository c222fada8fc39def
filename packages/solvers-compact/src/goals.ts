/** What one output should be at one row: anywhere from `low` to `high`. */
export interface Goal {
  readonly output: number;
  readonly low: number;
  readonly high: number;
  /** The price of the squared distance from that range. */
  readonly weight: number;
}

/**
 * The goals of all rows, row after row. A range says all that the method needs of a task: a label
 * is the range beyond the margin, and a regression target is its tube.
 */
export interface Goals {
  readonly outputs: number;
  /** Where each row's goals begin, and then where the last end. */
  readonly starts: Int32Array;
  readonly output: Int32Array;
  readonly low: Float32Array;
  readonly high: Float32Array;
  readonly weight: Float64Array;
}

/** Lays out the goals that `list` names, in any order. It is called twice. */
export function collectGoals(
  rows: number,
  outputs: number,
  list: (add: (row: number, goal: Goal) => void) => void,
): Goals {
  const starts = new Int32Array(rows + 1);
  list((row) => starts[row + 1]++);
  for (let row = 0; row < rows; row++) starts[row + 1] += starts[row];
  const count = starts[rows];
  const goals = {
    outputs,
    starts,
    output: new Int32Array(count),
    low: new Float32Array(count),
    high: new Float32Array(count),
    weight: new Float64Array(count),
  };
  const next = starts.slice();
  list((row, { output, low, high, weight }) => {
    const at = next[row]++;
    goals.output[at] = output;
    goals.low[at] = low;
    goals.high[at] = high;
    goals.weight[at] = weight;
  });
  return goals;
}

/** How far a value lies above the range of goal number `at`: negative below it, and 0 within. */
export function missOf({ low, high }: Goals, at: number, value: number): number {
  if (value < low[at]) return value - low[at];
  return value > high[at] ? value - high[at] : 0;
}

const ABOVE = [1, Infinity] as const;
const BELOW = [-Infinity, -1] as const;

/** The range for a label of +1 or -1. */
export function beyondMargin(label: number): readonly [low: number, high: number] {
  return label > 0 ? ABOVE : BELOW;
}
