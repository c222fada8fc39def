import { type FloatArray, type Matrix, rowReader, valueAt } from "../../base/matrix.ts";
import { type Points, slicePoints } from "../../base/points.ts";
import type { KernelEvaluator, PackedRows } from "../../contracts/backend.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import { COST } from "../costs.ts";
import { kernelValue } from "../kernels/pairwise.ts";

/** Packed rows whose calls finish before they return. */
export interface SyncPackedRows extends PackedRows {
  /** Sets `out[c][r]` to `K(row r, column c)`. */
  block(columns: Points, out: readonly FloatArray[]): void;
  /** Adds `sum_c coefficients[c] * K(row r, column c)` to `out[r]`. */
  expand(columns: Points, coefficients: Float64Array, out: Float64Array): void;
}

/** Evaluates any kernel in plain float64 JavaScript. Backends fall back on it for row kernels. */
export function referenceEvaluator(kernel: Kernel, data: Matrix): KernelEvaluator {
  const valuesPerRow = data.data.length / Math.max(1, data.rows);
  return {
    cost:
      kernel.measure === "precomputed"
        ? COST.pass
        : COST.plainKernelValue + COST.plainKernelFeature * valuesPerRow,
    isRemote: false,
    pack: (rows) => packReference(kernel, rows),
  };
}

/** Rows whose kernel values are computed one at a time, by the definition. */
export function packReference(kernel: Kernel, rows: Points): SyncPackedRows {
  const readRow = rowReader(rows.matrix);
  const views = kernel.measure === "precomputed" ? [] : Array.from(rows.indices, readRow);
  const isBatched = kernel.measure === "rows" && kernel.batch !== undefined;
  const batched = new Float64Array(isBatched ? views.length : 0);

  function block(columns: Points, out: readonly FloatArray[]): void {
    const readColumn = columns.matrix === rows.matrix ? readRow : rowReader(columns.matrix);
    columns.indices.forEach((index, c) => {
      const column = readColumn(index);
      if (isBatched) {
        kernel.batch?.(views, column, batched);
        out[c].set(batched);
        return;
      }
      for (let r = 0; r < rows.indices.length; r++) {
        out[c][r] =
          kernel.measure === "precomputed"
            ? valueAt(column, rows.indices[r])
            : kernelValue(kernel, views[r], column);
      }
    });
  }

  return { block, expand: expandByColumns(block, rows.indices.length), release() {} };
}

/** Builds `expand` from `block`, holding one column of values at a time. */
export function expandByColumns(
  block: SyncPackedRows["block"],
  rowCount: number,
): SyncPackedRows["expand"] {
  return (columns, coefficients, out) => {
    const values = new Float64Array(rowCount);
    for (let c = 0; c < columns.indices.length; c++) {
      block(slicePoints(columns, c, c + 1), [values]);
      for (let r = 0; r < rowCount; r++) out[r] += coefficients[c] * values[r];
    }
  };
}
