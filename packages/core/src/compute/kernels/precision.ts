import { type Matrix, rowReader } from "../../base/matrix.ts";
import { profileOf } from "../../base/statistics.ts";
import { isLinearKernel, isScalarKernel, type Kernel } from "../../contracts/kernel.ts";
import type { KernelProgram } from "../../contracts/program.ts";
import { isOfCounts } from "./measured.ts";
import { sumOverFeatures, TERMS } from "./pairwise.ts";
import { programFunction } from "./program.ts";

const FLOAT32_ROUNDING = 2 ** -24;

// Below this a squared norm, and above it any sum of products, leaves the range of float32.
const SMALLEST_NORM = 1e-20;
const LARGEST_VALUE = 1e30;

// A row this many times longer than average (squared) sets the error in place of the average.
const OUTLIER_RATIO = 8;

// The error of a program is probed on so many rows, besides the shortest and the longest.
const PROBED_ROWS = 12;

/**
 * Estimates the error of one float32 kernel value on this data; infinite where float32 is no use.
 *
 * A measure is a sum of `k` products, and a distance is formed as `|x|² + |z|² - 2 x.z`, so its
 * error is near `2^-24 |x|² sqrt(k) / 4` however close the points are. The kernel's slope carries
 * that into its value. Errors of different values are close to independent, so an expansion is
 * off by about this figure times the Euclidean length of its coefficients. At worst, every row is
 * as long as the longest and all errors have one sign.
 */
export function float32Error(kernel: Kernel, data: Matrix, { isWorstCase = false } = {}): number {
  if ("program" in kernel && kernel.program && !("formula" in kernel && kernel.formula))
    return programError(kernel.program, data, isWorstCase);
  // These gain no speed from float32: the first two run in JavaScript, the third forms a weight vector.
  if (!isScalarKernel(kernel) || isLinearKernel(kernel)) return Infinity;
  const { meanNonZeros, meanSquaredNorm, maxSquaredNorm } = profileOf(data);
  const peak = kernel.value(kernel.measure === "dot" ? maxSquaredNorm : 0);
  const isInRange =
    maxSquaredNorm > SMALLEST_NORM && Math.max(maxSquaredNorm, Math.abs(peak)) < LARGEST_VALUE;
  if (!isInRange) return Infinity;

  const usual = Math.max(meanSquaredNorm, maxSquaredNorm / OUTLIER_RATIO);
  const squaredNorm = isWorstCase ? maxSquaredNorm : usual;
  const size =
    kernel.measure === "manhattan-distance" ? Math.sqrt(squaredNorm * meanNonZeros) : squaredNorm;
  const drift = FLOAT32_ROUNDING * size * Math.max(1, Math.sqrt(meanNonZeros) / 4);
  const errors = (kernel.measure === "dot" ? [-size, 0, size] : [0]).map((measure) => {
    const value = kernel.value(measure);
    const rounding = FLOAT32_ROUNDING * Math.max(Math.abs(value), roundingFloor(kernel));
    return Math.abs(kernel.value(measure + drift) - value) + rounding;
  });
  return Math.max(...errors) || Infinity;
}

// Matrices and programs never change, and every class pair asks about the same ones.
const probed = new WeakMap<KernelProgram, WeakMap<Matrix, number>>();

function programError(program: KernelProgram, data: Matrix, isWorstCase: boolean): number {
  const known = probed.get(program) ?? new WeakMap<Matrix, number>();
  const error = known.get(data) ?? probeError(program, data);
  probed.set(program, known.set(data, error));
  // A probe is no bound, so the worst case never counts as harmless, and the audit always looks.
  return isWorstCase ? Infinity : error;
}

/**
 * A program may be steep anywhere, and may cancel or overflow within. So it is run on some pairs of
 * rows, once exactly, and once with each step rounded to float32 and the measure off by its drift.
 */
function probeError({ measure, steps }: KernelProgram, data: Matrix): number {
  const { squaredNorms, maxSquaredNorm, meanNonZeros } = profileOf(data);
  const least = squaredNorms.reduce((a, b) => (b > 0 && b < a ? b : a), maxSquaredNorm);
  if (!(least > SMALLEST_NORM && maxSquaredNorm < LARGEST_VALUE)) return Infinity;
  if (isOfCounts(measure) && data.data.some((value) => value < 0)) return Infinity;
  const spread = Array.from({ length: PROBED_ROWS }, (_, k) =>
    Math.floor((k * data.rows) / PROBED_ROWS),
  );
  const indices = [squaredNorms.indexOf(least), squaredNorms.indexOf(maxSquaredNorm), ...spread];
  const rows = indices.map(rowReader(data));
  const exactly = programFunction(steps);
  const roughly = programFunction(steps, Math.fround);
  const growth = FLOAT32_ROUNDING * Math.max(1, Math.sqrt(meanNonZeros) / 4);
  let error = 0;
  for (const [i, a] of rows.entries()) {
    for (const [j, b] of rows.slice(0, i + 1).entries()) {
      const [xx, zz] = [squaredNorms[indices[i]], squaredNorms[indices[j]]];
      const m = sumOverFeatures(a, b, TERMS[measure]);
      const sizes: Partial<Record<typeof measure, number>> = {
        dot: Math.sqrt(xx * zz),
        "squared-distance": (xx + zz) / 2,
        intersection: m,
      };
      const size = sizes[measure] ?? Math.sqrt(((xx + zz) / 2) * meanNonZeros);
      const value = exactly(m, xx, zz);
      const drifted = Math.abs(roughly(m + growth * size, xx, zz) - value);
      const rounded = Math.abs(exactly(m + growth * size, xx, zz) - value);
      error = Math.max(error, Math.max(drifted, rounded) + FLOAT32_ROUNDING * Math.abs(value));
    }
  }
  return error || Infinity;
}

// tanh is computed from an exponential near 1, so its error does not shrink with its value.
function roundingFloor(kernel: Kernel): number {
  return isScalarKernel(kernel) && kernel.formula?.name === "tanh" ? 1 : 0;
}

/** Whether float32 noise in an expansion, with coefficients of this length, is within tolerance. */
export function isFloat32Enough(
  error: number,
  coefficientNorm: number,
  tolerance: number,
): boolean {
  return error * coefficientNorm <= tolerance;
}
