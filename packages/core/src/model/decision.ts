import { COST } from "../compute/costs.ts";
import { isNative } from "../compute/kernels/measured.ts";
import type { Decide, Predictor } from "../contracts/backend.ts";
import { isLinearKernel, type Kernel } from "../contracts/kernel.ts";
import type { DecisionFunction } from "../contracts/model-data.ts";
import { areWeightsCheaper, compileLinear, toWeightVectors } from "./linear.ts";
import { compileRouted } from "./routing.ts";
import { expect } from "./validate.ts";

/** Prepares a decision function of any shape for many calls. */
export function compileFunction(
  decision: DecisionFunction,
  kernel: Kernel,
  predictor: Predictor,
): Decide {
  if (decision.shape === "linear") return compileLinear(decision, predictor);
  if (decision.shape === "routed") {
    expect("kernel", kernel.measure !== "precomputed");
    return compileRouted(decision, kernel, (local) => compileFunction(local, kernel, predictor));
  }
  if (isLinearKernel(kernel) && areWeightsCheaper(decision))
    return compileLinear(toWeightVectors(decision), predictor);
  return predictor.compile(decision, kernel);
}

/** The rough price in nanoseconds of one row's decision values. JavaScript takes longer than SIMD. */
export function rowCost(decision: DecisionFunction, kernel: Kernel, isPlain: boolean): number {
  if (decision.shape === "routed") return 200_000 * decision.routers.length;
  if (decision.shape === "linear")
    return 100 + Math.min(decision.weights.data.length, 2000 * decision.biases.length);
  const { terms, vectors, precision } = decision;
  const isSimd = !isPlain && isNative(kernel);
  const entries = vectors.data.length;
  if (!isSimd)
    return 100 + COST.plainKernelValue * terms.length + COST.plainKernelFeature * entries;
  return 100 + terms.length + entries / (precision === "float32" ? 16 : 6);
}
