// Rows go into a batch as float32, with each feature in units of its own spread.

import type { FloatArray, Points } from "@maxmargin/core";
import { columnOf, rowStart } from "@maxmargin/core/kit";
import { BATCH_ROWS } from "./batch.ts";

/** How features are restated for float32: a feature `x` becomes `(x - centre) / unit`. */
export interface Units {
  readonly centres: Float64Array;
  /** The standard deviation of each feature, and 0 for one that is constant. */
  readonly spreads: Float64Array;
  /** The same, but never 0. */
  readonly units: Float64Array;
}

/** The mean and the spread of each feature. A dot product depends on the origin, so it keeps that. */
export function unitsOf({ matrix, indices }: Points, mayCentre: boolean): Units {
  const means = new Float64Array(matrix.cols);
  const squares = new Float64Array(matrix.cols);
  const stored = new Float64Array(matrix.cols);

  function eachValue(visit: (column: number, value: number) => void): void {
    for (const row of indices) {
      const start = rowStart(matrix, row);
      const end = rowStart(matrix, row + 1);
      for (let entry = start; entry < end; entry++) {
        if (matrix.data[entry] !== 0) visit(columnOf(matrix, entry, start), matrix.data[entry]);
      }
    }
  }

  eachValue((column, value) => {
    means[column] += value / indices.length;
    stored[column]++;
  });
  eachValue((column, value) => {
    squares[column] += (value - means[column]) ** 2;
  });
  const spreads = squares.map((total, column) => {
    const ofZeros = (indices.length - stored[column]) * means[column] ** 2;
    const spread = Math.sqrt((total + ofZeros) / indices.length);
    // The mean of a constant feature is off by its rounding.
    return spread > 1e-10 * Math.abs(means[column]) ? spread : 0;
  });
  const units = spreads.map((spread, column) => spread || Math.abs(means[column]) || 1);
  return { centres: mayCentre ? means : means.fill(0), spreads, units };
}

/** Copies rows to lines of `stride` values: the features, and then a 1. */
export class Stager {
  readonly #points: Points;
  readonly #stride: number;
  readonly #centres: Float64Array;
  readonly #inverses: Float64Array;
  /** A batch of rows that are all zero. */
  readonly #blank: Float32Array;

  constructor(points: Points, { centres, units }: Units, stride: number) {
    this.#points = points;
    this.#stride = stride;
    this.#centres = centres;
    this.#inverses = units.map((unit) => 1 / unit);
    this.#blank = new Float32Array(BATCH_ROWS * stride);
    const line = [...centres.map((centre, column) => -centre * this.#inverses[column]), 1];
    for (let r = 0; r < BATCH_ROWS; r++) this.#blank.set(line, r * stride);
  }

  stage(rows: Int32Array, out: FloatArray): void {
    const { matrix, indices } = this.#points;
    const { data } = matrix;
    const columns = matrix.layout === "sparse" ? matrix.indices : undefined;
    const [centres, inverses] = [this.#centres, this.#inverses];
    out.set(this.#blank.subarray(0, rows.length * this.#stride));
    for (let r = 0, line = 0; r < rows.length; r++, line += this.#stride) {
      const start = rowStart(matrix, indices[rows[r]]);
      const end = rowStart(matrix, indices[rows[r]] + 1);
      for (let entry = start; entry < end; entry++) {
        const column = columns ? columns[entry] : entry - start;
        out[line + column] = (data[entry] - centres[column]) * inverses[column];
      }
    }
  }
}
