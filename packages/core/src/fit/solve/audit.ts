// Measures how much rounding a solution carries. An estimate chooses the precision of a solve, but
// estimates can be wrong: errors of one sign add up, and one long row can outweigh all others. So
// the function is computed again at a sample of rows, in float64 and from the kernel's definition.
// The sample is the rows most at risk. It starts small, and grows if the errors near the tolerance.

import { matrixOfRows, range } from "../../base/matrix.ts";
import { pick, pickIndices } from "../../base/pick.ts";
import { allPoints, type Points, selectPoints } from "../../base/points.ts";
import { absoluteSum, norm, profileOf } from "../../base/statistics.ts";
import { asComputed } from "../../compute/backends/centring.ts";
import { COST } from "../../compute/costs.ts";
import { float32Error, isFloat32Enough } from "../../compute/kernels/precision.ts";
import { ExactSums } from "../../compute/kernels/rounding.ts";
import { readRows, writeRows } from "../../compute/parallel/messages.ts";
import { inPieces, withBreaks } from "../../compute/work/pacer.ts";
import type { Communicator } from "../../contracts/communicator.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { SolverContext } from "../../contracts/plugins.ts";
import type { DualFunction, Problem } from "../../contracts/problem.ts";
import { supportOf, valuesAt } from "../../kit/values.ts";

/** The largest errors that were found, in units of the decision value. */
export interface Audit {
  /** In the values that the solver went by. */
  readonly solveError: number;
  /** In the values that a float32 predictor would give. It is 0 where nothing calls for a look. */
  readonly float32Error: number;
  /** In the values that float64 itself gives, judged by the size of the terms that cancel. */
  readonly float64Error: number;
}

/** What a solver took its function's values to be. */
export interface Claims {
  /** Whether float32 had a part in them. */
  readonly isRough: boolean;
  /** Whether they were rounded just as a float32 predictor rounds, so that one error stands for both. */
  readonly isLikePrediction?: boolean;
  /** The values at some of the problem's rows, less the bias. */
  at(positions: Int32Array): Promise<Float64Array>;
}

// How many rows each ranking gives: at first, and in doubt.
const ROWS_PER_RANKING = { first: 1, doubtful: 21 };
const DOUBTFUL_SHARE = 1 / 16;

/** Audits a function. All ranks of a sharded solve call it together, and get the same result. */
export async function audit(
  problem: Problem,
  { coefficients }: DualFunction,
  claims: Claims | undefined,
  context: SolverContext,
): Promise<Audit> {
  const { kernel, points } = problem;
  const { tolerance, communicator: ranks } = context;
  const worstError = float32Error(kernel, points.matrix, { isWorstCase: true });
  const isHarmless = ranks.size === 1 && worstError * absoluteSum(coefficients) < tolerance;
  const usualError = float32Error(kernel, points.matrix);
  const mayPredictRoughly = isFloat32Enough(usualError, norm(coefficients), tolerance);
  // Ranks cannot tell alone whether rounding is harmless, so they look if there are claims at all.
  const isInDoubt = ranks.size > 1 ? claims !== undefined : !isHarmless && mayPredictRoughly;
  const isRounding = isInDoubt && !claims?.isLikePrediction;
  if (!claims && !isRounding) return { solveError: 0, float32Error: 0, float64Error: 0 };

  async function sampleOf(rowsPerRanking: number): Promise<Sample> {
    const positions = riskiestRows(problem, coefficients, rowsPerRanking, isHarmless);
    const claimed = (await claims?.at(positions)) ?? new Float64Array(0);
    return fromAllRanks({ rows: selectPoints(points, positions), claimed }, ranks);
  }

  const sample = await sampleOf(ROWS_PER_RANKING.first);
  const sums = await sumsAt(sample.rows, { kernel, points, coefficients, isRounding }, context);
  let solveError = largestDifference(sample.claimed, sums.exact);
  if (claims?.isRough && solveError > DOUBTFUL_SHARE * tolerance && solveError <= tolerance) {
    // The backend's own float64 makes a larger sample affordable.
    const { rows, claimed } = await sampleOf(ROWS_PER_RANKING.doubtful);
    const exact = await valuesAt(
      (await context.kernelMatrix("float64")).localRows(rows),
      coefficients,
    );
    await ranks.allReduce(exact, "sum");
    solveError = Math.max(solveError, largestDifference(claimed, exact));
  }
  return {
    solveError,
    float32Error: isRounding
      ? largestDifference(sums.rounded, sums.exact)
      : isInDoubt
        ? solveError
        : 0,
    float64Error: Number.EPSILON * Math.sqrt(Math.max(0, ...sums.squares)),
  };
}

