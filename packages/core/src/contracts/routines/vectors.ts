import type { FloatArray } from "../../base/matrix.ts";

/** Whole-vector loops. Sums are float64 whatever the width of the kernel values. */
export interface VectorRoutines {
  /** `sum x[i] * y[i]` over the length of `y`. */
  dot(x: FloatArray, y: Float64Array): number;
  /** `y[i] += factor * x[i]` over the length of `y`. */
  addScaled(factor: number, x: FloatArray, y: Float64Array): void;
  /** `y[i] += sum_c factors[c] * values[starts[c] + i]`: several stored rows in one pass over `y`. */
  addRows(values: FloatArray, starts: Int32Array, factors: Float64Array, y: Float64Array): void;
  /** `y[r] += sum_c factors[c] * values[starts[r] + positions[c]]`: a few columns of stored rows. Default: a plain loop. */
  addColumns?(
    values: FloatArray,
    starts: Int32Array,
    positions: Int32Array,
    factors: Float64Array,
    y: Float64Array,
  ): void;
  /**
   * `out[rows[2r + 1] + columns[2c + 1]] = values[rows[2r] + columns[2c]]`: moves the values where some
   * rows and columns cross. Each list holds pairs of an offset to read at and one to write at.
   * Default: a plain loop.
   */
  copyBlock?(values: FloatArray, rows: Int32Array, columns: Int32Array, out: FloatArray): void;
  /** `out[i] = values[positions[i]]`, for arrays of one width. `out` may begin at or before `values`. */
  gather(values: FloatArray, positions: Int32Array, out: FloatArray): void;
  /** `out[c * stride + i] = values[starts[c] + positions[i]]`, for each start that is not negative. */
  gatherRows(
    values: FloatArray,
    starts: Int32Array,
    positions: Int32Array,
    out: FloatArray,
    stride: number,
  ): void;
}
