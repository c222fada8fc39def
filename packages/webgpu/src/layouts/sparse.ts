import type { Matrix, Points, ProgramMeasure } from "@maxmargin/core";
import {
  allPoints,
  columnOf,
  lowerBound,
  profileOf,
  rowStart,
  usedColumns,
} from "@maxmargin/core/kit";
import { GATHER_LISTS, scatterShader } from "../shaders/gather.ts";
import { padded, TILE } from "../shaders/prelude.ts";
import { sparseShader, THREADS } from "../shaders/sparse.ts";
import { FORMULA_WORK, type Layout, unmatched } from "./layout.ts";

// A list begins with where its entries start and end, its measure with the origin, and its squared norm.
const HEAD_WORDS = 4;
// An entry is a line of a panel, and the bits of its value.
const ENTRY_WORDS = 2;
// Each multiply-add fetches a number from storage, where a dense one has it at hand.
const FETCH_WORK = 4;
const QUAD = 4;

/**
 * Pages and rows are lists of non-zeros: first the head of each, then all entries. Columns are
 * panels, with a line for each feature that `matrix` uses. Panels are narrowed to fit `bufferBytes`.
 */
export function sparseLayout(measure: ProgramMeasure, matrix: Matrix, bufferBytes: number): Layout {
  const features = usedColumns(allPoints(matrix));
  const width = features.length;
  const lineOf = (feature: number): number => {
    const line = features[feature] === feature ? feature : lowerBound(features, feature);
    return features[line] === feature ? line : -1;
  };
  let columns = TILE;
  while (columns > QUAD && 4 * columns * (width + 2) > bufferBytes) columns /= 2;
  const quads = columns / QUAD;
  const listBytes = (points: Points): number => 4 * startsOf(points)[points.indices.length];
  const groups = (count: number): [number, number] => [count, 1];
  return {
    width,
    work: FETCH_WORK * profileOf(matrix).meanNonZeros + FORMULA_WORK,
    tile: { rows: THREADS / quads, columns },
    steps: (rows) => longestRow(rows) + TILE,
    shader: (mode) => sparseShader(measure, mode, quads),
    pageBytes: listBytes,
    page: (points) => [lists(measure, points, lineOf)],
    rows: { shader: GATHER_LISTS, needsZeros: false, bytes: listBytes, places: startsOf, groups },
    columns: {
      shader: scatterShader(columns),
      needsZeros: true,
      bytes: ({ indices }) => 4 * padded(indices.length, columns) * (width + 2),
      groups,
    },
  };
}

/** At most how many non-zeros a row has. */
function lengthOf(matrix: Matrix, row: number): number {
  const start = rowStart(matrix, row);
  const end = rowStart(matrix, row + 1);
  if (matrix.layout === "sparse") return end - start;
  let count = 0;
  for (let entry = start; entry < end; entry++) count += Number(matrix.data[entry] !== 0);
  return count;
}

function longestRow({ matrix, indices }: Points): number {
  return indices.reduce((most, row) => Math.max(most, lengthOf(matrix, row)), 0);
}

/** The word at which each point's entries start, and then the count of all words. */
function startsOf({ matrix, indices }: Points): Uint32Array {
  const starts = new Uint32Array(indices.length + 1).fill(HEAD_WORDS * indices.length, 0, 1);
  indices.forEach((row, point) => {
    starts[point + 1] = starts[point] + ENTRY_WORDS * lengthOf(matrix, row);
  });
  return starts;
}

/** A feature with no line matches nothing on the other side, so it counts only in the head. */
function lists(
  measure: ProgramMeasure,
  points: Points,
  lineOf: (feature: number) => number,
): Uint32Array<ArrayBuffer> {
  const { matrix, indices } = points;
  const { squaredNorms } = profileOf(matrix);
  const starts = startsOf(points);
  const words = new Uint32Array(starts[indices.length]);
  const floats = new Float32Array(words.buffer);
  indices.forEach((row, point) => {
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    let used = starts[point];
    let fromOrigin = 0;
    for (let entry = start; entry < end; entry++) {
      const value = matrix.data[entry];
      if (value === 0) continue;
      fromOrigin += unmatched(measure, value);
      const line = lineOf(columnOf(matrix, entry, start));
      if (line < 0) continue;
      words[used++] = line;
      floats[used++] = value;
    }
    const head = HEAD_WORDS * point;
    words[head] = starts[point];
    words[head + 1] = used;
    floats[head + 2] = fromOrigin;
    floats[head + 3] = squaredNorms[row];
  });
  return words;
}
