import {
  type FloatArray,
  MaxMarginError,
  type Precision,
  type Variables,
  type Workspace,
} from "@maxmargin/core";
import { type Dual, lowerBound, type Subproblem, sliceVariables } from "@maxmargin/core/internal";
import type { ActiveSet } from "../state/active-set.ts";
import { Newton } from "./newton.ts";

// The rough price in nanoseconds of an SMO step for each byte of a row of the block, and in all.
const SMO_BYTE_COST = 0.25;
const SMO_STEP_COST = 40;
// SMO settles a well-conditioned working set within a few steps for each variable.
const EASY_STEPS_PER_VARIABLE = 2;

// A backend makes values for 32 rows at a time, and can then hand a block over in one piece.
function strideFor(size: number): number {
  return Math.ceil(size / 32) * 32;
}

/** Holds one working set at a time, with its kernel block, for the inner solver. */
export class WorkingSet {
  /** The workspace bytes that a working set of this capacity takes. */
  static bytes(capacity: number): number {
    return strideFor(capacity) * (12 * capacity + 108) + Newton.bytes(capacity);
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
  readonly #blocks: Record<Precision, FloatArray>;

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
    this.#blocks = {
      float32: workspace.kernelValues("float32", capacity * stride),
      float64: workspace.kernelValues("float64", capacity * stride),
    };
  }

  /** Sorts a policy's choice, and refuses one that would corrupt the solution. */
  check(choice: ArrayLike<number>, active: ActiveSet, policy: string): Int32Array {
    const positions = new Int32Array(choice).sort();
    let isValid = positions.length <= this.#capacity;
    for (let k = 0; k < positions.length; k++) {
      isValid &&=
        positions[k] > (k > 0 ? positions[k - 1] : -1) && positions[k] < active.ids.length;
    }
    if (isValid) return positions;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The policy "${policy}" must pick at most ${this.#capacity} distinct positions below ${active.ids.length}.`,
    );
  }

  /** Copies the variables at these rising positions, and computes their block. */
  async load(active: ActiveSet, positions: Int32Array): Promise<Subproblem> {
    const { ridge, groups, split } = this.#dual;
    const size = positions.length;
    const stride = strideFor(size);
    const matrix = this.#blocks[active.rows.matrix.precision];
    const from = active.variables;
    const to = sliceVariables(this.#storage, 0, size);
    for (let k = 0; k < size; k++) {
      to.score[k] = from.score[positions[k]];
      to.value[k] = from.value[positions[k]];
      to.lower[k] = from.lower[positions[k]];
      to.upper[k] = from.upper[positions[k]];
    }
    await active.rows.block(positions, matrix, stride);
    if (ridge)
      for (let k = 0; k < size; k++) matrix[k * stride + k] += ridge[active.ids[positions[k]]];
    const second = lowerBound(positions, lowerBound(active.ids, split));
    return { ...to, matrix, stride, groups, split: second, scratch: this.#scratch };
  }

  /**
   * Solves what `load` gave, and returns the steps taken. SMO goes first. Each time that it has spent
   * what Newton steps would cost and is not done, they take a turn, so neither wastes much.
   */
  solve(subproblem: Subproblem, tolerance: number, maxSteps: number): number {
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
      const taken = this.#workspace.subproblem.solve(subproblem, tolerance, allowed);
      steps += taken;
      if (taken < allowed || steps >= maxSteps) return steps;
      this.trueScores(subproblem);
      steps += newton.descend(exact, maxSteps - steps);
      score.set(exact.score);
      turn = Math.max(size, newton.work / smoCost) / 2;
    }
  }

  /** The scores after SMO's last turn, in float64. Call it once: `#changes` holds the values before. */
  trueScores({ matrix, stride, value }: Subproblem): Float64Array {
    const score = this.#trueScore.subarray(0, value.length);
    let moved = 0;
    for (let k = 0; k < value.length; k++) {
      if (this.#changes[k] === value[k]) continue;
      this.#starts[moved] = k * stride;
      this.#changes[moved++] = this.#changes[k] - value[k];
    }
    this.#workspace.vectors.addRows(matrix, this.#starts.subarray(0, moved), this.#changes, score);
    return score;
  }
}
