// A kernel's program as WGSL. Core's compute/kernels/program.ts is the reference.

import type { ProgramStep } from "@maxmargin/core";

const INPUTS: Readonly<Record<string, string>> = { measure: "m", xx: "xx", zz: "zz" };

// A compiler may assume that nothing overflows, so the exponential is kept within range.
const OPERATIONS: Readonly<Record<string, (a: string, b: string) => string>> = {
  "+": (a, b) => `${a} + ${b}`,
  "-": (a, b) => `${a} - ${b}`,
  "*": (a, b) => `${a} * ${b}`,
  "/": (a, b) => `${a} / select(${b}, 1.0, ${a} == 0.0)`,
  "^": (a, b) => `raised(${a}, u32(${b}))`,
  min: (a, b) => `min(${a}, ${b})`,
  max: (a, b) => `max(${a}, ${b})`,
  abs: (a) => `abs(${a})`,
  sqrt: (a) => `sqrt(${a})`,
  exp: (a) => `select(exp(clamp(${a}, -87.0, 88.0)), 0.0, ${a} < -87.0)`,
  log: (a) => `select(log(${a}), -1e30, ${a} == 0.0)`,
  tanh: (a) => `preciseTanh(${a})`,
};

function expressionOf(step: ProgramStep): string {
  if (typeof step === "number") return `f32(${Math.fround(step).toExponential()})`;
  const [name, first, second] = step;
  return INPUTS[name] ?? OPERATIONS[name](`v${first}`, `v${second}`);
}

/** The body of the function `kernel`, for checked steps. None of their text is the user's. */
export function programBody(steps: readonly ProgramStep[]): string {
  const lines = steps.map((step, position) => `let v${position} = ${expressionOf(step)};`);
  return [...lines, `return v${steps.length - 1};`].join("\n");
}
