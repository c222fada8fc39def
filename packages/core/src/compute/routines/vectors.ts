import type { FloatArray } from "../../base/matrix.ts";
import type { VectorRoutines } from "../../contracts/routines/vectors.ts";

function addScaled(factor: number, x: FloatArray, y: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

function gather(values: FloatArray, positions: Int32Array, out: FloatArray): void {
  for (let i = 0; i < positions.length; i++) out[i] = values[positions[i]];
}

/** The reference for {@link VectorRoutines}. */
export const vectorRoutines: Required<VectorRoutines> = {
  dot(x, y) {
    let total = 0;
    for (let i = 0; i < y.length; i++) total += x[i] * y[i];
    return total;
  },
  addScaled,
  addRows(values, starts, factors, y) {
    for (let c = 0; c < starts.length; c++) addScaled(factors[c], values.subarray(starts[c]), y);
  },
  addColumns(values, starts, positions, factors, y) {
    for (let r = 0; r < starts.length; r++) {
      for (let c = 0; c < positions.length; c++)
        y[r] += factors[c] * values[starts[r] + positions[c]];
    }
  },
  copyBlock(values, rows, columns, out) {
    for (let r = 0; r < rows.length; r += 2) {
      for (let c = 0; c < columns.length; c += 2)
        out[rows[r + 1] + columns[c + 1]] = values[rows[r] + columns[c]];
    }
  },
  gather,
  gatherRows(values, starts, positions, out, stride) {
    starts.forEach((start, c) => {
      if (start >= 0) gather(values.subarray(start), positions, out.subarray(c * stride));
    });
  },
};
