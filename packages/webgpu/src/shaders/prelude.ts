// The WGSL that all shaders share: their parameters, the kernel's function, and sums.

import type { Formula } from "@maxmargin/core";
import type { MeasuredKernel } from "@maxmargin/core/internal";
import { programBody } from "./program.ts";

/** Rows and columns go to the device in tiles of this many. */
export const TILE = 64;

/**
 * Whether a shader stores its kernel values, or sums them with a coefficient for each column. An
 * expansion covers the columns from `first` up to `columns`. Workgroups with the same rows divide
 * them, and each adds to a share of the rows' sums that is its own.
 */
export type Mode = "block" | "expand";

/** The sizes of one dispatch. */
export interface Extent {
  readonly rows: number;
  readonly columns: number;
  /** The features of a panel. */
  readonly width?: number;
  /** Where the dispatch begins, if it covers only a part. Each shader says of what. */
  readonly first?: number;
  /** Whether sums begin at zero, and not where the last dispatch left them. */
  readonly isFirst?: boolean;
}

/** A count, rounded up to whole tiles. */
export function padded(count: number, tile = TILE): number {
  return Math.ceil(count / tile) * tile;
}

/** The size of `Parameters`, rounded up as a uniform's must be. */
export const PARAMETER_BYTES = 48;

/** The words of `Parameters`. */
export function parametersOf(extent: Extent, formula?: Formula): Uint32Array<ArrayBuffer> {
  const { rows, columns, width = 0, first = 0, isFirst = false } = extent;
  const { degree = 1, gamma = 0, coef0 = 0 } = formula ?? {};
  const integers = [rows, padded(rows), columns, width, first, Number(isFirst), degree];
  const words = new Uint32Array(PARAMETER_BYTES / 4);
  words.set(integers);
  new Float32Array(words.buffer).set([gamma, coef0], integers.length);
  return words;
}

/**
 * The parameters, and a sum that does without float64.
 *
 * A sum is kept as a whole number, which float32 holds exactly, and a fraction. Coefficients are
 * scaled to at most 1, so an addition rounds no more than a kernel value does, however long the sum
 * gets. Kahan's summation would not do, since a WGSL compiler may simplify it away.
 */
export const PRELUDE = /* wgsl */ `
struct Parameters {
  rows: u32,
  paddedRows: u32,
  columns: u32,
  width: u32,
  first: u32,
  isFirst: u32,
  degree: u32,
  gamma: f32,
  coef0: f32,
}

@group(0) @binding(0) var<uniform> parameters: Parameters;

alias Sum = vec2f;

fn plus(sum: Sum, term: f32) -> Sum {
  let loose = sum.y + term;
  let carry = trunc(loose);
  return Sum(sum.x + carry, loose - carry);
}

fn joined(a: Sum, b: Sum) -> Sum {
  return plus(Sum(a.x + b.x, a.y), b.y);
}
`;

// The built-in `pow` is undefined for a negative base, and `tanh` is good to 1e-5 only.
const FUNCTIONS = /* wgsl */ `
fn raised(base: f32, degree: u32) -> f32 {
  var result = base;
  for (var bit = firstLeadingBit(degree); bit > 0u; bit--) {
    let isSet = extractBits(degree, bit - 1u, 1u) == 1u;
    result *= result * select(1.0, base, isSet);
  }
  return result;
}

fn preciseTanh(x: f32) -> f32 {
  return 1.0 - 2.0 / (exp(2.0 * clamp(x, -20.0, 20.0)) + 1.0);
}
`;

const FORMULAS: Record<Formula["name"], string> = {
  identity: "m",
  decay: "exp(max(-parameters.gamma * m, -100.0))",
  tanh: "preciseTanh(parameters.gamma * m + parameters.coef0)",
  power: "raised(parameters.gamma * m + parameters.coef0, parameters.degree)",
};

/** The WGSL function `kernel`, from a measure and two squared norms to a kernel value. */
export function kernelFunction({ formula, program, wgsl }: MeasuredKernel): string {
  const expression = formula ? FORMULAS[formula.name] : wgsl;
  const body = program && !formula ? programBody(program.steps) : `return (${expression});`;
  return `${FUNCTIONS}\nfn kernel(m: f32, xx: f32, zz: f32) -> f32 {\n${body}\n}`;
}
