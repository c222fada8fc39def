import type { Matrix, Points, ProgramMeasure } from "@maxmargin/core";
import { columnOf, profileOf, rowStart } from "@maxmargin/core/kit";
import { denseShader } from "../shaders/dense.ts";
import { padded, TILE } from "../shaders/prelude.ts";
import { FORMULA_WORK, type Layout, unmatched } from "./layout.ts";

// Up to this width, or down to this share of non-zeros, written-out zeros are affordable.
const NARROW_WIDTH = 64;
const MIN_DENSITY = 1 / 16;

// One step multiplies, and the rest fills the slabs.
const STEPS_PER_FEATURE = 1.5;

/** Whether panels suit a matrix, however the CPU stores it. */
export function isDense(matrix: Matrix): boolean {
  return matrix.cols <= NARROW_WIDTH || profileOf(matrix).meanNonZeros >= MIN_DENSITY * matrix.cols;
}

/**
 * Panels of 64 points, stored feature by feature. After the `width` features come two more lines:
 * what each point's features beyond the width add to its measures, and its squared norm.
 */
export function denseLayout(measure: ProgramMeasure, width: number): Layout {
  function panels({ matrix, indices }: Points): Float32Array<ArrayBuffer> {
    const words = new Float32Array(padded(indices.length) * (width + 2));
    indices.forEach((row, point) => {
      const lane = point % TILE;
      const first = (point - lane) * (width + 2) + lane;
      const start = rowStart(matrix, row);
      const end = rowStart(matrix, row + 1);
      let beyond = 0;
      let squaredNorm = 0;
      for (let entry = start; entry < end; entry++) {
        const feature = columnOf(matrix, entry, start);
        squaredNorm += matrix.data[entry] ** 2;
        if (feature < width) words[first + feature * TILE] = matrix.data[entry];
        else beyond += unmatched(measure, matrix.data[entry]);
      }
      words[first + width * TILE] = beyond;
      words[first + (width + 1) * TILE] = squaredNorm;
    });
    return words;
  }

  return {
    width,
    work: width + FORMULA_WORK,
    tile: TILE,
    steps: () => STEPS_PER_FEATURE * width + TILE,
    shader: (mode) => denseShader(measure, mode),
    bytes: ({ indices }) => 4 * padded(indices.length) * (width + 2),
    rows: panels,
    columns: panels,
  };
}
