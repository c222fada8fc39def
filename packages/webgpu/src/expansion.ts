import type { Expansion, RemoteExpansion } from "@maxmargin/core";
import type { MeasuredKernel } from "@maxmargin/core/internal";
import { throwIfAborted } from "@maxmargin/core/internal";
import { allPoints, lowerBound } from "@maxmargin/core/kit";
import { overlapped } from "./overlap.ts";
import { Product, type Run, SUM_BYTES, scaleOf, sumAt } from "./product.ts";
import type { Session } from "./session.ts";
import { OUTPUTS_SHADER } from "./shaders/outputs.ts";
import { padded, parametersOf, TILE } from "./shaders/prelude.ts";

// A block of this size fills a GPU and takes 32 MB, and a batch has enough chunks to overlap.
const VECTORS_PER_CHUNK = 2048;
const ROWS_PER_CHUNK = 4096;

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
  session: Session,
  expansion: Expansion,
  kernel: MeasuredKernel,
): Promise<RemoteExpansion> {
  const { vectors, biases } = expansion;
  const outputs = biases.length;
  const product = new Product(session, kernel, vectors);
  const blockPipeline = await product.compile("block");
  const outputsPipeline = await session.compile(OUTPUTS_SHADER);
  const scale = scaleOf(expansion.coefficients);
  const widest = Math.min(VECTORS_PER_CHUNK, Math.sqrt(product.valuesPerBlock));
  const chunks = product.split(allPoints(vectors), widest).map((run) => ({
    ...product.keep("columns", run),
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
    const rows = product.stream("rows", run);
    const bytes = SUM_BYTES * outputs * run.count;
    const buffer = session.scratch("sums", bytes);
    for (const chunk of chunks) {
      const extent = { rows: run.count, columns: outputs, width: 0, isFirst: chunk.start === 0 };
      session.dispatch({
        pipeline: outputsPipeline,
        parameters: parametersOf(extent),
        buffers: [product.block(blockPipeline, rows, chunk), chunk.terms, buffer],
        groups: [padded(run.count) / TILE, Math.min(outputs, session.limits.groups)],
      });
    }
    const sums = await session.read([{ buffer, bytes }]);
    for (let row = 0; row < run.count; row++) {
      for (let output = 0; output < outputs; output++) {
        const sum = sumAt(sums, output * run.count + row);
        out[(run.start + row) * outputs + output] = biases[output] + scale * sum;
      }
    }
  }

  return {
    decide: (rows, out, signal) =>
      overlapped(product.split(allPoints(rows), tallest), async (run) => {
        throwIfAborted(signal);
        await decideRun(run, out);
      }),
    release: () => session.close(),
  };
}
