// The variables that a decomposition solver is working on, compacted so that SIMD scans and kernel
// rows stay contiguous.
//
// Shrinking sets variables aside with the scores that they have. The history catches them up later.

import type { Group, KernelMatrix, Problem, SolverContext, Variables } from "@maxmargin/core";
import {
  type Dual,
  groupsOf,
  largestGap,
  lowerBound,
  pick,
  pickIndices,
  place,
  range,
  type room,
  rowCoefficients,
  sliceVariables,
  type WorkArrays,
} from "@maxmargin/core/kit";
import { ActiveRows, type RowUse } from "./active-rows.ts";
import { History } from "./history.ts";
import { without } from "./id-lists.ts";
import { Moves } from "./moves.ts";

export class ActiveSet {
  /** The id in the dual of the variable at each position, rising. */
  ids: Int32Array;
  /** The active variables. The dual's own arrays are current only after `restore`. */
  variables: Variables;
  rows: ActiveRows;

  readonly #dual: Dual;
  readonly #rowCount: number;
  readonly #context: SolverContext;
  readonly #rowUse: RowUse;
  readonly #storage: WorkArrays<typeof room.variables>;
  readonly #moves: Moves;
  readonly #positions: Int32Array;
  readonly #history: History;

  /** Makes every variable active. Call `recompute` next, unless all values are zero. */
  constructor(
    dual: Dual,
    rowCount: number,
    matrix: KernelMatrix,
    storage: WorkArrays<typeof room.variables>,
    context: SolverContext,
    rowUse: RowUse = "blocks",
  ) {
    const { length } = dual.row;
    this.#dual = dual;
    this.#rowCount = rowCount;
    this.#context = context;
    this.#rowUse = rowUse;
    this.#moves = new Moves(rowCount);
    this.#history = new History(dual, rowCount);
    this.#positions = new Int32Array(length);
    this.#storage = storage;
    this.ids = range(length);
    this.variables = this.#storage;
    this.#load(this.ids);
    this.rows = new ActiveRows(dual, rowCount, this.ids, matrix, context, rowUse);
  }

  get isShrunk(): boolean {
    return this.ids.length < this.#dual.row.length;
  }

  /** The position of a variable, or -1 while it is set aside. */
  positionOf(id: number): number {
    return this.ids[this.#positions[id]] === id ? this.#positions[id] : -1;
  }

  /** The runs of positions with a sum of their own, each with its extreme scores. */
  groups(): Group[] {
    const split = this.#dual.groups === 2 ? lowerBound(this.ids, this.#dual.split) : undefined;
    return groupsOf(this.variables, this.#storage.workspace, split);
  }

  /** The largest violation of the optimality conditions in these groups. */
  gap(groups: readonly Group[]): number {
    return largestGap(groups, this.#dual.groups > 0);
  }

  /** Gives a variable a new value, and leaves the scores to the caller. */
  assign(position: number, value: number): void {
    this.variables.value[position] = value;
    this.#dual.value[this.ids[position]] = value;
  }

  /** Gives a variable a new value. The other scores follow at the next `update`. */
  move(position: number, value: number): void {
    const id = this.ids[position];
    const change = value - this.variables.value[position];
    this.assign(position, value);
    if (this.#dual.ridge) this.variables.score[position] -= this.#dual.ridge[id] * change;
    this.#moves.add(this.#dual.row[id], change);
  }

  /** Brings the active scores up to date with the moves. */
  update(): Promise<void> {
    const { rows, factors } = this.#moves.take();
    return this.rows.addTo(this.variables.score, rows, factors);
  }

  /** Keeps only the variables at these rising active positions. */
  shrink(positions: Int32Array): void {
    const kept = pickIndices(this.ids, positions);
    const dropped = without(this.ids, kept);
    this.#history.begin(kept, dropped);
    this.#saveScores();
    this.#load(kept);
    this.rows.focus(kept, true);
  }

  /** Brings variables back with current scores, here and in the dual: all, or those that are wanted. */
  async restore(isWanted?: (id: number) => boolean): Promise<void> {
    this.#saveScores();
    if (!this.isShrunk) return;
    this.rows.focus(new Int32Array(0), false);
    this.#load(await this.#history.recall(this.ids, this.rows.matrix, isWanted));
    this.rows.focus(this.ids, false);
  }

  /** Makes every variable active, and computes all scores with `matrix`: afresh, or from `known`. */
  async recompute(matrix: KernelMatrix, known?: Problem["known"]): Promise<void> {
    const { row } = this.#dual;
    resetScores(this.#dual, known?.values);
    const coefficients = rowCoefficients(this.#dual, this.#rowCount);
    const before = known?.coefficients ?? new Float64Array(this.#rowCount);
    this.#moves.addChanges(range(this.#rowCount), coefficients, before);
    const isSame = !this.isShrunk && matrix === this.rows.matrix;
    this.#load(range(row.length));
    if (!isSame) this.use(matrix);
    this.#history.clear();
    await this.update();
  }

  /** Sets up the rows afresh for `matrix`, and keeps the scores. */
  use(matrix: KernelMatrix): void {
    this.rows.release();
    this.rows = new ActiveRows(
      this.#dual,
      this.#rowCount,
      this.ids,
      matrix,
      this.#context,
      this.#rowUse,
    );
  }

  #saveScores(): void {
    if (this.isShrunk) place(this.variables.score, this.ids, this.#dual.score);
    else this.#dual.score.set(this.variables.score);
  }

  #load(ids: Int32Array): void {
    this.ids = ids;
    this.variables = pickVariables(this.#dual, ids, this.#storage);
    notePositions(ids, this.#positions);
  }
}

function notePositions(ids: Int32Array, positions: Int32Array): void {
  for (let position = 0; position < ids.length; position++) positions[ids[position]] = position;
}

const FIELDS = ["score", "value", "lower", "upper"] as const;

/** Copies the variables at some rising positions to the start of `storage`, and returns that part. */
export function pickVariables(
  from: Variables,
  positions: Int32Array,
  storage: Variables,
): Variables {
  const to = sliceVariables(storage, 0, positions.length);
  const isAll = positions.length === from.score.length;
  for (const field of FIELDS) {
    if (isAll) to[field].set(from[field]);
    else pick(from[field], positions, to[field]);
  }
  return to;
}

/** Sets the scores to what they are if the kernel's part of the function has these values, or none. */
function resetScores({ row, value, score, target, ridge }: Dual, known?: Float64Array): void {
  for (let id = 0; id < row.length; id++) {
    score[id] = ridge ? target[id] - ridge[id] * value[id] : target[id];
    if (known) score[id] -= known[row[id]];
  }
}
