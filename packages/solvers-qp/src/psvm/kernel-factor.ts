import {
  MaxMarginError,
  type OptionSchemas,
  type Problem,
  type SolverContext,
  selectPoints,
} from "@maxmargin/core";
import {
  allocate,
  bytesOf,
  checkValue,
  gatherPoints,
  incompleteCholesky,
  type LowRankFactor,
  lowRankArrays,
  reduceNumbers,
  sum,
  type WorkArrays,
} from "@maxmargin/core/kit";
import { ensureFinite, ensureRoom, matrixBudget } from "../limits.ts";

/** How closely {@link factorKernel} approximates the kernel matrix. */
export interface KernelFactorOptions {
  /** The most columns of the factor. Default: the square root of the number of rows as far as memory allows, and at least 100. */
  rank?: number;
  /** Take no more columns once the trace of `K - H H'` is at most this share of that of `K`. */
  residual?: number;
}

/** The factor `H` of a kernel matrix `K ~ H H'`. It lasts until the solve ends. */
export interface KernelFactor {
  /** How many columns `H` has. */
  readonly rank: number;
  /** This rank's rows of `H`, column after column: entry `(i, k)` lies at `k * rows + i`. */
  readonly columns: Float64Array;
  /** For each column, the pivot's row among those of its owner. */
  readonly pivots: Int32Array;
  /** For each column, the rank that holds its pivot. */
  readonly owners: Int32Array;
  /** The trace of `K - H H'`, over all ranks. */
  readonly residual: number;
}

/** A factor, with more arrays in its workspace. */
export interface PlacedFactor<Declared = unknown> extends KernelFactor, LowRankFactor {
  readonly arrays: WorkArrays<Declared>;
}

export const FACTOR_SCHEMAS: OptionSchemas<KernelFactorOptions> = {
  rank: {
    description: "The most columns of the factor. By default the root of the rows, or 100 if more.",
    type: "integer",
    minimum: 1,
  },
  residual: {
    description: "The share of the kernel matrix's trace that the factor may leave out.",
    type: "number",
    minimum: 0,
    exclusiveMaximum: 1,
    default: 0,
  },
};

// The paper's square root is meant for many rows. It is too few for the class pairs of a small set.
const LEAST_RANK = 100;
const INDEFINITE_SHARE = 1e-3;
// A factor that leaves out more of the trace than this can tell few rows apart.
const POOR_SHARE = 0.75;
// With what the factor leaves out of the diagonal, a row at its bound could move its own decision
// value by this much. Past the width of the margin, the exact machine is another one.
const MAX_LOST_PULL = 1;

/**
 * Approximates a problem's kernel matrix by pivoted incomplete Cholesky, from its diagonal and `rank`
 * of its columns. On several ranks, each gets the rows of the factor for its own points.
 *
 * @example
 * const { rank, columns } = await factorKernel(problem, context, { rank: 100 });
 */
export function factorKernel(
  problem: Pick<Problem, "points" | "kernel">,
  context: SolverContext,
  options: KernelFactorOptions = {},
): Promise<KernelFactor> {
  return placeFactor(problem, context, options, () => undefined);
}

