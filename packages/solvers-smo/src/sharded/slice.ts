import {
  type FloatArray,
  type KernelMatrix,
  type KernelRows,
  type Points,
  type Problem,
  type Row,
  type SolverContext,
  selectPoints,
  type Variables,
  type Workspace,
} from "@maxmargin/core";
import {
  allocate,
  CachedKernel,
  type Direction,
  type Dual,
  lowerBound,
  range,
  readRows,
  room,
  sliceVariables,
  type WorkArrays,
  writeRows,
} from "@maxmargin/core/kit";
import type { Numbering } from "./numbering.ts";
import { remotePoints } from "./remote-rows.ts";

/** A variable of any rank, with its row. */
export interface Column {
  readonly id: number;
  readonly row: Row;
}

// There is room for a cache in each precision, within the 4 GiB of WASM.
const MAX_CACHE_BYTES = 1792 * 2 ** 20;
const FIELDS = ["score", "value", "lower", "upper"] as const;

function arraysFor(variables: number, allVariables: number, cacheBytes: number) {
  const length = variables + 1;
  const size = { length, points: allVariables, bytes: Math.min(cacheBytes, MAX_CACHE_BYTES) };
  return {
    ...room.variables(length),
    diagonal: room.float64(length),
    positions: room.int32(length),
    float32: CachedKernel.arrays({ ...size, precision: "float32" }),
    float64: CachedKernel.arrays({ ...size, precision: "float64" }),
  };
}

/**
 * One rank's active variables, with its slice of the scores and of each cached kernel column. The
 * arrays have one more place, for another rank's variable to stand in during a scan.
 */
export class Slice {
  readonly workspace: Workspace;
  /** Rows of any rank as points, valid until the next call. */
  readonly pointsOf: (rows: readonly Row[]) => Points;
  readonly storage: Variables & { readonly diagonal: Float64Array };
  /** The variable at each position, rising. */
  activeIds: Int32Array;
  matrix: KernelMatrix;
  /** The kernel columns that `update` has computed since all variables were last made active. */
  columnsComputed = 0;

  readonly #problem: Problem;
  readonly #context: SolverContext;
  readonly #dual: Dual;
  readonly #numbering: Numbering;
  readonly #arrays: WorkArrays<typeof arraysFor>;
  #kernel: CachedKernel | undefined;
  /** The rows of the columns that the kernel is being asked about, by id. */
  #wanted = new Map<number, Row>();

  constructor(
    problem: Problem,
    context: SolverContext,
    { dual, numbering, matrix }: { dual: Dual; numbering: Numbering; matrix: KernelMatrix },
    cacheBytes: number,
  ) {
    this.#arrays = allocate(context, arraysFor(dual.row.length, numbering.count, cacheBytes));
    const { score, value, lower, upper, diagonal, workspace } = this.#arrays;
    this.workspace = workspace;
    this.storage = { score, value, lower, upper, diagonal };
    this.#problem = problem;
    this.#context = context;
    this.#dual = dual;
    this.#numbering = numbering;
    this.pointsOf = remotePoints(problem.points.matrix.cols);
    this.matrix = matrix;
    this.activeIds = range(0);
  }

  get variables(): Variables {
    return sliceVariables(this.storage, 0, this.activeIds.length);
  }

  get isShrunk(): boolean {
    return this.activeIds.length < this.#dual.row.length;
  }

  idAt(position: number): number {
    return this.#numbering.idOf(this.activeIds[position]);
  }

  /** Where one of this rank's variables is, or -1 if it is not active. */
  positionOf(variable: number): number {
    const position = lowerBound(this.activeIds, variable);
    return this.activeIds[position] === variable ? position : -1;
  }

