import {
  expandByColumns,
  type FloatArray,
  type KernelEvaluator,
  type Matrix,
  type Points,
  type Precision,
  type ScalarKernel,
  type SyncPackedRows,
} from "@maxmargin/core";
import type { Engine } from "./engine.ts";
import { storeFormula } from "./formula.ts";
import { chooseLayout, type Layout } from "./layout.ts";
import { packBands } from "./pack.ts";
import { batchEnd, stagePivots } from "./pivots.ts";

const BLOCK_BYTES_PER_BATCH = 2 ** 21;
const JS_VALUE_COST = 10;

/** Evaluates a scalar kernel in SIMD. A plugin's own function is applied in JavaScript. */
export function createEvaluator(
  engine: Engine,
  kernel: ScalarKernel,
  data: Matrix,
  precision: Precision,
): KernelEvaluator {
  const formula = storeFormula(engine.heap, kernel.formula);
  const layout = chooseLayout(kernel.measure, data, precision);
  return {
    cost: layout.cost + (kernel.formula ? 0 : JS_VALUE_COST),
    isRemote: false,
    pack(rows) {
      const own =
        rows.matrix === data ? layout : chooseLayout(kernel.measure, rows.matrix, precision);
      return packRows(engine, own, kernel, formula, rows);
    },
  };
}

/** Packs rows for a kernel whose `Formula` record is at `formula`. */
export function packRows(
  engine: Engine,
  layout: Layout,
  kernel: ScalarKernel,
  formula: number,
  rows: Points,
): SyncPackedRows {
  const { heap, exports, tile } = engine;
  const { size } = layout;
  const { record, bands, padded, release } = packBands(engine, layout, rows);
  const count = rows.indices.length;
  const leastMeasure = kernel.measure === "dot" ? -Infinity : 0;

  function deliver(values: FloatArray, out: FloatArray): void {
    if (kernel.formula) out.set(values);
    else for (let r = 0; r < count; r++) out[r] = kernel.value(Math.max(leastMeasure, values[r]));
  }

  function block({ matrix, indices }: Points, out: readonly FloatArray[]): void {
    const most = Math.max(8, Math.floor(BLOCK_BYTES_PER_BATCH / (padded * size * 4)) * 4);
    for (let start = 0, end = 0; start < indices.length; start = end) {
      end = batchEnd(layout, matrix, indices, start, most);
      const results = engine.results.reserve((end - start) * padded * size);
      const pivots = stagePivots(engine, layout, matrix, indices, start, end);
      exports.evaluate(size, record, pivots, formula, 0, results, tile, 0, bands);
      const values = heap.values(size);
      for (let c = start; c < end; c++) {
        const first = results / size + (c - start) * padded;
        deliver(values.subarray(first, first + count), out[c]);
      }
    }
  }

  function expand(
    { matrix, indices }: Points,
    coefficients: Float64Array,
    out: Float64Array,
  ): void {
    const sums = engine.results.reserve(padded * 8);
    const factors = engine.coefficients.reserve(indices.length * 8);
    heap.float64.set(out.subarray(0, count), sums / 8);
    heap.float64.fill(0, sums / 8 + count, sums / 8 + padded);
    heap.float64.set(coefficients.subarray(0, indices.length), factors / 8);
    for (let start = 0, end = 0; start < indices.length; start = end) {
      end = batchEnd(layout, matrix, indices, start, indices.length);
      const pivots = stagePivots(engine, layout, matrix, indices, start, end);
      exports.evaluate(size, record, pivots, formula, factors + start * 8, sums, tile, 0, bands);
    }
    out.set(heap.float64.subarray(sums / 8, sums / 8 + count));
  }

  return { block, expand: kernel.formula ? expand : expandByColumns(block, count), release };
}
