// The squared norms that a program may read. They lie beside the rows and the pivots.

import type { Points } from "@maxmargin/core";
import { type MeasuredKernel, usesNorms } from "@maxmargin/core/internal";
import { rowStart } from "@maxmargin/core/kit";
import type { Engine } from "./engine.ts";
import type { Bands } from "./pack.ts";
import { FIELD, type PivotWriter } from "./pivots.ts";

/** The place of `norms` in a `Rows` record. */
const ROW_NORMS = 8;

function writeNorms(
  { heap }: Engine,
  size: number,
  { matrix, indices }: Points,
  start: number,
  end: number,
  address: number,
): void {
  const values = heap.values(size);
  const { data } = matrix;
  for (let i = start, at = address / size; i < end; i++) {
    const last = rowStart(matrix, indices[i] + 1);
    let total = 0;
    for (let entry = rowStart(matrix, indices[i]); entry < last; entry++) total += data[entry] ** 2;
    values[at++] = total;
  }
}

/** A writer that also gives the pivots their norms, if the kernel reads any. */
export function writingNorms(
  engine: Engine,
  kernel: MeasuredKernel,
  size: number,
  writePivots: PivotWriter,
): PivotWriter {
  if (!usesNorms(kernel.program)) return writePivots;
  return (points, start, end) => {
    const record = writePivots(points, start, end);
    const norms = engine.norms.reserve((end - start) * size);
    writeNorms(engine, size, points, start, end, norms);
    engine.heap.int32[record / 4 + FIELD.norms] = norms;
    return record;
  };
}

/** Packed rows with their norms, if the kernel reads any. */
export function withNorms(
  engine: Engine,
  kernel: MeasuredKernel,
  size: number,
  points: Points,
  bands: Bands,
): Bands {
  if (!usesNorms(kernel.program)) return bands;
  const { heap } = engine;
  const norms = heap.allocate(bands.padded * size);
  heap.values(size).fill(0, norms / size, norms / size + bands.padded);
  writeNorms(engine, size, points, 0, points.indices.length, norms);
  heap.int32[bands.record / 4 + ROW_NORMS] = norms;
  return {
    ...bands,
    release() {
      heap.free(norms);
      bands.release();
    },
  };
}
