// The five classic kernels as functions, apart from their plugins. Most models need no more than this.

import type { Formula, ScalarKernel } from "../../contracts/kernel.ts";
import type { StoredKernel } from "../../contracts/stored-kernel.ts";

/** The measure, the formula and the options of each. */
export const CLASSIC = {
  linear: ["dot", "identity", ""],
  polynomial: ["dot", "power", "gamma,coef0,degree"],
  rbf: ["squared-distance", "decay", "gamma"],
  sigmoid: ["dot", "tanh", "gamma,coef0"],
  laplacian: ["manhattan-distance", "decay", "gamma"],
} as const;

/** A built-in formula as a function of the measure. */
export function formulaValue({ name, gamma, coef0, degree }: Formula): (m: number) => number {
  const values: Record<Formula["name"], (m: number) => number> = {
    identity: (m) => m,
    power: (m) => (gamma * m + coef0) ** degree,
    decay: (m) => Math.exp(-gamma * m),
    tanh: (m) => Math.tanh(gamma * m + coef0),
  };
  return values[name];
}

/** A classic kernel with these numbers. */
export function kernelOf(name: keyof typeof CLASSIC, numbers: Omit<Formula, "name">): ScalarKernel {
  const [measure, shape] = CLASSIC[name];
  const formula = { name: shape, ...numbers };
  return { measure, value: formulaValue(formula), formula };
}

function isClassic(name: string): name is keyof typeof CLASSIC {
  return Object.hasOwn(CLASSIC, name);
}

/** A model's kernel, if it is plainly a classic one. Any other is for `openKernel` to open or to refuse. */
export function classicKernel(stored: StoredKernel): ScalarKernel | undefined {
  const { name, ...options } = stored.kernel;
  const numbers = { gamma: 1, coef0: 0, degree: 1, ...options };
  const isPlain =
    !(stored.hasOwnKernel || stored.kernelData !== undefined) &&
    isClassic(name) &&
    `${Object.keys(options)}` === CLASSIC[name][2] &&
    Object.values(numbers).every(Number.isFinite) &&
    numbers.gamma > 0 &&
    Number.isInteger(numbers.degree) &&
    numbers.degree >= 1 &&
    numbers.degree <= 64;
  return isPlain ? kernelOf(name, numbers) : undefined;
}
