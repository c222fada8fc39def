import {
  allPoints,
  type Decide,
  decideByBlocks,
  type Expansion,
  isScalarKernel,
  type Predictor,
  range,
  referencePredictor,
  type ScalarKernel,
} from "@maxmargin/core";
import { createEngine, type Engine } from "./engine.ts";
import { packRows } from "./evaluator.ts";
import { storeFormula } from "./formula.ts";
import { chooseLayout, estimateNonZeros } from "./layout.ts";
import { mixWords } from "./loading.ts";
import { packBands } from "./pack.ts";
import { batchEnd, stagePivots } from "./pivots.ts";

// The kernel values of a batch of queries are read back once, from the second-level cache.
const BLOCK_BYTES_PER_BATCH = 2 ** 19;
const MIN_QUERIES_PER_BATCH = 32;

/** Predicts in SIMD. All its work shares one instance, made when it is first needed. */
export function createPredictor(module: WebAssembly.Module): Predictor {
  let engine: Engine | undefined;
  return {
    name: "wasm",
    mixWords(words, hash) {
      engine ??= createEngine(module);
      return mixWords(engine, words, hash);
    },
    compile(expansion, kernel) {
      if (!isScalarKernel(kernel)) return referencePredictor.compile(expansion, kernel);
      engine ??= createEngine(module);
      return compileExpansion(engine, expansion, kernel);
    },
  };
}

function compileExpansion(engine: Engine, expansion: Expansion, kernel: ScalarKernel): Decide {
  const { heap, exports, tile } = engine;
  const { vectors, biases } = expansion;
  // A query far larger than the vectors can overflow a float32 product. A distance only saturates.
  const precision = kernel.measure === "dot" ? "float64" : expansion.precision;
  const layout = chooseLayout(kernel.measure, vectors, precision, estimateNonZeros(vectors));
  const formula = storeFormula(heap, kernel.formula);
  if (!kernel.formula) {
    return decideByBlocks(expansion, packRows(engine, layout, kernel, formula, allPoints(vectors)));
  }

  const { size } = layout;
  const { record, bands, padded } = packBands(engine, layout, allPoints(vectors));
  const arrays = [expansion.starts, expansion.terms, expansion.coefficients, biases];
  const outputs = heap.store([
    biases.length,
    vectors.rows,
    ...arrays.map((array) => heap.store(array)),
    heap.allocate(4 * vectors.rows * size),
  ]);
  const stride = padded * size;
  const most = Math.max(MIN_QUERIES_PER_BATCH, Math.floor(BLOCK_BYTES_PER_BATCH / stride / 4) * 4);
  let indices = range(1);

  return (rows, out) => {
    if (indices.length !== rows.rows) indices = range(rows.rows);
    for (let start = 0, end = 0; start < rows.rows; start = end) {
      end = batchEnd(layout, rows, indices, start, most);
      const count = (end - start) * biases.length;
      const values = engine.results.reserve((end - start) * stride);
      const sums = engine.coefficients.reserve(count * 8);
      const pivots = stagePivots(engine, layout, rows, indices, start, end);
      exports.evaluate(size, record, pivots, formula, 0, values, tile, 0, bands);
      exports.sumOutputs(size, outputs, values, stride, end - start, sums);
      const { float64 } = heap;
      const first = (sums / 8) | 0;
      for (let i = 0; i < count; i++) out[start * biases.length + i] = float64[first + i];
    }
  };
}
