import type { Points, ProgramMeasure } from "@maxmargin/core";
import { slicePoints } from "@maxmargin/core/internal";
import { columnOf, rowStart, storedValues } from "@maxmargin/core/kit";
import { STRIP, sparseShader } from "../shaders/sparse.ts";
import { FORMULA_WORK, type Layout, unmatched } from "./layout.ts";

// An entry is a feature, the bits of its value, and its point's place in the group.
const ENTRY_WORDS = 3;

// A search, shared by a strip, costs about this many multiply-adds for each value and non-zero.
const SEARCH_WORK = 4;
// Enough for a strip of a million entries.
const SEARCH_STEPS = 24;

/**
 * Lists of non-zeros, one for each group of points and sorted by feature. A group is one row, or a
 * strip of columns. First comes each point's measure with the origin, then the word at which each
 * list starts and the last ends, then the lists, and last each point's squared norm.
 */
export function sparseLayout(measure: ProgramMeasure, meanNonZeros: number): Layout {
  return {
    width: 0,
    work: SEARCH_WORK * meanNonZeros + FORMULA_WORK,
    tile: STRIP,
    steps: (rows) => (STRIP + SEARCH_STEPS) * longestRow(rows) + 3 * STRIP,
    shader: (mode) => sparseShader(measure, mode),
    bytes: (points) => 4 * (3 * points.indices.length + 1 + ENTRY_WORDS * countNonZeros(points)),
    rows: (points) => lists(measure, points, 1),
    columns: (points) => lists(measure, points, STRIP),
  };
}

function countNonZeros(points: Points): number {
  const { matrix, indices } = points;
  if (matrix.layout === "sparse") return storedValues(points);
  let count = 0;
  for (const row of indices) {
    const end = rowStart(matrix, row + 1);
    for (let entry = rowStart(matrix, row); entry < end; entry++) {
      count += Number(matrix.data[entry] !== 0);
    }
  }
  return count;
}

function longestRow(points: Points): number {
  return points.indices.reduce(
    (most, _, at) => Math.max(most, countNonZeros(slicePoints(points, at, at + 1))),
    0,
  );
}

/** `feature * STRIP + place` for each non-zero of a group, rising. */
function sortedKeys(group: Points): Float64Array {
  const { matrix, indices } = group;
  const keys = new Float64Array(countNonZeros(group));
  let count = 0;
  indices.forEach((row, place) => {
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    for (let entry = start; entry < end; entry++) {
      if (matrix.data[entry] !== 0) keys[count++] = columnOf(matrix, entry, start) * STRIP + place;
    }
  });
  const used = keys.subarray(0, count);
  return indices.length > 1 ? used.sort() : used;
}

function lists(
  measure: ProgramMeasure,
  points: Points,
  groupSize: number,
): Uint32Array<ArrayBuffer> {
  const { matrix, indices } = points;
  const count = indices.length;
  const groups = Math.ceil(count / groupSize);
  let used = count + groups + 1;
  const words = new Uint32Array(used + ENTRY_WORDS * countNonZeros(points) + count);
  const floats = new Float32Array(words.buffer);
  const fromOrigin = new Float64Array(count);
  const squaredNorms = new Float64Array(count);
  const nextEntry = Array.from(indices, (row) => rowStart(matrix, row));
  for (let group = 0; group < groups; group++) {
    const first = group * groupSize;
    words[count + group] = used;
    for (const key of sortedKeys(slicePoints(points, first, first + groupSize))) {
      const place = key % STRIP;
      let value = 0;
      while (value === 0) value = matrix.data[nextEntry[first + place]++];
      words[used++] = (key - place) / STRIP;
      floats[used++] = value;
      words[used++] = place;
      fromOrigin[first + place] += unmatched(measure, value);
      squaredNorms[first + place] += value * value;
    }
  }
  words[count + groups] = used;
  floats.set(fromOrigin);
  floats.set(squaredNorms, used);
  return words;
}
