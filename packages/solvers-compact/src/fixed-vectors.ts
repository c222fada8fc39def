import type { KernelMatrix, Matrix } from "@maxmargin/core";
import { allPoints, range } from "@maxmargin/core/kit";
import { BATCH_ROWS, type Batch, type Vectors } from "./batch.ts";

/** Vectors that stay where they are. The backend computes their values, so any kernel will do. */
export function fixedVectors(vectors: Matrix, matrix: KernelMatrix, batch: Batch): Vectors {
  const own = allPoints(vectors);
  const packed = matrix.localRows(own);
  const lines = Array.from(range(BATCH_ROWS), (row) =>
    batch.values.subarray(row * batch.width, row * batch.width + vectors.rows),
  );
  return {
    // The kernel matrix paces its own work.
    cost: 0,
    compare: (rows) => packed.block(rows, lines.slice(0, rows.length)),
    compareOwn: (first, end) =>
      packed.block(
        { matrix: vectors, indices: own.indices.subarray(first, end) },
        lines.slice(0, end - first),
      ),
  };
}
