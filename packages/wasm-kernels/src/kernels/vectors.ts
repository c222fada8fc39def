// A model's vectors in WASM memory, and their kernel values with one query at a time.

import type { Matrix } from "@maxmargin/core";
import {
  checkCount,
  isNative,
  isOfCounts,
  type MeasuredKernel,
  type SyncPackedRows,
} from "@maxmargin/core/internal";
import { allPoints, rowStart } from "@maxmargin/core/kit";
import type { Engine } from "./engine.ts";
import { applyKernel, storeFormula } from "./formula.ts";
import type { Layout } from "./layout.ts";
import { spreadMatrix } from "./loading.ts";
import { withNorms, writingNorms } from "./norms.ts";
import { type Bands, packBands } from "./pack.ts";
import { copyingWriter, type PivotWriter } from "./pivots.ts";

/** Rows that can give a block of kernel values. */
export type BlockSource = Pick<SyncPackedRows, "block">;

/** Vectors that are laid out for one kernel. */
export interface PackedVectors extends BlockSource, Pick<Bands, "record" | "padded"> {
  /** The address of the `Formula` record. */
  readonly formula: number;
  readonly writePivots: PivotWriter;
}

/** Lays out a model's vectors. They stay for as long as the engine does. */
export function packVectors(
  engine: Engine,
  kernel: MeasuredKernel,
  vectors: Matrix,
  layout: Layout,
): PackedVectors {
  const { heap, exports, tile } = engine;
  const { size } = layout;
  const formula = storeFormula(heap, kernel);
  const copying = copyingWriter(engine, layout);
  const write = writingNorms(engine, kernel, size, copying);
  const all = allPoints(vectors);
  const bands = packBands(engine, layout, all, copying, (panels) =>
    spreadMatrix(engine, layout, vectors, panels),
  );
  const { record, padded } = withNorms(engine, kernel, size, all, bands);

  const writeCounts: PivotWriter = (queries, start, end) => {
    const { matrix, indices } = queries;
    for (const row of indices.subarray(start, end))
      matrix.data.subarray(rowStart(matrix, row), rowStart(matrix, row + 1)).forEach(checkCount);
    return write(queries, start, end);
  };
  const writePivots = isOfCounts(kernel.measure) ? writeCounts : write;

  return {
    record,
    padded,
    formula,
    writePivots,
    block(queries, out) {
      for (let query = 0; query < out.length; query++) {
        const address = engine.results.reserve(padded * size);
        exports.block(size, record, writePivots(queries, query, query + 1), formula, address, tile);
        const values = heap.values(size).subarray(address / size, address / size + vectors.rows);
        if (isNative(kernel)) out[query].set(values);
        else applyKernel(kernel, values, out[query]);
      }
    },
  };
}
