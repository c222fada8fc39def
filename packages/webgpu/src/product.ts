import type { Kernel, Matrix, Points } from "@maxmargin/core";
import { type MeasuredKernel, measuredOf, slicePoints } from "@maxmargin/core/internal";
import { profileOf } from "@maxmargin/core/kit";
import { denseLayout, isDense } from "./layouts/dense.ts";
import type { Layout } from "./layouts/layout.ts";
import { sparseLayout } from "./layouts/sparse.ts";
import type { Session } from "./session.ts";
import {
  kernelFunction,
  type Mode,
  PRELUDE,
  padded,
  parametersOf,
  TILE,
} from "./shaders/prelude.ts";

/** The bytes of one `Sum`. */
export const SUM_BYTES = 8;

/** A run of consecutive points that fits one buffer. */
export interface Run {
  /** The position of the first among all points. */
  readonly start: number;
  readonly count: number;
  readonly points: Points;
}

/** A run whose words are on the device. */
export interface Uploaded extends Run {
  readonly buffer: GPUBuffer;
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

function chooseLayout({ measure }: MeasuredKernel, matrix: Matrix): Layout {
  return isDense(matrix)
    ? denseLayout(measure, matrix.cols)
    : sparseLayout(measure, profileOf(matrix).meanNonZeros);
}

/** A kernel between rows and columns on a device, cut into dispatches that keep to its limits. */
export class Product {
  readonly layout: Layout;
  /** The most kernel values that one dispatch may compute. */
  readonly valuesPerDispatch: number;
  /** The most kernel values that one dispatch may store. */
  readonly valuesPerBlock: number;
  readonly #session: Session;
  readonly #kernel: MeasuredKernel;

  /** Lays points out as suits `matrix`. One side of every dispatch must come from that matrix. */
  constructor(session: Session, kernel: MeasuredKernel, matrix: Matrix) {
    this.#session = session;
    this.#kernel = kernel;
    this.layout = chooseLayout(kernel, matrix);
    this.valuesPerDispatch = session.limits.work / this.layout.work;
    this.valuesPerBlock = Math.min(this.valuesPerDispatch, session.limits.bytes / 4);
  }

  /** Compiles the shader that `block` or `expand` needs. */
  compile(mode: Mode): Promise<GPUComputePipeline> {
    const parts = [PRELUDE, kernelFunction(this.#kernel), this.layout.shader(mode)];
    return this.#session.compile(parts.join("\n"));
  }

  /** The most columns that a thread may walk along for these rows. It throws if there are none. */
  longestWalk(rows: Points): number {
    const { steps } = this.#session.limits;
    if (steps === Infinity) return Infinity;
    const tiles = Math.floor(steps / this.layout.steps(rows));
    if (tiles > 0) return tiles * this.layout.tile;
    throw this.#session.tooLarge("A row has too many features for a software adapter.");
  }

  /** Cuts points into runs of whole tiles, each of at most `most` points unless it is one tile. */
  split(all: Points, most: number): Run[] {
    const { limits } = this.#session;
    const { tile } = this.layout;
    const longest = Math.min(most, limits.groups * tile);
    const { length } = all.indices;
    const tileBytes = (at: number): number => this.layout.bytes(slicePoints(all, at, at + tile));
    const runs: Run[] = [];
    for (let start = 0, end = tile; start < length; start = end, end += tile) {
      let bytes = tileBytes(start);
      for (; end < length && end + tile - start <= longest; end += tile) {
        bytes += tileBytes(end);
        if (bytes > limits.bytes) break;
      }
      const points = slicePoints(all, start, end);
      runs.push({ start, count: points.indices.length, points });
    }
    return runs;
  }

  /** Sends a run to a buffer of its own. */
  keep(side: "rows" | "columns", run: Run): Uploaded {
    return { ...run, buffer: this.#session.upload(this.layout[side](run.points)) };
  }

  /** Sends a run to a buffer that the next run of that side overwrites. */
  stream(side: "rows" | "columns", run: Run): Uploaded {
    return { ...run, buffer: this.#session.upload(this.layout[side](run.points), side) };
  }

  /** Queues a block. Column `c` begins at value `c * padded(rows.count)` until the next block. */
  block(pipeline: GPUComputePipeline, rows: Uploaded, columns: Uploaded): GPUBuffer {
    const values = this.#session.scratch("values", 4 * padded(rows.count) * columns.count);
    this.#session.dispatch({
      pipeline,
      parameters: this.#parameters(rows, columns),
      buffers: [rows.buffer, columns.buffer, values],
      groups: [padded(rows.count) / TILE, Math.ceil(columns.count / this.layout.tile)],
    });
    return values;
  }

  /** Queues an expansion into a `Sum` for each row. The first run of columns starts them at zero. */
  expand(
    pipeline: GPUComputePipeline,
    rows: Uploaded,
    columns: Uploaded,
    coefficients: GPUBuffer,
    sums: GPUBuffer,
  ): void {
    this.#session.dispatch({
      pipeline,
      parameters: this.#parameters(rows, columns),
      buffers: [rows.buffer, columns.buffer, sums, coefficients],
      groups: [padded(rows.count) / TILE, 1],
    });
  }

  #parameters(rows: Run, columns: Run): Uint32Array<ArrayBuffer> {
    const { width } = this.layout;
    const extent = {
      rows: rows.count,
      columns: columns.count,
      width,
      isFirst: columns.start === 0,
    };
    return parametersOf(extent, this.#kernel.formula);
  }
}