/** Some rows, and the values that the solver claims there. */
interface Sample {
  readonly rows: Points;
  readonly claimed: Float64Array;
}

async function fromAllRanks(own: Sample, ranks: Communicator): Promise<Sample> {
  if (ranks.size === 1) return own;
  const parts = await ranks.allGather(writeRows(own.rows, [own.claimed.length, ...own.claimed]));
  const rows = parts.flatMap((part) => readRows(part.subarray(1 + part[0])));
  return {
    rows: allPoints(matrixOfRows(rows, own.rows.matrix.cols)),
    claimed: Float64Array.from(parts.flatMap((part) => [...part.subarray(1, 1 + part[0])])),
  };
}

/** NaN counts as infinitely far off. */
function largestDifference(found: Float64Array, exact: Float64Array): number {
  const largest = found.reduce((most, value, k) => Math.max(most, Math.abs(value - exact[k])), 0);
  return Number.isNaN(largest) ? Infinity : largest;
}

/**
 * Rounding grows with a row's length, and with the coefficients near it. So the sample has the
 * longest rows and the long ones with large coefficients. Unless rounding is harmless, it also has
 * rows spread over all, which stand for errors that every row shares.
 */
function riskiestRows(
  { kernel, points }: Problem,
  coefficients: Float64Array,
  count: number,
  isHarmless: boolean,
): Int32Array {
  const { length } = coefficients;
  const { squaredNorms } = profileOf(asComputed(kernel, points.matrix));
  const lengths = pick(squaredNorms, points.indices);
  const pulls = new Float64Array(length);
  for (let i = 0; i < length; i++) pulls[i] = lengths[i] * Math.abs(coefficients[i]);
  const spread = range(isHarmless ? 0 : count).map((k) => Math.floor(((k + 0.5) * length) / count));
  const chosen = [...largest(lengths, count), ...largest(pulls, count), ...spread];
  return Int32Array.from(new Set(length > 0 ? chosen : []));
}

/** The positions of the `count` largest values. */
function largest(values: Float64Array, count: number): number[] {
  const best: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (best.length === count && !(values[i] > values[best[count - 1]])) continue;
    let place = best.length;
    while (place > 0 && values[i] > values[best[place - 1]]) place--;
    best.splice(place, 0, i);
    if (best.length > count) best.pop();
  }
  return best;
}

interface Terms {
  readonly kernel: Kernel;
  readonly points: Points;
  readonly coefficients: Float64Array;
  /** Whether the sums are wanted in float32 too. */
  readonly isRounding: boolean;
}

/** The function at each row of the sample, over the terms of all ranks. */
async function sumsAt(
  sample: Points,
  { kernel, points, coefficients, isRounding }: Terms,
  context: SolverContext,
): Promise<ExactSums> {
  const { communicator: ranks } = context;
  const sums = new ExactSums(kernel, points.matrix, sample, isRounding);
  const support = supportOf(coefficients);
  const valueCost =
    COST.plainKernelValue + COST.plainKernelFeature * profileOf(points.matrix).meanNonZeros;
  const steps = inPieces(support.length, sample.indices.length * valueCost, (start, end) => {
    const part = support.subarray(start, end);
    sums.add(pickIndices(points.indices, part), pick(coefficients, part));
  });
  await withBreaks(steps, context);
  await ranks.allReduce(sums.all, "sum");
  return sums;
}
