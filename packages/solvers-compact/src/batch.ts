// The kernel values of some rows with the vectors, and the outputs that follow from them. Vectors run
// along the lanes of every matrix here, so each is `width` wide: their number, rounded up to 8.

import type { Awaitable, FloatArray, SolverContext } from "@maxmargin/core";
import {
  type BatchRoutines,
  batchRoutines,
  COST,
  room,
  type WorkArrays,
} from "@maxmargin/core/kit";

/** How many rows make one step. */
export const BATCH_ROWS = 256;

/** What the method computes with. */
export type Host = Pick<SolverContext, "workspace" | "pace">;

/** A model's vectors, as a source of kernel values. */
export interface Vectors {
  /** The rough nanoseconds for the values of one row. */
  readonly cost: number;
  /** Writes the values of these rows of the problem to the batch. */
  compare(rows: Int32Array): Awaitable<void>;
  /** The same for the vectors themselves, from `first` up to `end`. */
  compareOwn(first: number, end: number): Awaitable<void>;
}

export function roundUpTo8(count: number): number {
  return Math.ceil(count / 8) * 8;
}

function arraysFor(vectors: number, outputs: number) {
  const width = roundUpTo8(vectors);
  return {
    vectors,
    outputs,
    values: room.values("float32", BATCH_ROWS * width),
    coefficients: room.values("float32", outputs * width),
    sums: room.values("float32", outputs * BATCH_ROWS),
    misses: room.values("float32", outputs * BATCH_ROWS),
    gradient: room.values("float32", outputs * width),
  };
}

export class Batch {
  static readonly arrays = arraysFor;

  readonly vectors: number;
  readonly outputs: number;
  readonly width: number;
  readonly routines: BatchRoutines;
  /** A line of kernel values for each row. */
  readonly values: FloatArray;
  /** A line of coefficients for each output. */
  readonly coefficients: FloatArray;
  /** The loss's slope in each output at each row: `BATCH_ROWS` numbers for each output. */
  readonly misses: FloatArray;
  /** The rough nanoseconds that one product with the coefficients takes for each row. */
  readonly cost: number;

  readonly #arrays: WorkArrays<typeof arraysFor>;

  constructor(arrays: WorkArrays<typeof arraysFor>) {
    this.#arrays = arrays;
    this.vectors = arrays.vectors;
    this.outputs = arrays.outputs;
    this.width = roundUpTo8(arrays.vectors);
    this.routines = arrays.workspace.batches ?? batchRoutines;
    this.values = arrays.values.fill(0);
    this.coefficients = arrays.coefficients.fill(0);
    this.misses = arrays.misses.fill(0);
    this.cost = this.priceOf(Math.max(4, this.outputs) * this.width) + COST.pass * this.outputs;
  }

  /** The rough nanoseconds of so many multiply-adds in a product. */
  priceOf(multiplyAdds: number): number {
    return multiplyAdds * (this.routines === batchRoutines ? COST.pass / 3 : COST.batchProduct);
  }

  /** The outputs of the first rows without their biases. Output `o` of row `r` is at `o * stride + r`. */
  sum(rows: number): { sums: FloatArray; stride: number } {
    const stride = roundUpTo8(rows);
    const { sums } = this.#arrays;
    const values = this.values.subarray(0, stride * this.width);
    this.routines.dotRows(values, this.coefficients, this.width, sums);
    return { sums, stride };
  }

  /** The loss's slope in each coefficient, from the misses of the first rows. */
  coefficientSlopes(rows: number): FloatArray {
    const { gradient } = this.#arrays;
    const misses = { values: this.misses, rows: this.outputs, rowStep: BATCH_ROWS, columnStep: 1 };
    this.routines.multiply(
      misses,
      this.values.subarray(0, rows * this.width),
      this.width,
      gradient,
    );
    return gradient;
  }

  /** Writes the loss's slope in each kernel value of the first rows. */
  valueSlopes(rows: number, out: FloatArray): void {
    const misses = { values: this.misses, rows, rowStep: 1, columnStep: BATCH_ROWS };
    this.routines.multiply(misses, this.coefficients, this.width, out);
  }
}

/** Cuts a list of rows into batches. */
export function* batchesOf(rows: Int32Array): Generator<Int32Array> {
  for (let first = 0; first < rows.length; first += BATCH_ROWS)
    yield rows.subarray(first, first + BATCH_ROWS);
}
