import type { Matrix, Points, ProgramMeasure } from "@maxmargin/core";
import { columnOf, profileOf, rowStart } from "@maxmargin/core/kit";
import type { Words } from "../session.ts";
import { denseShader } from "../shaders/dense.ts";
import { GATHER_PANELS, LINES_PER_THREAD } from "../shaders/gather.ts";
import { padded, TILE } from "../shaders/prelude.ts";
import { FORMULA_WORK, type Gathering, type Layout, unmatched } from "./layout.ts";

// Up to this width, or down to this share of non-zeros, written-out zeros are affordable.
const NARROW_WIDTH = 64;
const MIN_DENSITY = 1 / 16;

// One step multiplies, and the rest fills the slabs.
const STEPS_PER_FEATURE = 1.5;
// A piece of a page stays in the processor's cache until it has been sent.
const WORDS_PER_PIECE = 2 ** 18;

/** Whether panels suit a matrix, however the CPU stores it. */
export function isDense(matrix: Matrix): boolean {
  return matrix.cols <= NARROW_WIDTH || profileOf(matrix).meanNonZeros >= MIN_DENSITY * matrix.cols;
}

/**
 * A page holds a record for each point: `width` features, what its features beyond the width add to
 * its measures, and its squared norm. Both sides are panels, which hold 64 records line by line.
 */
export function denseLayout(measure: ProgramMeasure, width: number): Layout {
  const lines = width + 2;

  function writeRecord(matrix: Matrix, row: number, record: Float32Array): void {
    const { data } = matrix;
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    if (matrix.layout === "dense" && matrix.cols <= width) record.set(data.subarray(start, end));
    else record[width] = scatter(matrix, start, end, record);
    record[width + 1] = profileOf(matrix).squaredNorms[row];
  }

  /** Writes the entries that lie within the width, and returns what the others add to a measure. */
  function scatter(matrix: Matrix, start: number, end: number, record: Float32Array): number {
    const { data } = matrix;
    let beyond = 0;
    for (let entry = start; entry < end; entry++) {
      const feature = columnOf(matrix, entry, start);
      if (feature < width) record[feature] = data[entry];
      else beyond += unmatched(measure, data[entry]);
    }
    return beyond;
  }

  function* page({ matrix, indices }: Points): Iterable<Words> {
    const perPiece = Math.min(indices.length, Math.ceil(WORDS_PER_PIECE / lines));
    const piece = new Float32Array(perPiece * lines);
    for (let first = 0; first < indices.length; first += perPiece) {
      const rows = indices.subarray(first, first + perPiece);
      piece.fill(0);
      rows.forEach((row, at) => {
        writeRecord(matrix, row, piece.subarray(at * lines, (at + 1) * lines));
      });
      yield piece.subarray(0, rows.length * lines);
    }
  }

  const panels: Gathering = {
    shader: GATHER_PANELS,
    needsZeros: false,
    bytes: ({ indices }) => 4 * padded(indices.length) * lines,
    groups: (count) => [padded(count) / TILE, Math.ceil(lines / LINES_PER_THREAD)],
  };
  return {
    width,
    work: width + FORMULA_WORK,
    tile: { rows: TILE, columns: TILE },
    steps: () => STEPS_PER_FEATURE * width + TILE,
    shader: (mode) => denseShader(measure, mode),
    pageBytes: ({ indices }) => 4 * indices.length * lines,
    page,
    rows: panels,
    columns: panels,
  };
}
