import type { Matrix, Points, ProgramMeasure } from "@maxmargin/core";
import { allPoints, range } from "@maxmargin/core/kit";
import { denseLayout, isDense } from "./layouts/dense.ts";
import type { Layout, Side } from "./layouts/layout.ts";
import { sparseLayout } from "./layouts/sparse.ts";
import { type Run, splitPoints, type Uploaded } from "./runs.ts";
import type { Session } from "./session.ts";
import { parametersOf, TILE } from "./shaders/prelude.ts";

// A sparse point takes a whole column of a panel, so many of them would fill the device's memory.
const MAX_COLUMN_BYTES = 2 ** 27;

/**
 * A matrix that is sent to the device once, at its first use. From then on its points are named by
 * their rows, for any kernel of the same measure. Points of another matrix are sent each time.
 */
export class ResidentRows {
  readonly session: Session;
  readonly matrix: Matrix;
  readonly measure: ProgramMeasure;
  readonly layout: Layout;
  readonly #pages: Uploaded[] = [];
  #runs: Run[] | undefined;

  constructor(session: Session, matrix: Matrix, measure: ProgramMeasure) {
    this.session = session;
    this.matrix = matrix;
    this.measure = measure;
    this.layout = isDense(matrix)
      ? denseLayout(measure, matrix.cols)
      : sparseLayout(measure, matrix, Math.min(session.limits.bytes, MAX_COLUMN_BYTES));
  }

  /** Whether these are the same rows. */
  holds(matrix: Matrix): boolean {
    const { data, rows, cols } = this.matrix;
    return matrix.data === data && matrix.rows === rows && matrix.cols === cols;
  }

  /** Cuts points into runs that can be gathered, each of at most `most` unless it is one tile. */
  split(side: Side, all: Points, most: number): Run[] {
    const { layout } = this;
    const { groups, bytes } = this.session.limits;
    const limits = {
      tile: layout.tile[side],
      points: Math.min(most, groups),
      bytes: side === "rows" ? bytes : Math.min(bytes, MAX_COLUMN_BYTES),
    };
    const isSent = !this.holds(all.matrix);
    return splitPoints(all, limits, (tile) =>
      Math.max(layout[side].bytes(tile), isSent ? layout.pageBytes(tile) : 0),
    );
  }

  /** Queues the copy of a run to a buffer of its own, or to the scratch buffer of the given name. */
  gather(side: Side, run: Run, pipeline: GPUComputePipeline, scratchName?: string): Uploaded {
    const { session, layout } = this;
    const { needsZeros, places, groups, bytes: bytesOf } = layout[side];
    const bytes = bytesOf(run.points);
    const buffer = scratchName ? session.scratch(scratchName, bytes) : session.allocate(bytes);
    if (needsZeros) session.clear(buffer, bytes);

    const { pages, rows } = this.#locate(run);
    const more = places?.(run.points) ?? [];
    const words = new Uint32Array(rows.length + more.length);
    words.set(rows);
    words.set(more, rows.length);
    const picks = session.upload(words, "picks");
    for (const { start: first, count, buffer: page } of pages) {
      if (!rows.some((row) => row >= first && row < first + count)) continue;
      session.dispatch({
        pipeline,
        parameters: parametersOf({ rows: count, columns: run.count, width: layout.width, first }),
        buffers: [page, picks, buffer],
        groups: groups(run.count),
      });
    }
    return { ...run, buffer };
  }

  /** Frees the device's copy. A later use sends it again. */
  release(): void {
    for (const { buffer } of this.#pages.splice(0)) this.session.free(buffer);
  }

  /** The pages that hold a run's points, and the row of each point in them. */
  #locate(run: Run): { pages: readonly Uploaded[]; rows: Int32Array } {
    const { session, layout } = this;
    if (!this.holds(run.points.matrix)) {
      const buffer = session.scratch("page", layout.pageBytes(run.points));
      session.write(buffer, layout.page(run.points));
      return { pages: [{ ...run, start: 0, buffer }], rows: range(run.count) };
    }
    const limits = { tile: TILE, points: Infinity, bytes: session.limits.bytes };
    this.#runs ??= splitPoints(allPoints(this.matrix), limits, layout.pageBytes);
    for (const page of this.#runs.slice(this.#pages.length)) {
      const buffer = session.allocate(layout.pageBytes(page.points));
      session.write(buffer, layout.page(page.points));
      this.#pages.push({ ...page, buffer });
    }
    return { pages: this.#pages, rows: run.points.indices };
  }
}
