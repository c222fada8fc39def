import { MaxMarginError } from "@maxmargin/core";
import {
  COST,
  type Dual,
  groupsOf,
  largestGap,
  lowerBound,
  room,
  type Subproblem,
  type WorkArrays,
} from "@maxmargin/core/kit";
import type { RowSource } from "../state/active-rows.ts";
import { type ActiveSet, pickVariables } from "../state/active-set.ts";
import { BlockRows, strideFor } from "./block-rows.ts";
import { Newton } from "./newton.ts";

// SMO settles a well-conditioned working set within a few steps for each variable.
const EASY_STEPS_PER_VARIABLE = 2;

// While rows are still being added, SMO goes to this share of the gap before the next are chosen.
const ADMITTING_GAP_SHARE = 0.3;
const SETTLED_GAP_SHARE = 0.05;

/** The rising positions of a working set's variables, and the kernel among them. */
export interface Chosen {
  readonly positions: Int32Array;
  readonly kernel: RowSource;
}

/** A working set's problem, and where its rows come from. */
export interface Loaded extends Required<Subproblem> {
  readonly source: RowSource;
}

function arraysFor(capacity: number) {
  return {
    capacity,
    storage: room.variables(capacity),
    trueScore: room.float64(capacity),
    changes: room.float64(capacity),
    starts: room.int32(capacity),
    scratch: room.float64(6 * strideFor(capacity)),
    newton: Newton.arrays(capacity),
    rows: BlockRows.arrays(capacity),
  };
}

/** Holds one working set at a time, with its kernel block, for the inner solver. */
export class WorkingSet {
  static readonly arrays = arraysFor;

  readonly #dual: Dual;
  readonly #arrays: WorkArrays<typeof arraysFor>;
  readonly #newton: Newton;
  readonly #rows: BlockRows;

  constructor(dual: Dual, arrays: WorkArrays<typeof arraysFor>) {
    this.#dual = dual;
    this.#arrays = arrays;
    this.#newton = new Newton(arrays.newton);
    this.#rows = new BlockRows(arrays.rows);
  }

  /** How many rows of its block the last working set needed. */
  get rowsUsed(): number {
    return this.#rows.count;
  }

  /** Sorts a policy's choice, and refuses one that would corrupt the solution. */
  check(choice: ArrayLike<number>, active: ActiveSet, policy: string): Int32Array {
    const positions = new Int32Array(choice);
    const { length } = active.ids;
    const isValid = isRisingBelow(positions, length) || isRisingBelow(positions.sort(), length);
    if (isValid && positions.length <= this.#arrays.capacity) return positions;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The policy "${policy}" must pick at most ${this.#arrays.capacity} distinct positions below ${active.ids.length}.`,
    );
  }

  /** Lets a device start on the block of the next set, which arrives with the next update of the scores. */
  start({ positions, kernel }: Chosen): Promise<void> {
    return this.#rows.start(kernel, positions.length);
  }

  /** Copies the chosen variables, and begins their block. Release its `source`. */
  async load(active: ActiveSet, { positions, kernel }: Chosen): Promise<Loaded> {
    const { ridge, groups, split } = this.#dual;
    const to = pickVariables(active.variables, positions, this.#arrays.storage);
    const source = ridge ? withRidge(kernel, (k) => ridge[active.ids[positions[k]]]) : kernel;
    const { matrix, stride, starts } = await this.#rows.begin(to, source);
    const second = lowerBound(positions, lowerBound(active.ids, split));
    return {
      ...to,
      matrix,
      stride,
      starts,
      source,
      groups,
      split: second,
      scratch: this.#arrays.scratch,
    };
  }

  /**
   * Solves what `load` gave, and returns the steps taken. SMO goes first. Each time that it has spent
   * what Newton steps would cost and is not done, they take a turn, so neither wastes much.
   */
  async solve(subproblem: Loaded, tolerance: number, maxSteps: number): Promise<number> {
    const { score, value, lower, upper, matrix } = subproblem;
    const size = value.length;
    const smoCost = COST.smoStep + COST.smoByte * size * matrix.BYTES_PER_ELEMENT;
    const newton = this.#newton;
    const exact = { ...subproblem, score: this.#arrays.trueScore.subarray(0, size) };
    exact.score.set(score);
    newton.clear();
    let free = 0;
    for (let k = 0; k < size; k++) free += Number(value[k] > lower[k] && value[k] < upper[k]);
    let turn = Math.max(EASY_STEPS_PER_VARIABLE * size, Newton.price(free, size) / smoCost);
    let steps = 0;
    for (;;) {
      const allowed = Math.min(Math.ceil(turn), maxSteps - steps);
      this.#arrays.changes.set(value);
      const taken = await this.#takeSmoSteps(subproblem, tolerance, allowed);
      steps += taken;
      if (taken < allowed || steps >= maxSteps) return steps;
      this.trueScores(subproblem);
      steps += newton.descend(exact, maxSteps - steps);
      score.set(exact.score);
      turn = Math.max(size, newton.work / smoCost) / 2;
    }
  }

  /** Takes turns at adding rows and at SMO among the variables that have one. */
  async #takeSmoSteps(subproblem: Loaded, tolerance: number, maxSteps: number): Promise<number> {
    const { groups: sums, split, source, score } = subproblem;
    const inner = this.#arrays.workspace.subproblem;
    let steps = 0;
    while (this.#rows.count < score.length) {
      const groups = groupsOf(subproblem, this.#arrays.workspace, sums === 2 ? split : undefined);
      const gap = largestGap(groups, sums > 0);
      if (!(gap > tolerance) || steps === maxSteps) return steps;
      const added = await this.#rows.admit(subproblem, groups, source);
      const share = added > 0 ? ADMITTING_GAP_SHARE : SETTLED_GAP_SHARE;
      const taken = inner.solve(subproblem, Math.max(tolerance, share * gap), maxSteps - steps);
      if (taken + added === 0) return steps;
      steps += taken;
    }
    return steps + inner.solve(subproblem, tolerance, maxSteps - steps);
  }

  /** The scores after SMO's last turn, in float64. Call it once: `changes` holds the values before. */
  trueScores({ matrix, starts, value }: Loaded): Float64Array {
    const score = this.#arrays.trueScore.subarray(0, value.length);
    let moved = 0;
    for (let k = 0; k < value.length; k++) {
      if (this.#arrays.changes[k] === value[k]) continue;
      this.#arrays.starts[moved] = starts[k];
      this.#arrays.changes[moved++] = this.#arrays.changes[k] - value[k];
    }
    this.#arrays.workspace.vectors.addRows(
      matrix,
      this.#arrays.starts.subarray(0, moved),
      this.#arrays.changes,
      score,
    );
    return score;
  }
}

function isRisingBelow(positions: Int32Array, limit: number): boolean {
  for (let k = 0, last = -1; k < positions.length; last = positions[k++]) {
    if (positions[k] <= last || positions[k] >= limit) return false;
  }
  return true;
}

/** Adds to each row's diagonal entry. */
function withRidge(kernel: RowSource, ridgeAt: (place: number) => number): RowSource {
  return {
    ...kernel,
    async fill(places, out, stride) {
      await kernel.fill(places, out, stride);
      for (let k = 0; k < places.length; k++) out[k * stride + places[k]] += ridgeAt(places[k]);
    },
  };
}
