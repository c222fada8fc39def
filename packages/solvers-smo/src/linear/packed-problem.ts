import {
  MaxMarginError,
  type Problem,
  type SolverContext,
  type WeightFunction,
  type Workspace,
} from "@maxmargin/core";
import {
  COORDINATE,
  combinePoints,
  type LinearDual,
  lowerBound,
  MIN_CURVATURE,
  sum,
} from "@maxmargin/core/kit";
import { type LaidOutRows, layOut } from "./laid-out-rows.ts";

/** A problem laid out for coordinate descent, with a weight only for the columns in use. */
export class PackedProblem {
  readonly workspace: Workspace;
  readonly dual: LinearDual;
  /** Room for the order in which rows are visited. */
  readonly order: Int32Array;

  readonly #problem: Problem;
  readonly #used: Int32Array;

  constructor(problem: Problem, context: SolverContext) {
    const { length } = problem.targets;
    const rows = layOut(problem.points, context);
    this.#problem = problem;
    this.#used = rows.used;
    this.workspace = rows.workspace;
    this.order = rows.order.subarray(0, length);
    this.dual = {
      records: rows.records.subarray(0, length * COORDINATE.size),
      entries: rows.entries,
      columns: rows.columns,
      weights: rows.weights.fill(0),
      constant: Number(problem.bias === "penalised"),
      epsilon: problem.formulation === "epsilon-svr" ? problem.epsilon : 0,
    };
    for (let row = 0; row < length; row++) this.#writeRecord(row, rows);
    if (problem.start) this.#formWeights();
  }

  #writeRecord(row: number, { starts, ends, squaredNorms }: LaidOutRows): void {
    const { records, constant } = this.dual;
    const { points, targets, weights, C, loss, formulation } = this.#problem;
    const index = points.indices[row];
    const squaredNorm = constant + squaredNorms[index];
    if (!Number.isFinite(squaredNorm)) throw overflow();

    const price = C * weights[row];
    const ridge = loss === "hinge" ? 0 : 1 / (2 * price);
    const bound = loss === "hinge" ? price : Infinity;
    const lower = formulation === "c-svc" && targets[row] > 0 ? 0 : -bound;
    const upper = formulation === "c-svc" && targets[row] < 0 ? 0 : bound;
    const at = row * COORDINATE.size;
    records[at + COORDINATE.value] = Math.min(
      Math.max(this.#problem.start?.[row] ?? 0, lower),
      upper,
    );
    records[at + COORDINATE.lower] = lower;
    records[at + COORDINATE.upper] = upper;
    records[at + COORDINATE.target] = targets[row];
    records[at + COORDINATE.ridge] = ridge;
    records[at + COORDINATE.curvature] = squaredNorm + ridge || MIN_CURVATURE;
    records[at + COORDINATE.start] = starts[index];
    records[at + COORDINATE.end] = ends[index];
  }

  #formWeights(): void {
    const { weights, constant } = this.dual;
    const coefficients = this.coefficients();
    const { data, indices } = combinePoints(this.#problem.points, coefficients);
    for (const [k, column] of indices.entries()) weights[lowerBound(this.#used, column)] += data[k];
    weights[weights.length - 1] = constant * sum(coefficients);
  }

  /** Whether the solve starts with all coefficients at zero. */
  get isFromZero(): boolean {
    return !this.#problem.start;
  }

  /** The gap at such a start, which takes no pass over the rows' entries. */
  gapAtZero(): number {
    const { targets } = this.#problem;
    let largest = 0;
    for (let row = 0; row < targets.length; row++)
      largest = Math.max(largest, Math.abs(targets[row]));
    return Math.max(0, largest - this.dual.epsilon);
  }

  /** The signed coefficient of each row. */
  coefficients(): Float64Array {
    const values = new Float64Array(this.order.length);
    for (let row = 0; row < values.length; row++) {
      values[row] = this.dual.records[row * COORDINATE.size + COORDINATE.value];
    }
    return values;
  }

  /** The dual objective. */
  objective(): number {
    const { records, weights, epsilon } = this.dual;
    let total = this.workspace.vectors.dot(weights, weights) / 2;
    for (let at = 0; at < records.length; at += COORDINATE.size) {
      const value = records[at + COORDINATE.value];
      const slope = (records[at + COORDINATE.ridge] * value) / 2 - records[at + COORDINATE.target];
      total += slope * value + epsilon * Math.abs(value);
    }
    if (!Number.isFinite(total)) throw overflow();
    return total;
  }

  /** A copy of the function, in the columns of the data. */
  toFunction(): WeightFunction {
    const { weights } = this.dual;
    const { length } = this.#used;
    // Most weights of a class of texts are zero, so they are counted before room is made.
    let count = 0;
    for (let k = 0; k < length; k++) if (weights[k] !== 0) count++;
    const [data, indices] = [new Float64Array(count), new Int32Array(count)];
    for (let k = 0, next = 0; k < length; k++) {
      if (weights[k] === 0) continue;
      data[next] = weights[k];
      indices[next++] = this.#used[k];
    }
    const { cols } = this.#problem.points.matrix;
    return {
      shape: "linear",
      weights: { layout: "sparse", rows: 1, cols, data, indices, indptr: Int32Array.of(0, count) },
      bias: this.dual.weights[length],
      coefficients: this.coefficients(),
    };
  }
}

function overflow(): MaxMarginError {
  return new MaxMarginError(
    "NUMERICAL_FAILURE",
    "Products of the features or targets overflow. Scale the features (scale: true), or lower C.",
  );
}
