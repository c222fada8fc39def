import { firstNonFinite } from "../data/input.ts";
import { type Matrix, matrixOfRows, range, rowReader } from "../data/matrix.ts";
import { pick, pickIndices } from "../data/pick.ts";
import { allPoints, combinePoints, copyPoints, type Points, selectPoints } from "../data/points.ts";
import { norm } from "../data/statistics.ts";
import { MaxMarginError } from "../errors.ts";
import type { Kernel } from "../kernels/kernel.ts";
import { float32Error, isFloat32Enough } from "../kernels/precision.ts";
import type { DecisionFunction, Expansion, LinearFunction } from "../model/model-data.ts";
import type { Routed } from "../routing/routed.ts";
import type { LocalFunction, RoutedFunction, SolvedFunction } from "../solver/problem.ts";

/** A solver's function, with the rows of the problem that it solved. */
export interface SolvedOutput {
  /** What the solver found. */
  readonly function: SolvedFunction;
  /** The problem's rows in the training matrix. */
  readonly indices: Int32Array;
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

/** The terms of one output: its points, each with a coefficient that is not zero. */
interface Terms extends Points {
  readonly coefficients: Float64Array;
}

/** Joins the solvers' functions into one. Outputs share the training rows that they have in common. */
export function assembleFunction(
  outputs: readonly SolvedOutput[],
  source: AssemblySource,
): DecisionFunction {
  const routed = outputs.flatMap(({ function: found }) => (found.shape === "routed" ? found : []));
  if (routed.length > 0) return toRouted(routed, source);
  const plain = outputs.filter(
    (output): output is LocalFunction => output.function.shape !== "routed",
  );
  const { lists, biases } = gatherTerms(plain, source);
  return plain.some((output) => output.function.shape === "linear")
    ? toLinear(lists, biases, source.matrix.cols)
    : toExpansion(lists, biases, source);
}

function toRouted(outputs: readonly RoutedFunction[], source: AssemblySource): Routed {
  const { lists, biases } = gatherTerms(
    outputs.flatMap(({ locals }) => locals),
    source,
  );
  const firstLocals = new Int32Array(outputs.length);
  for (let output = 1; output < outputs.length; output++) {
    firstLocals[output] = firstLocals[output - 1] + outputs[output - 1].locals.length;
  }
  const nodes = outputs.flatMap(({ router }) => (router.shape === "slabs" ? [] : [...router.rows]));
  const { vectors: points, terms } = poolTrainingRows(new Int32Array(nodes), source);
  let used = 0;
  const routers = outputs.map(({ router }) => {
    if (router.shape === "slabs") return router;
    used += router.rows.length;
    return { ...router, rows: terms.slice(used - router.rows.length, used) };
  });
  return {
    shape: "routed",
    routers,
    points,
    locals: toExpansion(lists, biases, source),
    firstLocals,
  };
}

function gatherTerms(
  outputs: readonly LocalFunction[],
  source: AssemblySource,
): { lists: Terms[]; biases: Float64Array } {
  const biases = Float64Array.from(outputs, (output) => output.function.bias);
  const lists = outputs.map((output) => termsOf(output, source.matrix));
  if ([biases, ...lists.map((list) => list.coefficients)].some((all) => firstNonFinite(all) >= 0)) {
    throw new MaxMarginError(
      "NUMERICAL_FAILURE",
      "The solver's coefficients are not finite. Scale the features (scale: true), or lower C.",
    );
  }
  return { lists, biases };
}

function termsOf({ function: solved, indices }: LocalFunction, matrix: Matrix): Terms {
  if (solved.shape === "linear") {
    return { ...allPoints(solved.weights), coefficients: Float64Array.of(1) };
  }
  const all = solved.shape === "dual" ? { matrix, indices } : allPoints(solved.vectors);
  const nonZeros: number[] = [];
  for (let i = 0; i < all.indices.length; i++) {
    if (solved.coefficients[i] !== 0) nonZeros.push(i);
  }
  const kept = new Int32Array(nonZeros.sort((a, b) => all.indices[a] - all.indices[b]));
  const coefficients = pick(solved.coefficients, kept);
  return { ...selectPoints(all, kept), coefficients };
}

function toLinear(lists: Terms[], biases: Float64Array, cols: number): LinearFunction {
  const rows = lists.map((list) => rowReader(combinePoints(list, list.coefficients))(0));
  return { shape: "linear", weights: matrixOfRows(rows, cols), biases };
}

function toExpansion(lists: Terms[], biases: Float64Array, source: AssemblySource): Expansion {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, output) => {
    starts[output + 1] = starts[output] + list.indices.length;
  });
  const coefficients = new Float64Array(starts[lists.length]);
  const rows = new Int32Array(coefficients.length);
  lists.forEach((list, output) => {
    coefficients.set(list.coefficients, starts[output]);
    rows.set(list.indices, starts[output]);
  });
  const pool = lists.every((list) => list.matrix === source.matrix)
    ? poolTrainingRows(rows, source)
    : poolOwnVectors(lists, source.matrix.cols);
  const longest = lists.reduce((most, list) => Math.max(most, norm(list.coefficients)), 0);
  const error = float32Error(source.kernel, pool.vectors);
  const precision = isFloat32Enough(error, longest, source.tolerance) ? "float32" : "float64";
  return { shape: "expansion", ...pool, starts, coefficients, biases, precision };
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

function poolOwnVectors(lists: Terms[], cols: number): Pool {
  const rows = lists.flatMap(({ matrix, indices }) => Array.from(indices, rowReader(matrix)));
  return { vectors: matrixOfRows(rows, cols), terms: range(rows.length) };
}
