import type { FloatArray } from "../data/matrix.ts";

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
}

/** The reference for {@link PanelRoutines}. */
export const panelRoutines: PanelRoutines = {
  refresh({ values, stride, offsets, stamps }, count, since, query, out) {
    let refreshed = 0;
    for (let panel = 0; panel < count; panel++) {
      if (stamps[panel] <= since) continue;
      refreshed++;
      for (let lane = 0; lane < PANEL_ROWS; lane++) {
        const i = panel * PANEL_ROWS + lane;
        const first = panel * stride + lane;
        let measure = offsets[i] + query.offset;
        for (let c = 0; c < query.count; c++) {
          measure += query.factors[c] * values[first + query.lines[c]];
        }
        out[i] = query.gamma > 0 ? Math.exp(-query.gamma * Math.max(measure, 0)) : measure;
      }
    }
    return refreshed;
  },
};
