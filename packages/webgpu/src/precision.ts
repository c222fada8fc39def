import type { Kernel, Matrix } from "@maxmargin/core";
import { float32Error, profileOf } from "@maxmargin/core/kit";
import { isDense } from "./layouts/dense.ts";

const FLOAT32_ROUNDING = 2 ** -24;
// WGSL allows `exp` this many units in the last place near zero.
const EXP_ERROR = 3;
// Within this factor, the CPU's estimate serves for the device too.
const MIN_ADVANTAGE = 8;

/**
 * The error of one value on the device, if it is far below the CPU's float32 error, as it is for the
 * RBF kernel on unscaled data.
 *
 * Dense panels subtract before they square. Rounding a point to float32 then shifts a distance by
 * `2^-24 |x|` at most, and the kernel's slope in the distance stays under `sqrt(gamma)`. The CPU's
 * error grows with the square of that product.
 */
export function lesserError(kernel: Kernel, data: Matrix): number | undefined {
  const formula = kernel.measure === "squared-distance" ? kernel.formula : undefined;
  if (formula?.name !== "decay" || !isDense(data)) return undefined;
  const { maxSquaredNorm, meanNonZeros } = profileOf(data);
  const ofPoints = Math.sqrt(formula.gamma * maxSquaredNorm);
  const ofSum = Math.sqrt(meanNonZeros) / 4;
  const error = FLOAT32_ROUNDING * (ofPoints + ofSum + EXP_ERROR);
  return MIN_ADVANTAGE * error < float32Error(kernel, data) ? error : undefined;
}
