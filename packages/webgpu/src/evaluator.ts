import type { FloatArray, KernelEvaluator, PackedRows, Points } from "@maxmargin/core";
import type { MeasuredKernel } from "@maxmargin/core/internal";
import { overlapped } from "./overlap.ts";
import { Product, type Run, SUM_BYTES, scaleOf, sumAt, type Uploaded } from "./product.ts";
import type { Session } from "./session.ts";
import { padded, TILE } from "./shaders/prelude.ts";

// A guess at how much faster than one core a GPU is. It steers only shrinking and pacing.
const SPEED_UP = 10;

/** Rows that stay on the device, with room for their sums. */
interface Band extends Uploaded {
  readonly sums: GPUBuffer;
}

/** Evaluates a kernel on the device. `local` is the same kernel on the CPU. */
export function deviceEvaluator(
  session: Session,
  kernel: MeasuredKernel,
  local: KernelEvaluator,
  onResult: () => void,
): KernelEvaluator {
  return {
    cost: local.cost / SPEED_UP,
    isRemote: true,
    local,
    pack: (rows) => packRows(session, new Product(session, kernel, rows.matrix), rows, onResult),
  };
}

/** Rows that go to the device at their first use. `onResult` hears of each result that comes back. */
export function packRows(
  session: Session,
  product: Product,
  rows: Points,
  onResult: () => void,
): PackedRows {
  // Bands are as tall as one tile of columns allows, since rows are what keeps a GPU's cores busy.
  const runs = product.split(rows, product.valuesPerBlock / TILE);
  const tallest = runs.reduce((most, run) => Math.max(most, padded(run.count)), TILE);
  const bands: Band[] = [];
  let walk: number | undefined;

  /** Cuts columns so that a dispatch computes at most this many values. */
  function chunksOf(columns: Points, values: number): Run[] {
    walk ??= product.longestWalk(rows);
    return product.split(columns, Math.min(values / tallest, walk));
  }

  // Rows go to the device at their first use, so that packing cannot fail.
  function uploadedBands(): readonly Band[] {
    for (const run of runs.slice(bands.length)) {
      const sums = session.allocate(SUM_BYTES * padded(run.count));
      bands.push({ ...product.keep("rows", run), sums });
    }
    return bands;
  }

  function* pieces(columns: Points): Iterable<[Band, Uploaded]> {
    for (const run of chunksOf(columns, product.valuesPerBlock)) {
      const chunk = product.stream("columns", run);
      for (const band of uploadedBands()) yield [band, chunk];
    }
  }

  async function block(columns: Points, out: readonly FloatArray[]): Promise<void> {
    const pipeline = await product.compile("block");
    await overlapped(pieces(columns), async ([band, chunk]) => {
      const stride = padded(band.count);
      const buffer = product.block(pipeline, band, chunk);
      const values = await session.read([{ buffer, bytes: 4 * stride * chunk.count }]);
      for (let c = 0; c < chunk.count; c++) {
        out[chunk.start + c].set(values.subarray(c * stride, c * stride + band.count), band.start);
      }
      onResult();
    });
  }

  // `out` changes only after the one read-back, so a call that fails can be made again elsewhere.
  async function expand(columns: Points, factors: Float64Array, out: Float64Array): Promise<void> {
    if (runs.length === 0 || columns.indices.length === 0) return;
    const pipeline = await product.compile("expand");
    const scale = scaleOf(factors.subarray(0, columns.indices.length));
    for (const run of chunksOf(columns, product.valuesPerDispatch)) {
      const chunk = product.stream("columns", run);
      const own = factors.subarray(run.start, run.start + run.count);
      const scaled = Float32Array.from(own, (factor) => factor / scale);
      const coefficients = session.upload(scaled, "coefficients");
      for (const band of uploadedBands()) {
        product.expand(pipeline, band, chunk, coefficients, band.sums);
      }
    }
    const sums = await session.read(
      bands.map((band) => ({ buffer: band.sums, bytes: SUM_BYTES * band.count })),
    );
    for (let row = 0; row < rows.indices.length; row++) out[row] += scale * sumAt(sums, row);
    onResult();
  }

  function release(): void {
    for (const { buffer, sums } of bands.splice(0)) {
      session.free(buffer);
      session.free(sums);
    }
  }

  return { block, expand, release };
}
