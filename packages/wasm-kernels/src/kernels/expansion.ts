import type { Decide, Expansion, Kernel } from "@maxmargin/core";
import {
  applyScaling,
  decideByBlocks,
  isLinearKernel,
  isNative,
  type MeasuredKernel,
  measuredOf,
  referencePredictor,
  shiftToOrigin,
  usesNorms,
} from "@maxmargin/core/internal";
import { firstNonFinite, isScalarKernel, range } from "@maxmargin/core/kit";
import { type Engine, SCRATCH_BYTES, TILE_BYTES } from "./engine.ts";
import { cancels, chooseLayout, estimateNonZeros, type Layout } from "./layout.ts";
import { PANEL_LINE_BYTES } from "./pack.ts";
import { batchEnd } from "./pivots.ts";
import { packVectors } from "./vectors.ts";

// The kernel values of a chunk of queries are read back once, from the second-level cache.
const BLOCK_BYTES_PER_CHUNK = 2 ** 19;
const MIN_QUERIES_PER_CHUNK = 32;
const MAX_QUERIES_PER_CHUNK = 1024;
const QUERIES_PER_TILE = TILE_BYTES / PANEL_LINE_BYTES;
// A batch of queries is written at once, and has enough chunks for threads to share.
const CHUNKS_PER_BATCH = 32;
const VALUES_PER_BATCH = 2 ** 20;
const SUMS_PER_BATCH = 2 ** 18;

/** The arguments of the export `decide` that all threads share. One record serves every call. */
interface Call {
  readonly size: number;
  readonly rows: number;
  readonly formula: number;
  readonly outputs: number;
  queries: number;
  out: number;
  chunk: number;
}

/** Makes the function that calls `decide` on some chunks, with a scratch of this size. */
type Runner = (
  engine: Engine,
  scratchBytes: (queries: number) => number,
) => (call: Call, chunks: number) => void;

const onThisThread: Runner =
  ({ exports, results }, scratchBytes) =>
  ({ size, rows, queries, formula, outputs, out, chunk }, chunks) => {
    const scratch = results.reserve(scratchBytes(chunk));
    exports.decide(size, rows, queries, formula, outputs, out, chunk, scratch, 0, chunks);
  };

/** Prepares an expansion for many calls, on the engine that it is given if SIMD can serve it. */
export function compileOn(
  engineFor: (bytes: number) => Engine,
  expansion: Expansion,
  kernel: Kernel,
  runner = onThisThread,
): Decide {
  const { vectors, coefficients } = expansion;
  const measured = measuredOf(kernel);
  if (!measured) return referencePredictor.compile(expansion, kernel);
  // A query far larger than the vectors can overflow a float32 product, and a formula could hide
  // that. A distance only saturates.
  const mayHideOverflow =
    (!measured.measure.endsWith("distance") && !isLinearKernel(kernel)) ||
    usesNorms(measured.program);
  const precision = mayHideOverflow ? "float64" : expansion.precision;
  const layout = chooseLayout(measured.measure, vectors, precision, estimateNonZeros(vectors));
  if (!cancels(measured, layout, vectors)) {
    const engine = engineFor(vectors.data.byteLength + coefficients.byteLength);
    const decide = compileExpansion(engine, expansion, measured, layout, runner);
    if (measured.formula?.name === "decay" || precision === "float64") return decide;
    let precise: Decide | undefined;
    return (rows, out) => {
      decide(rows, out);
      if (firstNonFinite(out) < 0) return;
      precise ??= compileOn(engineFor, { ...expansion, precision: "float64" }, kernel);
      precise(rows, out);
    };
  }
  const shift = isScalarKernel(kernel) && shiftToOrigin(vectors);
  if (!shift) return referencePredictor.compile(expansion, kernel);
  const decide = compileOn(
    engineFor,
    { ...expansion, vectors: applyScaling(shift, vectors) },
    kernel,
    runner,
  );
  return (rows, out) => decide(applyScaling(shift, rows), out);
}

function compileExpansion(
  engine: Engine,
  expansion: Expansion,
  kernel: MeasuredKernel,
  layout: Layout,
  runner: Runner,
): Decide {
  const packed = packVectors(engine, kernel, expansion.vectors, layout);
  if (!isNative(kernel)) return decideByBlocks(expansion, packed);
  const { heap } = engine;
  const { vectors, biases } = expansion;
  const { record, padded, formula, writePivots } = packed;
  const { size } = layout;
  const stride = padded * size;
  const length = Math.max(padded, expansion.terms.length);
  const coefficients = heap.allocate(length * size);
  heap
    .values(size)
    .fill(0, coefficients / size, coefficients / size + length)
    .set(expansion.coefficients, coefficients / size);
  const [starts, terms] = [heap.store(expansion.starts), heap.store(expansion.terms)];
  const outputs = heap.store([
    biases.length,
    vectors.rows,
    starts,
    terms,
    coefficients,
    heap.store(biases),
  ]);
  // A chunk must also be worth a pass over all panels, which for wide vectors lie beyond that cache.
  const fitting = Math.min(
    MAX_QUERIES_PER_CHUNK,
    biases.length > 1 ? BLOCK_BYTES_PER_CHUNK / stride : QUERIES_PER_TILE,
    BLOCK_BYTES_PER_CHUNK / 2 / (layout.width * size),
  );
  const chunk = Math.floor(Math.max(MIN_QUERIES_PER_CHUNK, fitting) / 16) * 16;
  const most =
    chunk * Math.min(CHUNKS_PER_BATCH, Math.ceil(SUMS_PER_BATCH / (chunk * biases.length)));
  const groupBytes = layout.isFull ? layout.width * size : 0;
  const run = runner(engine, (count) => {
    const taken = Math.min(count, chunk);
    return SCRATCH_BYTES + 192 + taken * stride + Math.max(taken * groupBytes, 64 * padded);
  });
  const call = { size, rows: record, formula, outputs, queries: 0, out: 0, chunk };
  const queries = { matrix: vectors, indices: range(1) };

  return (rows, out) => {
    queries.matrix = rows;
    if (queries.indices.length !== rows.rows) queries.indices = range(rows.rows);
    for (let start = 0, end = 0; start < rows.rows; start = end) {
      end = batchEnd(layout, queries, start, most, VALUES_PER_BATCH);
      const count = (end - start) * biases.length;
      call.out = engine.coefficients.reserve(count * 8);
      call.queries = writePivots(queries, start, end);
      call.chunk = Math.min(chunk, end - start);
      run(call, Math.ceil((end - start) / chunk));
      const { float64 } = heap;
      const first = (call.out / 8) | 0;
      for (let i = 0; i < count; i++) out[start * biases.length + i] = float64[first + i];
    }
    // The caller's rows are not kept alive.
    queries.matrix = vectors;
  };
}
