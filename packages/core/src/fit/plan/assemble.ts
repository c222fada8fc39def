import { MaxMarginError } from "../../base/errors.ts";
import { GrowingList } from "../../base/growing-list.ts";
import { firstNonFinite } from "../../base/input.ts";
import {
  type Matrix,
  matrixOfRows,
  type Row,
  rowReader,
  rowsOf,
  toDense,
} from "../../base/matrix.ts";
import { pickIndices } from "../../base/pick.ts";
import { copyPoints } from "../../base/points.ts";
import { absoluteSum, norm } from "../../base/statistics.ts";
import { float32Error, isFloat32Enough } from "../../compute/kernels/precision.ts";
import { isLinearKernel, type Kernel } from "../../contracts/kernel.ts";
import type { DecisionFunction, Expansion, Routed } from "../../contracts/model-data.ts";
import type { PlainFunction } from "../../contracts/problem.ts";
import type { Router } from "../../contracts/routed.ts";
import { toWeightVectors } from "../../model/linear.ts";
import type { AuditedSolution } from "../solve/confirm.ts";

// Beyond these, coefficients that matter would leave the range of float32.
const SMALLEST_TOLERANCE = 1e-25;
const LARGEST_SUM = 1e25;

/** A solver's function, with the rows of the problem that it solved. */
export interface SolvedOutput extends Pick<AuditedSolution, "function" | "float32Error"> {
  /** The problem's rows in the training matrix. */
  readonly indices: Int32Array;
  /** What a row's features are multiplied by first. All outputs of a model have the same. */
  readonly scales?: Float64Array;
}

/** What the outputs of one model were trained on. */
export interface AssemblySource {
  /** The preprocessed training rows. */
  readonly matrix: Matrix;
  /** The kernel. */
  readonly kernel: Kernel;
  /** The fit's tolerance, which prediction keeps to as well. */
  readonly tolerance: number;
}

/** Joins the solvers' functions into one. */
export function assembleFunction(
  outputs: readonly SolvedOutput[],
  source: AssemblySource,
): DecisionFunction {
  const assembly = new Assembly(source);
  for (const output of outputs) assembly.add(output);
  return assembly.finish();
}

/**
 * Joins functions as they are solved, and keeps only their non-zero terms. Outputs share the
 * training rows that they have in common.
 */
export class Assembly {
  readonly #source: AssemblySource;
  readonly #coefficients = new GrowingList((length) => new Float64Array(length));
  /** The training row of each term, or for a vector of a solver's making, `~` its place in `#vectors`. */
  readonly #rows = new GrowingList((length) => new Int32Array(length));
  readonly #starts = [0];
  readonly #biases: number[] = [];
  readonly #vectors: Row[] = [];
  /** The last matrix of vectors, which the next output may share, and where it begins in `#vectors`. */
  #last: { readonly matrix: Matrix; readonly first: number } | undefined;
  readonly #routers: Router[] = [];
  readonly #firstLocals: number[] = [];
  #hasOwnVectors = false;
  #hasWeights = false;
  #longestCoefficients = 0;
  #largestSum = 0;
  #float32Error = 0;

  constructor(source: AssemblySource) {
    this.#source = source;
  }

  add({ function: found, indices, float32Error = 0 }: SolvedOutput): void {
    this.#float32Error = Math.max(this.#float32Error, float32Error);
    if (found.shape !== "routed") {
      this.#addTerms(found, indices);
      return;
    }
    this.#routers.push(found.router);
    this.#firstLocals.push(this.#biases.length);
    for (const local of found.locals) this.#addTerms(local.function, local.indices);
  }

  finish(): DecisionFunction {
    const expansion = this.#toExpansion();
    if (this.#routers.length > 0) return this.#toRouted(expansion);
    return this.#hasWeights ? toWeightVectors(expansion) : expansion;
  }

  #addTerms(found: PlainFunction, indices: Int32Array): void {
    const coefficients = found.shape === "linear" ? Float64Array.of(1) : found.coefficients;
    if (!Number.isFinite(found.bias) || firstNonFinite(coefficients) >= 0) {
      throw new MaxMarginError(
        "NUMERICAL_FAILURE",
        "The solver's coefficients are not finite. Scale the features (scale: true), or lower C.",
      );
    }
    const kept: number[] = [];
    for (let i = 0; i < coefficients.length; i++) if (coefficients[i] !== 0) kept.push(i);
    if (found.shape === "dual") {
      for (const i of kept.sort((a, b) => indices[a] - indices[b])) this.#rows.push(indices[i]);
    } else {
      this.#addVectors(found.shape === "linear" ? found.weights : found.vectors, kept);
      this.#hasOwnVectors = true;
      this.#hasWeights ||= found.shape === "linear";
    }
    for (const i of kept) this.#coefficients.push(coefficients[i]);
    this.#starts.push(this.#rows.length);
    this.#biases.push(found.bias);
    this.#longestCoefficients = Math.max(this.#longestCoefficients, norm(coefficients));
    this.#largestSum = Math.max(this.#largestSum, absoluteSum(coefficients));
  }

