import type { Kernel, KernelEvaluator, Matrix, Precision, ScalarKernel } from "@maxmargin/core";
import { isLinearKernel, measuredOf, referenceEvaluator } from "@maxmargin/core/internal";
import { isScalarKernel, profileOf } from "@maxmargin/core/kit";
import { cancels, chooseLayout, isTooSparse } from "../kernels/layout.ts";
import type { WasmOptions } from "../options.ts";
import { floatEvaluator } from "./floats.ts";
import { choosePacking, integerEvaluator, type Packing } from "./integers.ts";
import { commonFloor, exactLattice, lossyLattice } from "./lattice.ts";
import type { Machine } from "./machine.ts";

// Prices are rough, so integers must promise a clear gain.
const MAX_COST_SHARE = 0.85;

/** What decides how a kernel is evaluated, besides the data. */
export interface Choices extends Pick<WasmOptions, "integers"> {
  readonly precision: Precision;
  warn(message: string): void;
}

/** The fastest evaluator for a kernel on this data. */
export function createEvaluator(
  machine: Machine,
  kernel: Kernel,
  data: Matrix,
  { precision, integers = "exact", warn }: Choices,
): KernelEvaluator {
  const measured = measuredOf(kernel);
  if (!measured || cancels(measured, chooseLayout(measured.measure, data, precision), data)) {
    return referenceEvaluator(kernel, data);
  }
  const floats = floatEvaluator(machine, measured, data, precision);
  if (integers === "never" || !isScalarKernel(kernel) || isLinearKernel(kernel)) return floats;
  if (integers === "exact") {
    const packing = exactPacking(machine, kernel, data, precision, floats.cost);
    return packing ? integerEvaluator(machine, packing, kernel, data, precision, floats) : floats;
  }
  const lattice = lossyLattice(machine, data, integers);
  const packing = lattice && choosePacking(lattice, kernel, data.cols, precision);
  if (!packing) return floats;
  warn(
    `Features were rounded to ${integers} bits, so the model solves a slightly different problem.`,
  );
  return integerEvaluator(machine, packing, kernel, data, precision, floats);
}

/** A packing that holds the data as it is, and is clearly cheaper than floats at this price. */
export function exactPacking(
  machine: Machine,
  kernel: ScalarKernel,
  data: Matrix,
  precision: Precision,
  floatCost: number,
): Packing | undefined {
  if (isTooSparse(data.cols / 4, profileOf(data).meanNonZeros)) return undefined;
  // float64 could not always tell the rounding of the subtraction from a value that is off the lattice.
  const mayShift = precision === "float32" && kernel.measure !== "dot";
  for (const floor of new Set([(mayShift && commonFloor(data)) || 0, 0])) {
    const lattice = exactLattice(machine, data, precision, floor);
    const packing = lattice && choosePacking(lattice, kernel, data.cols, precision);
    if (packing && packing.cost <= MAX_COST_SHARE * floatCost) return packing;
  }
  return undefined;
}
