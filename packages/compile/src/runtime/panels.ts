import type { Decide, FloatArray, Matrix, Measure } from "@maxmargin/core";
import { TERMS } from "@maxmargin/core/internal";
import { columnOf, rowStart } from "@maxmargin/core/kit";
import type { NumbersType } from "./arrays.ts";

/** A model's vectors, `lanes` at a time and feature by feature, with their kernel. */
export interface PanelModel {
  readonly rows: number;
  readonly cols: number;
  /** A multiple of 4. The last panel is filled up with zeros. */
  readonly lanes: number;
  readonly panels: FloatArray;
  readonly measure: Measure;
  /** The kernel value for a measure. */
  value(measure: number): number;
  /** For a model of one output, each vector's coefficient. The values are then summed at once. */
  readonly coefficients?: Float64Array;
  /** What that sum starts from. */
  readonly bias: number;
}

/** Lays vectors out in panels. */
export function toPanels(matrix: Matrix, lanes: number, Type: NumbersType<FloatArray>): FloatArray {
  const { rows, cols } = matrix;
  const panels = new Type(Math.ceil(rows / lanes) * lanes * cols);
  for (let row = 0; row < rows; row++) {
    const start = rowStart(matrix, row);
    const first = laneStart(row, lanes, cols);
    for (let entry = start, end = rowStart(matrix, row + 1); entry < end; entry++)
      panels[first + lanes * columnOf(matrix, entry, start)] = matrix.data[entry];
  }
  return panels;
}

/** Where feature 0 of a vector lies. */
function laneStart(row: number, lanes: number, cols: number): number {
  return (row - (row % lanes)) * cols + (row % lanes);
}

/** Gives a dense row's kernel value with each vector, or their weighted sum, in plain JavaScript. */
export function plainValues(model: PanelModel): Decide {
  const { rows, cols, lanes, panels, value, coefficients } = model;
  const term = TERMS[model.measure];
  const measures = new Float64Array(rows + lanes);
  return ({ data }, out) => {
    // Four sums at a time do not wait for each other.
    for (let row = 0; row < rows; row += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = laneStart(row, lanes, cols); k < cols; k++, at += lanes) {
        const x = data[k];
        a += term(panels[at], x);
        b += term(panels[at + 1], x);
        c += term(panels[at + 2], x);
        d += term(panels[at + 3], x);
      }
      measures[row] = a;
      measures[row + 1] = b;
      measures[row + 2] = c;
      measures[row + 3] = d;
    }
    let total = model.bias;
    for (let row = 0; row < rows; row++) {
      if (coefficients) total += coefficients[row] * value(measures[row]);
      else out[row] = value(measures[row]);
    }
    if (coefficients) out[0] = total;
  };
}
