import type { FloatArray } from "../../base/matrix.ts";
import type { Formula } from "../kernel.ts";

/** A matrix whose entry `(r, k)` lies at `r * rowStep + k * columnStep`, so that a transpose needs no copy. */
interface Strided {
  /** The entries. */
  readonly values: FloatArray;
  /** How many rows it has. */
  readonly rows: number;
  /** The distance from one row to the next. */
  readonly rowStep: number;
  /** The distance from one column to the next. */
  readonly columnStep: number;
}

/**
 * Dense float32 products, for methods that learn from batches of rows. Every array is float32. A plain
 * matrix is stored row after row, and its `width` is a multiple of 8.
 */
export interface BatchRoutines {
  /** `out = A B`. `B` is all of `b`, and both it and `out` have rows of `width` values. */
  multiply(a: Strided, b: FloatArray, width: number, out: FloatArray): void;
  /** `out[k * n + r]` is the dot product of row `r` of `a` and row `k` of `b`. `a` has `n` rows, a multiple of 4. */
  dotRows(a: FloatArray, b: FloatArray, width: number, out: FloatArray): void;
  /** `out[i] = a[i] * b[i]`, over the length of `out`: a multiple of 8. */
  multiplyEach(a: FloatArray, b: FloatArray, out: FloatArray): void;
  /** Replaces each of a multiple of 8 measures by its kernel value. */
  applyFormula(formula: Formula, values: FloatArray): void;
}
