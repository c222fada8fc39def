import { MaxMarginError, type Variables, type Workspace } from "@maxmargin/core";
import { type Dual, lowerBound, type Subproblem } from "@maxmargin/core/internal";
import type { RowSource } from "../state/active-rows.ts";
import { type ActiveSet, pickVariables } from "../state/active-set.ts";
import { groupsOf, largestGap } from "../state/groups.ts";
import { BlockRows, strideFor } from "./block-rows.ts";
import { Newton } from "./newton.ts";

// The rough price in nanoseconds of an SMO step for each byte of a row of the block, and in all.
const SMO_BYTE_COST = 0.25;
const SMO_STEP_COST = 40;
// SMO settles a well-conditioned working set within a few steps for each variable.
const EASY_STEPS_PER_VARIABLE = 2;

// While rows are still being added, SMO goes to this share of the gap before the next are chosen.
const ADMITTING_GAP_SHARE = 0.3;
const SETTLED_GAP_SHARE = 0.05;

/** A working set's problem, and where its rows come from. */
export interface Loaded extends Required<Subproblem> {
  readonly source: RowSource;
}

/** Holds one working set at a time, with its kernel block, for the inner solver. */
export class WorkingSet {
  /** The workspace bytes that a working set of this capacity takes. */
  static bytes(capacity: number): number {
    return 108 * strideFor(capacity) + BlockRows.bytes(capacity) + Newton.bytes(capacity);
  }

  readonly #dual: Dual;
  readonly #capacity: number;
  readonly #storage: Variables;
  readonly #workspace: Workspace;
  readonly #newton: Newton;
  readonly #scratch: Float64Array;
  readonly #trueScore: Float64Array;
  readonly #changes: Float64Array;
  readonly #starts: Int32Array;
  readonly #rows: BlockRows;

  constructor(dual: Dual, capacity: number, workspace: Workspace) {
    const stride = strideFor(capacity);
    this.#dual = dual;
    this.#capacity = capacity;
    this.#storage = {
      score: workspace.float64(capacity),
      value: workspace.float64(capacity),
      lower: workspace.float64(capacity),
      upper: workspace.float64(capacity),
    };
    this.#workspace = workspace;
    this.#newton = new Newton(capacity, workspace);
    this.#trueScore = workspace.float64(capacity);
    this.#changes = workspace.float64(capacity);
    this.#starts = workspace.int32(capacity);
    this.#scratch = workspace.float64(6 * stride);
    this.#rows = new BlockRows(capacity, workspace);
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
    if (isValid && positions.length <= this.#capacity) return positions;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The policy "${policy}" must pick at most ${this.#capacity} distinct positions below ${active.ids.length}.`,
    );
  }

  /** Copies the variables at these rising positions, and begins their block. Release its `source`. */
  async load(active: ActiveSet, positions: Int32Array): Promise<Loaded> {
    const { ridge, groups, split } = this.#dual;
    const to = pickVariables(active.variables, positions, this.#storage);
    const kernel = active.rows.among(positions);
    const source = ridge ? withRidge(kernel, (k) => ridge[active.ids[positions[k]]]) : kernel;
    const { matrix, stride, starts } = await this.#rows.begin(to, source);
    const second = lowerBound(positions, lowerBound(active.ids, split));
    return { ...to, matrix, stride, starts, source, groups, split: second, scratch: this.#scratch };
  }

  /**
   * Solves what `load` gave, and returns the steps taken. SMO goes first. Each time that it has spent
   * what Newton steps would cost and is not done, they take a turn, so neither wastes much.
   */
  async solve(subproblem: Loaded, tolerance: number, maxSteps: number): Promise<number> {
    const { score, value, lower, upper, matrix } = subproblem;
    const size = value.length;
    const smoCost = SMO_STEP_COST + SMO_BYTE_COST * size * matrix.BYTES_PER_ELEMENT;
    const newton = this.#newton;
    const exact = { ...subproblem, score: this.#trueScore.subarray(0, size) };
    exact.score.set(score);
    newton.clear();
    let free = 0;
    for (let k = 0; k < size; k++) free += Number(value[k] > lower[k] && value[k] < upper[k]);
    let turn = Math.max(EASY_STEPS_PER_VARIABLE * size, Newton.price(free, size) / smoCost);
    let steps = 0;
    for (;;) {
      const allowed = Math.min(Math.ceil(turn), maxSteps - steps);
      this.#changes.set(value);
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
    const inner = this.#workspace.subproblem;
    let steps = 0;
    while (this.#rows.count < score.length) {
      const groups = groupsOf(subproblem, this.#workspace, sums === 2 ? split : undefined);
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

  /** The scores after SMO's last turn, in float64. Call it once: `#changes` holds the values before. */
  trueScores({ matrix, starts, value }: Loaded): Float64Array {
    const score = this.#trueScore.subarray(0, value.length);
    let moved = 0;
    for (let k = 0; k < value.length; k++) {
      if (this.#changes[k] === value[k]) continue;
      this.#starts[moved] = starts[k];
      this.#changes[moved++] = this.#changes[k] - value[k];
    }
    this.#workspace.vectors.addRows(matrix, this.#starts.subarray(0, moved), this.#changes, score);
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
