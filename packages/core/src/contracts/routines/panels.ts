import type { FloatArray } from "../../base/matrix.ts";

/** How many vectors lie side by side in a panel. */
export const PANEL_ROWS = 16;

/**
 * Vectors that can be overwritten one at a time. A feature of vector `i` lies at
 * `floor(i / 16) * stride + i % 16`, plus the place of that feature's line.
 */
export interface Panels {
  /** The values. Sums of their products are float64 whatever their width. */
  readonly values: FloatArray;
  /** The distance between panels. */
  readonly stride: number;
  /** What each vector adds to its measure by itself. */
  readonly offsets: Float64Array;
  /** For each panel, the time at which it last changed. */
  readonly stamps: Float64Array;
}

/** One row, prepared for comparison with panels. */
export interface PanelQuery {
  /** The place of the line of each feature that it lists. */
  readonly lines: Int32Array;
  /** What each of those features is multiplied by. */
  readonly factors: Float64Array;
  /** How many features it lists. */
  count: number;
  /** What it adds to every measure by itself. */
  offset: number;
  /** If positive, a measure `m` is replaced by `exp(-gamma max(m, 0))`. */
  gamma: number;
}

/** Kernel values against a set of vectors that keeps changing. */
export interface PanelRoutines {
  /**
   * Sets `out[i]` to the two offsets plus the query's product with vector `i`, in those of the first
   * `count` panels that have changed after the time `since`. Returns how many panels those were.
   */
  refresh(
    panels: Panels,
    count: number,
    since: number,
    query: PanelQuery,
    out: Float64Array,
  ): number;
  /**
   * Screens the partners for a merge of two Gaussian terms, of which one has the coefficient `own`. With
   * `c = coefficients[i]` and their kernel value `k = values[i]`, it sets `out[i]` to
   * `(own c (1 - k) / (own + c))² (1 + k)`, or to infinity unless `own c > 0`. Default: a plain loop.
   */
  boundMerges?(
    own: number,
    coefficients: Float64Array,
    values: Float64Array,
    out: Float64Array,
  ): void;
  /** The first position of the least absolute value, of one or more values that are not NaN. Default: a plain loop. */
  smallest?(values: Float64Array): number;
}
