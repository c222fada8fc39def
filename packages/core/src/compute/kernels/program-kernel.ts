import type { Row } from "../../base/matrix.ts";
import { dot } from "../../base/statistics.ts";
import type { RowKernel, ScalarKernel } from "../../contracts/kernel.ts";
import type { KernelProgram } from "../../contracts/program.ts";
import { isOfCounts, usesNorms } from "./measured.ts";
import { sumOverFeatures, TERMS } from "./pairwise.ts";
import { INPUTS, OPERATIONS, programFunction } from "./program.ts";

/** The most steps in a program. The WASM backend keeps room for so many. */
export const MAX_STEPS = 64;
/** The largest exponent of the operation `"^"`. */
export const MAX_EXPONENT = 64;

/** Whether a value is a program that every backend can run safely. */
export function isProgram(value: unknown): value is KernelProgram {
  const { measure, steps } = Object(value);
  const isBelow = (index: number, end: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < end;

  function isStep(step: unknown, position: number): boolean {
    if (!Array.isArray(step)) return Number.isFinite(step);
    const [name, ...operands] = step;
    const count = Object.hasOwn(OPERATIONS, name)
      ? OPERATIONS[name].length
      : INPUTS.includes(name) && 0;
    const exponent = name === "^" ? steps[operands[1]] : 1;
    return (
      typeof name === "string" &&
      operands.length === count &&
      operands.every((operand) => isBelow(operand, position)) &&
      typeof exponent === "number" &&
      isBelow(exponent - 1, MAX_EXPONENT)
    );
  }

  return (
    Object.keys(TERMS).includes(measure) &&
    Array.isArray(steps) &&
    isBelow(steps.length - 1, MAX_STEPS) &&
    steps.every(isStep)
  );
}

/** The kernel that a program computes. */
export function programKernel(program: KernelProgram): ScalarKernel | RowKernel {
  const { measure, steps } = program;
  const value = programFunction(steps);
  const hasNorms = usesNorms(program);
  if (hasNorms || isOfCounts(measure)) {
    const squaredNorm = ({ values }: Row): number => (hasNorms ? dot(values, values) : 0);
    return {
      measure: "rows",
      program,
      value: (a, b) => value(sumOverFeatures(a, b, TERMS[measure]), squaredNorm(a), squaredNorm(b)),
    };
  }
  // Backends have a loop and an error bound of their own for the exponential of a distance.
  const gamma = -Number(steps[1]);
  const isDecay = measure !== "dot" && gamma > 0 && `${steps}` === `measure,${-gamma},*,0,1,exp,2`;
  return isDecay
    ? {
        measure,
        program,
        value: (m) => Math.exp(-gamma * m),
        formula: { name: "decay", gamma, coef0: 0, degree: 1 },
      }
    : { measure, program, value: (m) => value(m) };
}
