import type { KernelMatrix, SolverContext } from "@maxmargin/core";
import { type Dual, isFloat32Enough, norm } from "@maxmargin/core/internal";

// Steps stop making sense once the gap is within this many times the noise in the scores.
const NOISE_MARGIN = 20;
// The inner solver keeps scores in the width of the kernel values, relative to the gap.
const MAX_LEAP = 1e-4;
const FLOAT64_ROUNDING = 2 ** -53;

/** The float32 kernel matrix if its error can be bounded at all, and else the float64 one. */
export async function fastestMatrix(context: SolverContext, error: number): Promise<KernelMatrix> {
  return context.kernelMatrix(Number.isFinite(error) ? "float32" : "float64");
}

/** Watches how much rounding the scores carry, which grows with the coefficients. */
export class Noise {
  readonly #tolerance: number;
  #squaredNorm: number;
  #largestValue: number | undefined;

  constructor(dual: Dual, tolerance: number) {
    this.#tolerance = tolerance;
    this.#squaredNorm = norm(dual.value) ** 2;
  }

  /** Notes that a variable moved. */
  move(before: number, after: number): void {
    this.#squaredNorm = Math.max(0, this.#squaredNorm + after * after - before * before);
  }

  /** Whether float32 has done all that it can, short of the tolerance. */
  needsFloat64(matrix: KernelMatrix, gap: number): boolean {
    const length = Math.sqrt(this.#squaredNorm);
    if (isFloat32Enough(matrix.error, length, this.#tolerance)) return false;
    return gap <= NOISE_MARGIN * matrix.error * length;
  }

  /** The smallest gap that is worth aiming at from this one, before the noise is looked at again. */
  resolution(matrix: KernelMatrix, gap: number): number {
    const noise = NOISE_MARGIN * matrix.error * Math.sqrt(this.#squaredNorm);
    const isNoisy = !isFloat32Enough(matrix.error, Math.sqrt(this.#squaredNorm), this.#tolerance);
    return Math.max(gap * MAX_LEAP, isNoisy ? noise / 2 : 0);
  }

  /** The gap below which even float64 scores mean nothing. */
  floor(matrix: KernelMatrix): number {
    if (matrix.precision === "float32") return 0;
    this.#largestValue ??= matrix.diagonal().reduce((most, k) => Math.max(most, Math.abs(k)), 0);
    return FLOAT64_ROUNDING * this.#largestValue * Math.sqrt(this.#squaredNorm);
  }
}