/** The same, with `more` work arrays beside it, which may depend on the most columns there can be. */
export async function placeFactor<Declared>(
  problem: Pick<Problem, "points" | "kernel"> & Partial<Pick<Problem, "C" | "weights">>,
  context: SolverContext,
  options: KernelFactorOptions,
  more: (maxRank: number) => Declared,
): Promise<PlacedFactor<Declared>> {
  const { points, kernel } = problem;
  const { communicator } = context;
  const { rank, residual = 0 } = options;
  if (rank !== undefined) checkValue("rank", FACTOR_SCHEMAS.rank, rank);
  checkValue("residual", FACTOR_SCHEMAS.residual, residual);
  if (communicator.size > 1 && kernel.measure === "precomputed") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A precomputed kernel cannot be spread over ranks. Use one rank, or a computed kernel.",
    );
  }
  const count = points.indices.length;
  const [total] = await reduceNumbers(communicator, "sum", count);
  const arraysFor = (most: number) => ({ factor: lowRankArrays(count, most), more: more(most) });
  const fits = (most: number): boolean => bytesOf(arraysFor(most)) <= matrixBudget(context);
  const maxRank = Math.min(total, rank ?? (await defaultRank(total, fits, context)));
  const declared = arraysFor(maxRank);
  ensureRoom(bytesOf(declared), context, {
    what: `A factor of rank ${maxRank} for ${count} rows`,
    remedy: "Lower the rank",
  });

  const arrays = allocate(context, declared);
  const matrix = await context.kernelMatrix("float64");
  const diagonal = matrix.diagonal();
  ensureFinite(diagonal);
  const [trace] = await reduceNumbers(communicator, "sum", sum(diagonal));
  const rows = matrix.rows();
  const owners: number[] = [];

  async function column(pivot: number, out: Float64Array, owner: number): Promise<void> {
    const offered = selectPoints(points, owner === communicator.rank ? [pivot] : []);
    await rows.block(await gatherPoints(communicator, offered), out);
    await context.pace(count * owners.push(owner));
  }

  const traceTolerance = residual * trace;
  const input = { diagonal, column, traceTolerance, communicator };
  const factor = await incompleteCholesky(input, arrays.factor);
  rows.release();
  const [excess] = await reduceNumbers(communicator, "max", largestExcess(factor, diagonal));
  if (excess > (INDEFINITE_SHARE * Math.abs(trace)) / total) {
    context.warn(
      'The kernel is not positive semidefinite on this data, so its low-rank factor may be far off. Use another kernel, or the solver "block-smo".',
    );
  }
  if (factor.residual > Math.max(POOR_SHARE, residual) * trace && trace > 0) {
    context.warn(
      `A factor of rank ${factor.rank} holds under a quarter of the kernel matrix, so the model may be poor. Raise the rank, lower gamma, or use the solver "block-smo".`,
    );
  } else if (problem.C !== undefined && problem.weights) {
    const [weight] = await reduceNumbers(communicator, "sum", sum(problem.weights));
    const lostPull = problem.C * (weight / total) * (factor.residual / total);
    if (lostPull > MAX_LOST_PULL) {
      context.warn(
        `With C = ${problem.C}, a factor of rank ${factor.rank} leaves out too much of the kernel, so the model may be far from the exact one. Raise the rank, lower C, or use the solver "block-smo".`,
      );
    }
  }
  return { ...factor, owners: Int32Array.from(owners), arrays: arrays.more };
}

/** The paper's square root of the rows, or less if that is all that fits on every rank. */
async function defaultRank(
  rows: number,
  fits: (rank: number) => boolean,
  context: SolverContext,
): Promise<number> {
  const wanted = Math.min(rows, Math.max(LEAST_RANK, Math.ceil(Math.sqrt(rows))));
  let own = wanted;
  while (own > LEAST_RANK && !fits(own)) own--;
  const [rank] = await reduceNumbers(context.communicator, "min", own);
  if (rank < wanted)
    context.warn(
      `The rank is ${rank} in place of ${wanted}, since no more fits in memory. Raise cacheMB for more.`,
    );
  return rank;
}

/** How far a diagonal entry of `H H'` exceeds that of `K`, as none can if `K` is semidefinite. */
function largestExcess({ columns, rank }: LowRankFactor, diagonal: Float64Array): number {
  const excesses = diagonal.map((entry) => -entry);
  for (let k = 0, at = 0; k < rank; k++) {
    for (let i = 0; i < excesses.length; i++) excesses[i] += columns[at++] ** 2;
  }
  return excesses.reduce((most, excess) => Math.max(most, excess), 0);
}
