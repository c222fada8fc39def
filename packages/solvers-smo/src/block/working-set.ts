import {
  type Dual,
  type FloatArray,
  lowerBound,
  MaxMarginError,
  type Precision,
  type Subproblem,
  sliceVariables,
  type Variables,
  type Workspace,
} from "@maxmargin/core";
import type { ActiveSet } from "../state/active-set.ts";

function strideFor(size: number): number {
  return Math.ceil(size / 8) * 8;
}

/** Holds one working set at a time, with its kernel block, for the inner solver. */
export class WorkingSet {
  /** The workspace bytes that a working set of this capacity takes. */
  static bytes(capacity: number): number {
    return strideFor(capacity) * (12 * capacity + 80);
  }

  readonly #dual: Dual;
  readonly #capacity: number;
  readonly #storage: Variables;
  readonly #scratch: Float64Array;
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
    this.#scratch = workspace.float64(6 * stride);
    this.#blocks = {
      float32: workspace.kernelValues("float32", capacity * stride),
      float64: workspace.kernelValues("float64", capacity * stride),
    };
  }

  /** Sorts a policy's choice, and refuses one that would corrupt the solution. */
  check(choice: ArrayLike<number>, active: ActiveSet, policy: string): Int32Array {
    const positions = new Int32Array(choice).sort();
    const isValid =
      positions.length <= this.#capacity &&
      positions.every((at, k) => at > (k > 0 ? positions[k - 1] : -1) && at < active.ids.length);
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
    const rows: FloatArray[] = [];
    for (let k = 0; k < size; k++) {
      to.score[k] = from.score[positions[k]];
      to.value[k] = from.value[positions[k]];
      to.lower[k] = from.lower[positions[k]];
      to.upper[k] = from.upper[positions[k]];
      rows.push(matrix.subarray(k * stride, k * stride + size));
    }
    await active.rows.block(positions, positions, rows);
    if (ridge) for (let k = 0; k < size; k++) rows[k][k] += ridge[active.ids[positions[k]]];
    const second = lowerBound(positions, lowerBound(active.ids, split));
    return { ...to, matrix, stride, groups, split: second, scratch: this.#scratch };
  }
}