  pointsAt(positions: readonly number[]): Points {
    return selectPoints(
      this.#problem.points,
      positions.map((position) => this.#dual.row[this.activeIds[position]]),
    );
  }

  /** The positions of up to `count` variables that most want to move one way, the best first. */
  top(direction: Direction, count: number): number[] {
    const out = this.#arrays.positions.subarray(0, count);
    const taken = this.workspace.selection.top(
      this.variables,
      direction,
      -direction * Infinity,
      out,
    );
    return [...out.subarray(0, taken)];
  }

  move(position: number, value: number): void {
    this.storage.value[position] = value;
    this.#dual.value[this.activeIds[position]] = value;
  }

  /** This rank's slice of one kernel column, valid until the next call. */
  async column({ id, row }: Column): Promise<FloatArray> {
    this.#wanted = new Map([[id, row]]);
    const values = await this.#kernel?.row(id, this.#kernel.capacity >= 2);
    return values ?? this.storage.score.subarray(0, 0);
  }

  /** Brings the scores up to date with changes in the values of some variables. */
  async update(columns: readonly Column[], changes: readonly number[]): Promise<void> {
    const ids = Int32Array.from(columns, ({ id }) => id);
    this.#wanted = new Map(columns.map(({ id, row }) => [id, row]));
    this.columnsComputed += ids.filter((id) => !this.#kernel?.has(id)).length;
    const factors = Float64Array.from(changes, (change) => -change);
    await this.#kernel?.add(ids, factors, this.variables.score);
  }

  /** Like `update` for one variable, whose column is at hand. */
  subtract(change: number, column: FloatArray): void {
    this.workspace.vectors.addScaled(-change, column, this.variables.score);
  }

  /** Keeps only the variables at these rising positions active. */
  shrink(kept: Int32Array): void {
    const positions = this.#arrays.positions.subarray(0, kept.length);
    positions.set(kept);
    for (const values of Object.values(this.storage))
      this.workspace.vectors.gather(values, positions, values);
    this.activeIds = kept.map((position) => this.activeIds[position]);
    if (kept.length > 0) {
      this.#kernel?.refocus(this.#activeRows(), kept);
    } else {
      this.#kernel?.release();
      this.#kernel = undefined;
    }
  }

  /** Writes the active scores to the dual. */
  save(): void {
    for (const [position, variable] of this.activeIds.entries()) {
      this.#dual.score[variable] = this.storage.score[position];
    }
  }

  /**
   * Puts every active variable. Those that were not, or all with a new matrix, get their scores from
   * the support vectors, which go round the ring a shard at a time. All ranks must call it together.
   */
  async reconstruct(matrix = this.matrix): Promise<void> {
    const dual = this.#dual;
    const { communicator } = this.#context;
    const all = range(dual.row.length);
    this.save();
    const stale = matrix === this.matrix ? all.filter((v) => this.positionOf(v) < 0) : all;
    this.matrix = matrix;
    const support = all.filter((v) => dual.value[v] !== 0);
    let message = writeRows(
      selectPoints(
        this.#problem.points,
        support.map((v) => dual.row[v]),
      ),
      [support.length, ...Array.from(support, (v) => -dual.value[v])],
    );
    const scores = Float64Array.from(stale, (v) => dual.target[v]);
    let rows: KernelRows | undefined;
    for (let hop = 0; hop < communicator.size; hop++) {
      if (hop > 0) message = await communicator.shift(message);
      const end = 1 + message[0];
      if (end === 1 || stale.length === 0) continue;
      rows ??= matrix.rows(stale.map((v) => dual.row[v]));
      await rows.expand(
        this.pointsOf(readRows(message.subarray(end))),
        message.subarray(1, end),
        scores,
      );
    }
    rows?.release();
    for (const [k, v] of stale.entries()) dual.score[v] = scores[k];
    if (stale.length > 0) this.#activateAll(all);
  }

  #activateAll(all: Int32Array): void {
    const { matrix } = this;
    const diagonal = matrix.diagonal();
    for (const field of FIELDS) this.storage[field].set(this.#dual[field]);
    for (const v of all) this.storage.diagonal[v] = diagonal[this.#dual.row[v]];
    this.activeIds = all;
    this.columnsComputed = 0;
    this.#kernel?.release();
    this.#kernel = new CachedKernel(
      this.#activeRows(),
      this.#arrays[matrix.precision],
      this.#context,
    );
  }

  /** The active rows, with the ids of the wanted variables for columns. */
  #activeRows(): KernelRows {
    const rows = this.matrix.rows(this.activeIds.map((v) => this.#dual.row[v]));
    const columnsOf = (ids: Int32Array): Points =>
      this.pointsOf(Array.from(ids).flatMap((id) => this.#wanted.get(id) ?? []));
    return {
      ...rows,
      block: (ids: Int32Array, out) => rows.block(columnsOf(ids), out),
      expand: (ids: Int32Array, factors, out) => rows.expand(columnsOf(ids), factors, out),
    };
  }
}