  #addVectors(matrix: Matrix, used: readonly number[]): void {
    if (this.#last?.matrix !== matrix) this.#last = { matrix, first: this.#vectors.length };
    for (const i of used) this.#rows.push(~(this.#last.first + i));
    if (this.#last.first === this.#vectors.length)
      for (const row of rowsOf(matrix)) this.#vectors.push(row);
  }

  #toExpansion(): Expansion {
    const { length } = this.#rows;
    const rows = this.#rows.items.subarray(0, length);
    const pool = this.#hasOwnVectors
      ? poolOwnVectors(rows, this.#vectors, this.#source.matrix)
      : poolTrainingRows(rows, this.#source);
    return {
      shape: "expansion",
      ...pool,
      starts: Int32Array.from(this.#starts),
      coefficients: this.#coefficients.items.slice(0, length),
      biases: Float64Array.from(this.#biases),
      precision: this.#mayBeRough(pool.vectors) ? "float32" : "float64",
    };
  }

  /** Whether float32 keeps predictions within the tolerance. */
  #mayBeRough(vectors: Matrix): boolean {
    const { kernel, tolerance } = this.#source;
    if (tolerance < SMALLEST_TOLERANCE || this.#largestSum > LARGEST_SUM) return false;
    if (isLinearKernel(kernel)) {
      // No fit measures this kernel's error, since none runs in float32. So even the worst must be harmless.
      const worst = float32Error({ measure: "dot", value: Number }, vectors, { isWorstCase: true });
      return worst * this.#largestSum < tolerance;
    }
    return (
      isFloat32Enough(float32Error(kernel, vectors), this.#longestCoefficients, tolerance) &&
      this.#float32Error <= tolerance
    );
  }

  #toRouted(locals: Expansion): Routed {
    const nodes = this.#routers.flatMap((each) => (each.shape === "slabs" ? [] : [...each.rows]));
    const { vectors: points, terms } = poolTrainingRows(new Int32Array(nodes), this.#source);
    let used = 0;
    const routers = this.#routers.map((router) => {
      if (router.shape === "slabs") return router;
      used += router.rows.length;
      return { ...router, rows: terms.slice(used - router.rows.length, used) };
    });
    const firstLocals = Int32Array.from(this.#firstLocals);
    return { shape: "routed", routers, points, locals, firstLocals };
  }
}

type Pool = Pick<Expansion, "vectors" | "sourceRows" | "terms">;

function poolTrainingRows(rows: Int32Array, { matrix, kernel }: AssemblySource): Pool {
  const vectorOf = new Int32Array(matrix.rows).fill(-1);
  for (let term = 0; term < rows.length; term++) vectorOf[rows[term]] = 0;
  const used: number[] = [];
  for (let row = 0; row < matrix.rows; row++) {
    if (vectorOf[row] === 0) vectorOf[row] = used.push(row) - 1;
  }
  const sourceRows = new Int32Array(used);
  const terms = pickIndices(vectorOf, rows);
  const vectors: Matrix =
    kernel.measure === "precomputed"
      ? { layout: "dense", rows: sourceRows.length, cols: 0, data: new Float32Array(0) }
      : copyPoints({ matrix, indices: sourceRows });
  return { vectors, sourceRows, terms };
}

/** A training row gets a vector for each of its terms. Outputs share the vectors that a solver made for all of them. */
function poolOwnVectors(rows: Int32Array, own: readonly Row[], matrix: Matrix): Pool {
  const readRow = rowReader(matrix);
  const isUsed = new Uint8Array(own.length);
  for (const row of rows) if (row < 0) isUsed[~row] = 1;
  const vectors: Row[] = [];
  const placeOf = Int32Array.from(own, (row, k) => (isUsed[k] ? vectors.push(row) - 1 : -1));
  const terms = rows.map((row) => (row < 0 ? placeOf[~row] : vectors.push(readRow(row)) - 1));
  const sparse = matrixOfRows(vectors, matrix.cols);
  const isFull = sparse.data.length === sparse.rows * sparse.cols && sparse.rows > 0;
  return { vectors: isFull ? toDense(sparse) : sparse, terms };
}
