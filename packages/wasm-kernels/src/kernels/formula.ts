import type { FloatArray, Formula, ScalarKernel } from "@maxmargin/core";
import type { Heap } from "./heap.ts";

/** In the order of `Shape` in assembly/kernels/records.ts. */
export const SHAPES: readonly Formula["name"][] = ["identity", "power", "decay", "tanh"];

/** Writes a `Formula` record and returns its address. Without a formula, measures stay as they are. */
export function storeFormula(heap: Heap, formula: Formula | undefined): number {
  const { name = "identity", gamma = 0, coef0 = 0, degree = 1 } = formula ?? {};
  const record = heap.store(Float64Array.of(gamma, coef0, 0));
  heap.int32.set([SHAPES.indexOf(name), degree], record / 4 + 4);
  return record;
}

/** Applies a plugin's own function to measures. Rounding can leave a distance just below zero. */
export function applyKernel(kernel: ScalarKernel, measures: FloatArray, out: FloatArray): void {
  const least = kernel.measure === "dot" ? -Infinity : 0;
  for (let r = 0; r < measures.length; r++) out[r] = kernel.value(Math.max(least, measures[r]));
}
