// Runs a kernel's program in float64. The SIMD and WGSL forms are tested against this one.

import type { ProgramStep } from "../../contracts/program.ts";

/** The inputs of a program. */
export const INPUTS = ["measure", "xx", "zz"];

/** What each operation computes. The `length` of a function is the number of its operands. */
export const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  // A row of zeros then has a cosine of 0 with every row.
  "/": (a, b) => (a === 0 ? 0 : a / b),
  "^": (a, b) => a ** b,
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  tanh: Math.tanh,
};

/** Checked steps as a function of the measure and of the two rows' squared norms. `round` is applied to each result. */
export function programFunction(
  steps: readonly ProgramStep[],
  round: (value: number) => number = Number,
): (measure: number, xx?: number, zz?: number) => number {
  // The inputs come first, and then the result of each step.
  const start = INPUTS.length;
  const values = Float64Array.from([0, 0, 0, ...steps], (step) => round(Number(step)));
  const actions = steps.flatMap((step, position) => {
    if (typeof step === "number") return [];
    const [name, first = 0, second = 0] = step;
    const input = INPUTS.indexOf(name);
    const operate = input < 0 ? OPERATIONS[name] : Number;
    return {
      operate,
      to: start + position,
      a: input < 0 ? start + first : input,
      b: start + second,
    };
  });
  return (measure, xx = 0, zz = 0) => {
    values[0] = measure;
    values[1] = xx;
    values[2] = zz;
    for (const { operate, to, a, b } of actions) values[to] = round(operate(values[a], values[b]));
    return values[values.length - 1];
  };
}
