import type { Kernel, Points } from "@maxmargin/core";
import { type MeasuredKernel, measuredOf } from "@maxmargin/core/internal";
import type { Side } from "./layouts/layout.ts";
import type { ResidentRows } from "./resident.ts";
import type { Run, Uploaded } from "./runs.ts";
import {
  type Extent,
  kernelFunction,
  type Mode,
  PRELUDE,
  padded,
  parametersOf,
  TILE,
} from "./shaders/prelude.ts";

/** The bytes of one `Sum`. */
export const SUM_BYTES = 8;

// The largest GPUs hold about this many workgroups at once.
const GROUPS_TO_FILL = 2048;

/** The shaders of a mode: one that gathers each side, and the product itself. */
export type Pipelines = Record<Side | "product", GPUComputePipeline>;

/** Rows on the device, with room for the sums of an expansion. */
export interface Band extends Uploaded {
  readonly sums: GPUBuffer;
  /** At most how many workgroups divide the columns of each tile of rows. */
  readonly shares: number;
}

/** A kernel as the shaders see it, if there is WGSL for it. */
export function shadedOf(kernel: Kernel): MeasuredKernel | undefined {
  const measured = measuredOf(kernel);
  return (measured?.formula ?? measured?.program ?? measured?.wgsl) === undefined
    ? undefined
    : measured;
}

/** The factor by which to divide coefficients, so that none exceeds 1. It is a power of two. */
export function scaleOf(coefficients: Float64Array): number {
  const largest = coefficients.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest > 0 ? 2 ** Math.ceil(Math.log2(largest)) : 1;
}

/** The value of the `Sum` at a position. */
export function sumAt(sums: Float32Array, position: number): number {
  return sums[2 * position] + sums[2 * position + 1];
}

/**
 * A kernel between rows and columns on a device, cut into dispatches that keep to its limits. One
 * side of every dispatch must come from the resident rows.
 */
export class Product {
  readonly resident: ResidentRows;
  /** The most kernel values that one dispatch may compute. */
  readonly valuesPerDispatch: number;
  /** The most kernel values that one dispatch may store. */
  readonly valuesPerBlock: number;
  readonly #kernel: MeasuredKernel;

  constructor(resident: ResidentRows, kernel: MeasuredKernel) {
    const { limits } = resident.session;
    this.resident = resident;
    this.#kernel = kernel;
    this.valuesPerDispatch = limits.work / resident.layout.work;
    this.valuesPerBlock = Math.min(this.valuesPerDispatch, limits.bytes / 4);
  }

  /** Compiles what `block` or `expand` needs. */
  async compile(mode: Mode): Promise<Pipelines> {
    const { session, layout } = this.resident;
    const compile = (...parts: string[]) => session.compile([PRELUDE, ...parts].join("\n"));
    const [rows, columns, product] = await Promise.all([
      compile(layout.rows.shader),
      compile(layout.columns.shader),
      compile(kernelFunction(this.#kernel), layout.shader(mode)),
    ]);
    return { rows, columns, product };
  }

  /** The most columns that a thread may walk along for these rows. It throws if there are none. */
  longestWalk(rows: Points): number {
    const { session, layout } = this.resident;
    if (session.limits.steps === Infinity) return Infinity;
    const tiles = Math.floor(session.limits.steps / layout.steps(rows));
    if (tiles > 0) return tiles * layout.tile.columns;
    throw session.tooLarge("A row has too many features for a software adapter.");
  }

  /** Gathers a run into a buffer that the next run of that side overwrites. */
  stream(pipelines: Pipelines, side: Side, run: Run): Uploaded {
    return this.resident.gather(side, run, pipelines[side], side);
  }

  /** Queues a block, in which column `c` begins at value `c * padded(rows.count)`. */
  block(pipelines: Pipelines, rows: Uploaded, columns: Uploaded, values: GPUBuffer): void {
    const { session, layout } = this.resident;
    session.dispatch({
      pipeline: pipelines.product,
      parameters: this.#parameters({ rows: rows.count, columns: columns.count }),
      buffers: [rows.buffer, columns.buffer, values],
      groups: [this.#tilesOf(rows), Math.ceil(columns.count / layout.tile.columns)],
    });
  }

  /** Gathers rows for good, with enough shares of their sums that a dispatch fills a GPU. */
  keepBand(pipelines: Pipelines, rows: Run): Band {
    const { session, layout } = this.resident;
    const bytes = SUM_BYTES * padded(rows.count);
    const most = Math.min(
      Math.ceil(GROUPS_TO_FILL / this.#tilesOf(rows)),
      this.valuesPerDispatch / (padded(rows.count) * layout.tile.columns),
      session.limits.bytes / bytes,
    );
    const shares = Math.max(1, Math.floor(most));
    const gathered = this.resident.gather("rows", rows, pipelines.rows);
    return { ...gathered, shares, sums: session.allocate(shares * bytes) };
  }

  /** Queues an expansion, after which each band's `sums` begin with a `Sum` for each of its rows. */
  expand(
    pipelines: Pipelines & { readonly join: GPUComputePipeline },
    bands: readonly Band[],
    columns: Points,
    coefficients: Float32Array<ArrayBuffer>,
    longestWalk: number,
  ): void {
    const { session, layout } = this.resident;
    const tile = layout.tile.columns;
    const sharesOf = (band: Band): number =>
      Math.min(band.shares, Math.ceil(columns.indices.length / tile));
    for (const run of this.resident.split("columns", columns, Infinity)) {
      const { buffer } = this.stream(pipelines, "columns", run);
      const own = coefficients.subarray(run.start, run.start + run.count);
      const factors = session.upload(own, "coefficients");
      for (const band of bands) {
        const most = Math.min(this.valuesPerDispatch / padded(band.count), longestWalk);
        const stride = tile * Math.max(1, Math.floor(most / tile));
        for (let first = 0; first < run.count; first += stride) {
          const end = Math.min(run.count, first + stride);
          const isFirst = run.start + first === 0;
          session.dispatch({
            pipeline: pipelines.product,
            parameters: this.#parameters({ rows: band.count, columns: end, first, isFirst }),
            buffers: [band.buffer, buffer, band.sums, factors],
            groups: [this.#tilesOf(band), sharesOf(band)],
          });
        }
      }
    }
    for (const band of bands.filter((each) => sharesOf(each) > 1)) {
      session.dispatch({
        pipeline: pipelines.join,
        parameters: parametersOf({ rows: band.count, columns: sharesOf(band) }),
        buffers: [band.sums],
        groups: [padded(band.count) / TILE, 1],
      });
    }
  }

  #tilesOf(rows: Run): number {
    return Math.ceil(rows.count / this.resident.layout.tile.rows);
  }

  #parameters(extent: Extent): Uint32Array<ArrayBuffer> {
    return parametersOf({ ...extent, width: this.resident.layout.width }, this.#kernel.formula);
  }
}

/** The bytes of a block. */
export function blockBytes(rows: Run, columns: Run): number {
  return 4 * padded(rows.count) * columns.count;
}
