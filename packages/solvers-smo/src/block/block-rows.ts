// The rows of a working set's kernel block. Most of its variables never move, so a row is computed
// only once its variable is among the worst violators. Until then the inner solver keeps that
// variable's score up to date, and leaves its value alone.

import type { Group, Variables } from "@maxmargin/core";
import { room, type Subproblem, sliceVariables, type WorkArrays } from "@maxmargin/core/kit";
import type { RowSource } from "../state/active-rows.ts";

const ABSENT = -1;
const DIRECTIONS = [1, -1] as const;
// A batch of rows is about as much work, in nanoseconds, as a return to the inner solver. Its size
// grows with the rows so far, so that a working set in which everything moves takes few batches.
const BATCH_WORK = 40_000;
const MIN_BATCH = 16;
const BATCH_GROWTH = 0.15;

function arraysFor(capacity: number) {
  const { value, lower, upper } = room.variables(capacity);
  const cells = capacity * strideFor(capacity);
  return {
    starts: room.int32(capacity),
    batch: room.int32(capacity),
    // A box around 0 for each variable, open in the directions in which an absent one could move.
    absent: { value, lower, upper },
    blocks: { float32: room.values("float32", cells), float64: room.values("float64", cells) },
  };
}

export class BlockRows {
  static readonly arrays = arraysFor;

  /** How many rows are present. */
  count = 0;

  readonly #arrays: WorkArrays<typeof arraysFor>;

  constructor(arrays: WorkArrays<typeof arraysFor>) {
    this.#arrays = arrays;
  }

  /** Lets a device start on the next block. Its values overwrite the present one when they arrive. */
  async start(source: RowSource, size: number): Promise<void> {
    await source.start?.(this.#arrays.blocks[source.precision], strideFor(size));
  }

  /** Begins the block of these variables, with the rows of those that are free. */
  async begin(
    { value, lower, upper }: Variables,
    source: RowSource,
  ): Promise<Required<Pick<Subproblem, "matrix" | "stride" | "starts">>> {
    const size = value.length;
    const absent = this.#arrays.absent;
    let free = 0;
    for (let k = 0; k < size; k++) {
      absent.lower[k] = value[k] > lower[k] ? -1 : 0;
      absent.upper[k] = value[k] < upper[k] ? 1 : 0;
      if (value[k] > lower[k] && value[k] < upper[k]) this.#arrays.batch[free++] = k;
    }
    this.count = 0;
    const starts = this.#arrays.starts.subarray(0, size).fill(ABSENT);
    if (free + batchSize(size, free, source) >= size) {
      for (free = 0; free < size; free++) this.#arrays.batch[free] = free;
    }
    await this.#load(free, size, source);
    return { matrix: this.#arrays.blocks[source.precision], stride: strideFor(size), starts };
  }

  /** Adds the rows of the absent variables that most want to move, and returns how many. */
  async admit(
    { score, groups: sums }: Subproblem,
    groups: readonly Group[],
    source: RowSource,
  ): Promise<number> {
    const size = score.length;
    const share = Math.ceil(batchSize(size, this.count, source) / (2 * groups.length));
    let count = 0;
    for (const { start, end, highest, lowest } of groups) {
      const absent = sliceVariables({ ...this.#arrays.absent, score }, start, end);
      const level = sums > 0 ? (highest + lowest) / 2 : 0;
      for (const direction of DIRECTIONS) {
        const best = this.#arrays.batch.subarray(count, count + share);
        const found =
          best.length && this.#arrays.workspace.selection.top(absent, direction, level, best);
        for (let k = 0; k < found; k++) this.#arrays.batch[count++] += start;
      }
    }
    await this.#load(count, size, source);
    return count;
  }

  async #load(count: number, size: number, source: RowSource): Promise<void> {
    if (count === 0) return;
    const stride = strideFor(size);
    const first = this.count * stride;
    const places = this.#arrays.batch.subarray(0, count);
    for (let k = 0; k < count; k++) {
      this.#arrays.starts[places[k]] = first + k * stride;
      this.#arrays.absent.lower[places[k]] = 0;
      this.#arrays.absent.upper[places[k]] = 0;
    }
    this.count += count;
    await source.fill(places, this.#arrays.blocks[source.precision].subarray(first), stride);
  }
}

/** The distance between rows. A backend makes 32 values at a time, and can hand those over whole. */
export function strideFor(size: number): number {
  return Math.ceil(size / 32) * 32;
}

// A backend takes rows four at a time, and half of a batch goes to each direction.
function batchSize(size: number, present: number, { cost }: RowSource): number {
  const rows = Math.max(MIN_BATCH, BATCH_WORK / (size * cost), BATCH_GROWTH * present);
  return Math.ceil(rows / 8) * 8;
}
