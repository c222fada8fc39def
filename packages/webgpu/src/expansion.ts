import type { Expansion, RemoteExpansion } from "@maxmargin/core";
import { throwIfAborted } from "@maxmargin/core/internal";
import { allPoints, lowerBound } from "@maxmargin/core/kit";
import { overlapped } from "./overlap.ts";
import { blockBytes, type Product, SUM_BYTES, scaleOf, sumAt } from "./product.ts";
import type { Run } from "./runs.ts";
import { OUTPUTS_SHADER } from "./shaders/outputs.ts";
import { padded, parametersOf, TILE } from "./shaders/prelude.ts";

// A block of this size fills a GPU and takes 32 MB, and a batch has enough chunks to overlap.
const VECTORS_PER_CHUNK = 2048;
export const ROWS_PER_CHUNK = 4096;

/** The terms whose vectors are in a run, as shaders/outputs.ts reads them. */
function termsOf(expansion: Expansion, run: Run, scale: number): Uint32Array<ArrayBuffer> {
  const { starts, terms, coefficients, biases } = expansion;
  const spans = Array.from(biases, (_, output) => {
    const own = terms.subarray(starts[output], starts[output + 1]);
    return [run.start, run.start + run.count].map((at) => starts[output] + lowerBound(own, at));
  });
  let used = spans.length + 1;
  const words = new Uint32Array(spans.reduce((size, [from, to]) => size + 2 * (to - from), used));
  const floats = new Float32Array(words.buffer);
  spans.forEach(([from, to], output) => {
    words[output] = used;
    for (let term = from; term < to; term++) {
      words[used++] = terms[term] - run.start;
      floats[used++] = coefficients[term] / scale;
    }
  });
  words[spans.length] = used;
  return words;
}

/** Keeps a model's vectors on the device, and streams rows past them. It closes the session. */
export async function uploadExpansion(
  product: Product,
  expansion: Expansion,
): Promise<RemoteExpansion> {
  const { resident } = product;
  const { session } = resident;
  const { vectors, biases } = expansion;
  const outputs = biases.length;
  const pipelines = await product.compile("block");
  const outputsPipeline = await session.compile(OUTPUTS_SHADER);
  const scale = scaleOf(expansion.coefficients);
  const widest = Math.min(VECTORS_PER_CHUNK, Math.sqrt(product.valuesPerBlock));
  const chunks = resident.split("columns", allPoints(vectors), widest).map((run) => ({
    ...run,
    terms: session.upload(termsOf(expansion, run, scale)),
  }));
  const tallest = Math.min(
    ROWS_PER_CHUNK,
    product.valuesPerBlock / Math.min(widest, vectors.rows),
    session.limits.bytes / (SUM_BYTES * outputs),
  );

  async function decideRun(run: Run, out: Float64Array): Promise<void> {
    // A block's threads take one tile each, so it is enough that this does not throw.
    product.longestWalk(run.points);
    const rows = product.stream(pipelines, "rows", run);
    const bytes = SUM_BYTES * outputs * run.count;
    const buffer = session.scratch("sums", bytes);
    for (const chunk of chunks) {
      const values = session.scratch("values", blockBytes(run, chunk));
      product.block(pipelines, rows, product.stream(pipelines, "columns", chunk), values);
      session.dispatch({
        pipeline: outputsPipeline,
        parameters: parametersOf({ rows: run.count, columns: outputs, isFirst: chunk.start === 0 }),
        buffers: [values, chunk.terms, buffer],
        groups: [padded(run.count) / TILE, outputs],
      });
    }
    function receive(sums: Float32Array): void {
      for (let row = 0; row < run.count; row++) {
        for (let output = 0; output < outputs; output++) {
          const sum = sumAt(sums, output * run.count + row);
          out[(run.start + row) * outputs + output] = biases[output] + scale * sum;
        }
      }
    }
    await session.read([{ buffer, bytes, receive }]);
  }

  return {
    decide: (rows, out, signal) =>
      overlapped(resident.split("rows", allPoints(rows), tallest), async (run) => {
        throwIfAborted(signal);
        await decideRun(run, out);
      }),
    release: () => session.close(),
  };
}
