// What backends need to know of a kernel, whether it has a built-in formula, a program or neither.

import { isScalarKernel, type Kernel, type ScalarKernel } from "../../contracts/kernel.ts";
import type { KernelProgram, ProgramMeasure } from "../../contracts/program.ts";

/** A kernel whose measure a backend can compute for a whole block. For a kernel of two rows, `value` is the measure itself. */
export interface MeasuredKernel extends Omit<ScalarKernel, "measure"> {
  readonly measure: ProgramMeasure;
}

/** A kernel as a backend sees it, if it has a measure. */
export function measuredOf(kernel: Kernel): MeasuredKernel | undefined {
  if (isScalarKernel(kernel)) return kernel;
  if (kernel.measure !== "rows" || !kernel.program) return undefined;
  const { program } = kernel;
  return { measure: program.measure, program, value: Number };
}

/** Whether backends compute all of a kernel themselves, with no call to its `value`. */
export function isNative(kernel: Kernel | MeasuredKernel): boolean {
  const { formula, program }: Partial<MeasuredKernel> = Object(kernel);
  return Boolean(formula ?? program);
}

/** Whether a program reads the norm of either row. */
export function usesNorms(program: KernelProgram | undefined): boolean {
  const isNorm = (name: string): boolean => name === "xx" || name === "zz";
  return program?.steps.some((step) => typeof step !== "number" && isNorm(step[0])) ?? false;
}

/** Whether a measure is defined only for features of at least 0. */
export function isOfCounts(measure: string): measure is "chi-squared-distance" | "intersection" {
  return measure === "chi-squared-distance" || measure === "intersection";
}
