// A kernel matrix is symmetric, so a row need not hold its values with the points whose own rows
// are stored already. Rows are stored in steps, each over the points that had no row when it began:
//
//              points, in the order in which they were stored
//     step 0   #########################
//     step 1        ####################
//     step 2             ###############
//
// What lies left of a row is read from the columns above it. Nothing is evicted, no value is computed
// twice but within a step, and the memory holds up to twice as many rows as whole ones would take.

import { type FloatArray, range } from "../base/matrix.ts";
import { pick, pickIndices } from "../base/pick.ts";
import { COST } from "../compute/costs.ts";
import { vectorRoutines } from "../compute/routines/vectors.ts";
import type { Precision } from "../contracts/kernel.ts";
import type { KernelMatrix, KernelRows } from "../contracts/kernel-matrix.ts";
import type { SolverContext } from "../contracts/plugins.ts";
import { room, type WorkArrays } from "./work-arrays.ts";

// Reading by columns costs about what it saves in computing, and pays only by making room. So the
// first step takes this share of the memory, and only the later ones are short. Each has to lay
// its points out again.
const FIRST_STEP_SHARE = 0.5;
const STEP_SHARE = 1 / 10;
const MIN_STEP_ROWS = 128;
const PIECE_VALUES = 2 ** 19;

interface ProgramStep {
  /** The points that its rows cover, rising. */
  readonly points: Int32Array;
  /** The position of each point among those, or -1. */
  readonly positionOf: Int32Array;
  /** The points whose rows it holds. */
  readonly owners: number[];
}

function arraysFor(points: number, precision: Precision) {
  return {
    rowPairs: room.int32(2 * points),
    columnPairs: room.int32(2 * points),
    // A piece of a working set's block, and the part of it that has to be computed.
    piece: room.values(precision, points && PIECE_VALUES),
    computed: room.values(precision, points && PIECE_VALUES),
    starts: room.int32(points),
    positions: room.int32(points),
    factors: room.float64(points),
    sums: room.float64(points),
  };
}

/** How a `CachedKernel` stores half a matrix. Points are rows of the problem. */
export class HalfCache {
  static readonly arrays = arraysFor;

  /** How many values it holds. */
  stored = 0;
  /** How many it has computed and had no room for. */
  unstored = 0;

  readonly #matrix: KernelMatrix;
  readonly #points: Int32Array;
  /** The place of each point in `#points`. */
  readonly #placeOf: Int32Array;
  readonly #storage: FloatArray;
  readonly #arrays: WorkArrays<typeof arraysFor>;
  readonly #host: Pick<SolverContext, "pace">;
  readonly #steps: ProgramStep[] = [];
  /** The step that holds each point's row. One that has none counts as in a step after all. */
  readonly #stepOf: Int32Array;
  readonly #startOf: Int32Array;
  #packed: KernelRows | undefined;
  #block: { readonly points: Int32Array; readonly rows: KernelRows } | undefined;

  /** `storage` lies in the workspace of `arrays`. */
  constructor(
    matrix: KernelMatrix,
    points: Int32Array,
    storage: FloatArray,
    arrays: WorkArrays<typeof arraysFor>,
    host: Pick<SolverContext, "pace">,
  ) {
    this.#matrix = matrix;
    this.#points = points;
    const { length } = arrays.sums;
    this.#placeOf = positionsAmong(points, length);
    this.#storage = storage;
    this.#arrays = arrays;
    this.#host = host;
    this.#stepOf = new Int32Array(length).fill(length);
    this.#startOf = new Int32Array(length).fill(-1);
  }

