import type { FloatArray, PackedRows, Points } from "@maxmargin/core";
import { overlapped } from "./overlap.ts";
import {
  type Band,
  blockBytes,
  type Pipelines,
  type Product,
  SUM_BYTES,
  scaleOf,
  sumAt,
} from "./product.ts";
import type { Region } from "./session.ts";
import { JOIN_SHADER } from "./shaders/join.ts";
import { padded } from "./shaders/prelude.ts";

/** Rows that are gathered on the device at their first use. `onResult` hears of each result that comes back. */
export function packRows(product: Product, rows: Points, onResult = (): void => {}): PackedRows {
  const { resident } = product;
  const { session, layout } = resident;
  // Bands are as tall as one tile of columns allows, since rows are what keeps a GPU's cores busy.
  const runs = resident.split("rows", rows, product.valuesPerBlock / layout.tile.columns);
  const tallest = runs.reduce((most, run) => Math.max(most, padded(run.count)), 1);
  const bands: Band[] = [];
  let walk: number | undefined;
  /** Once a block has been started: its pieces that have not come back. */
  let started: Set<Region> | undefined;

  // Nothing reaches the device before the first call, so that packing cannot fail.
  function keepBands(pipelines: Pipelines): number {
    walk ??= product.longestWalk(rows);
    for (const run of runs.slice(bands.length)) bands.push(product.keepBand(pipelines, run));
    return walk;
  }

  /** Queues a block piece by piece, each into a buffer from `bufferOf`, and says how to read it. */
  function* pieces(
    pipelines: Pipelines,
    columns: Points,
    out: readonly FloatArray[],
    bufferOf: (bytes: number) => GPUBuffer,
  ): Iterable<Region> {
    keepBands(pipelines);
    for (const run of resident.split("columns", columns, product.valuesPerBlock / tallest)) {
      const chunk = product.stream(pipelines, "columns", run);
      for (const band of bands) {
        const bytes = blockBytes(band, chunk);
        const buffer = bufferOf(bytes);
        product.block(pipelines, band, chunk, buffer);
        const receive = (values: Float32Array): void => {
          for (let c = 0, at = 0; c < chunk.count; c++, at += padded(band.count)) {
            out[chunk.start + c].set(values.subarray(at, at + band.count), band.start);
          }
          onResult();
        };
        yield { buffer, bytes, receive };
      }
    }
  }

  async function startBlock(columns: Points, out: readonly FloatArray[]): Promise<void> {
    const pipelines = await product.compile("block");
    const pending = new Set<Region>();
    started = pending;
    for (const piece of pieces(pipelines, columns, out, (bytes) => session.allocate(bytes))) {
      const region = {
        ...piece,
        receive(values: Float32Array): void {
          piece.receive(values);
          pending.delete(region);
          session.free(region.buffer);
        },
      };
      pending.add(region);
      session.readLater(region);
    }
  }

  async function block(columns: Points, out: readonly FloatArray[]): Promise<void> {
    if (started) {
      if (started.size > 0) await session.read([...started]);
      started = undefined;
      return;
    }
    const pipelines = await product.compile("block");
    const regions = pieces(pipelines, columns, out, (bytes) => session.scratch("values", bytes));
    await overlapped(regions, (region) => session.read([region]));
  }

  // `out` changes only in the one read-back, so a call that fails can be made again elsewhere.
  async function expand(columns: Points, factors: Float64Array, out: Float64Array): Promise<void> {
    if (runs.length === 0 || columns.indices.length === 0) return;
    const pipelines = {
      ...(await product.compile("expand")),
      join: await session.compile(JOIN_SHADER),
    };
    const own = factors.subarray(0, columns.indices.length);
    const scale = scaleOf(own);
    const scaled = Float32Array.from(own.map((factor) => factor / scale));
    product.expand(pipelines, bands, columns, scaled, keepBands(pipelines));
    await session.read(
      bands.map(({ sums: buffer, start, count }) => ({
        buffer,
        bytes: SUM_BYTES * count,
        receive(sums) {
          for (let row = 0; row < count; row++) out[start + row] += scale * sumAt(sums, row);
        },
      })),
    );
    onResult();
  }

  function release(): void {
    for (const { buffer } of started ?? []) session.free(buffer);
    for (const { buffer, sums } of bands.splice(0)) {
      session.free(buffer);
      session.free(sums);
    }
  }

  return { block, startBlock, expand, release };
}