  /** Adds the rows of some distinct points, each times its factor, to `out`, by the points' places. */
  async add(points: Int32Array, factors: Float64Array, out: Float64Array): Promise<void> {
    await this.#store(points.filter((point) => this.#startOf[point] < 0));
    const { starts, positions, factors: weights, sums, workspace } = this.#arrays;
    const { addRows, addColumns = vectorRoutines.addColumns } = workspace.vectors;
    // In rising order, the reads of a stored row go one way, and the processor fetches ahead.
    const order = range(points.length).sort((a, b) => points[a] - points[b]);

    /** Lists the points whose step passes a test, with their factors in `weights`. */
    const take = (passes: (step: number) => boolean): Int32Array => {
      const places = order.filter((k) => passes(this.#stepOf[points[k]]));
      pick(factors, places, weights);
      return pickIndices(points, places);
    };

    for (const [s, { points: covered, positionOf, owners }] of this.#steps.entries()) {
      const values = sums.subarray(0, covered.length).fill(0);
      const own = take((step) => step === s);
      starts.set(pickIndices(this.#startOf, own));
      addRows(this.#storage, starts.subarray(0, own.length), weights, values);
      const later = take((step) => step > s);
      const isLast = s === this.#steps.length - 1;
      if (isLast) {
        // These found no room, and are computed over the same points as the last step's rows.
        await this.#packed?.expand(later, weights, values);
        this.unstored += later.length * covered.length;
      }
      this.#addAt(covered, values, out);
      if (!isLast) {
        // The rows of later steps do not cover this step's owners, whose own rows have those values.
        const rows = new Int32Array(owners);
        starts.set(pickIndices(this.#startOf, rows));
        positions.set(pickIndices(positionOf, later));
        addColumns(
          this.#storage,
          starts.subarray(0, rows.length),
          positions.subarray(0, later.length),
          weights,
          sums.fill(0, 0, rows.length),
        );
        this.#addAt(rows, sums, out);
      }
      await this.#host.pace(
        own.length * covered.length * COST.storedValue +
          later.length * owners.length * COST.distantValue,
      );
    }
  }

  #addAt(points: Int32Array, values: Float64Array, out: Float64Array): void {
    for (let k = 0; k < points.length; k++) out[this.#placeOf[points[k]]] += values[k];
  }

  /** Sets `out[k * stride + j]` to the value of `points[k]` with the point at `places[j]`. */
  async fill(
    points: Int32Array,
    places: Int32Array,
    out: FloatArray,
    stride: number,
  ): Promise<void> {
    const members = pickIndices(this.#points, places);
    const rows = Math.floor(PIECE_VALUES / stride);
    for (let first = 0; first < points.length; first += rows) {
      const part = points.subarray(first, first + rows);
      await this.#fillPiece(part, members, stride);
      const length = (part.length - 1) * stride + members.length;
      out.set(this.#arrays.piece.subarray(0, length), first * stride);
    }
  }

  async #fillPiece(points: Int32Array, members: Int32Array, stride: number): Promise<void> {
    const { rowPairs, columnPairs, piece, computed, workspace } = this.#arrays;
    const { copyBlock = vectorRoutines.copyBlock } = workspace.vectors;
    for (const [s, { positionOf }] of this.#steps.entries()) {
      const own = this.#pairs(points, s, s, this.#startOf, stride, rowPairs);
      copyBlock(
        this.#storage,
        own,
        this.#pairs(members, s, Infinity, positionOf, 1, columnPairs),
        piece,
      );
      const above = this.#pairs(members, s, s, this.#startOf, 1, rowPairs);
      copyBlock(
        this.#storage,
        above,
        this.#pairs(points, s + 1, Infinity, positionOf, stride, columnPairs),
        piece,
      );
    }
    await this.#host.pace(points.length * members.length * COST.distantValue);

    const [newPoints, newMembers] = [points, members].map((all) =>
      all.filter((point) => this.#startOf[point] < 0),
    );
    if (newPoints.length === 0 || newMembers.length === 0) return;
    await this.#among(newMembers).block(newPoints, computed);
    const rows = this.#pairs(
      points,
      this.#steps.length,
      Infinity,
      newMembers.length,
      stride,
      rowPairs,
    );
    copyBlock(
      computed,
      rows,
      this.#pairs(members, this.#steps.length, Infinity, 1, 1, columnPairs),
      piece,
    );
  }

  /**
   * Lists, for `copyBlock`, those of some points whose steps lie in a range. Each is read at its
   * entry of `from`, or that far after the one before, and written at its place times `spacing`.
   */
  #pairs(
    points: Int32Array,
    firstStep: number,
    lastStep: number,
    from: Int32Array | number,
    spacing: number,
    out: Int32Array,
  ): Int32Array {
    let count = 0;
    for (let k = 0; k < points.length; k++) {
      const step = this.#stepOf[points[k]];
      if (step < firstStep || step > lastStep) continue;
      out[2 * count] = typeof from === "number" ? count * from : from[points[k]];
      out[2 * count++ + 1] = k * spacing;
    }
    return out.subarray(0, 2 * count);
  }

  release(): void {
    this.#packed?.release();
    this.#block?.rows.release();
  }

  /** Some points, laid out. A working set asks for the same ones several times. */
  #among(points: Int32Array): KernelRows {
    const last = this.#block;
    if (
      last?.points.length === points.length &&
      points.every((point, k) => point === last.points[k])
    )
      return last.rows;
    last?.rows.release();
    this.#block = { points, rows: this.#matrix.localRows(points) };
    return this.#block.rows;
  }

  /** Computes the rows of as many of these points as there is room for. */
  async #store(points: Int32Array): Promise<void> {
    if (points.length === 0) return;
    let step = this.#steps.at(-1);
    const isLong =
      step && step.owners.length >= Math.max(MIN_STEP_ROWS, STEP_SHARE * step.points.length);
    if (!step || (isLong && this.stored >= FIRST_STEP_SHARE * this.#storage.length))
      step = this.#beginStep();
    const { length } = step.points;
    const fitting = points.subarray(0, Math.floor((this.#storage.length - this.stored) / length));
    const out = this.#storage.subarray(this.stored);
    for (const point of fitting) {
      this.#stepOf[point] = this.#steps.length - 1;
      this.#startOf[point] = this.stored;
      this.stored += length;
      step.owners.push(point);
    }
    await this.#packed?.block(fitting, out);
  }

  #beginStep(): ProgramStep {
    const points = this.#points.filter((point) => this.#startOf[point] < 0).sort();
    const positionOf = positionsAmong(points, this.#stepOf.length);
    this.#packed?.release();
    this.#packed = this.#matrix.rows(points);
    this.#steps.push({ points, positionOf, owners: [] });
    return this.#steps[this.#steps.length - 1];
  }
}

/** The position of each of `count` points in a list, or -1. */
function positionsAmong(points: Int32Array, count: number): Int32Array {
  const positionOf = new Int32Array(count).fill(-1);
  for (let position = 0; position < points.length; position++)
    positionOf[points[position]] = position;
  return positionOf;
}
