// The kernels module: all that prediction needs. `size` is that of a kernel value in bytes.

import { Outputs, sumOutputs as sumOutputsAs } from "./outputs";
import { Formula, Pivots, Rows } from "./records";
import { evaluate } from "./sized";

export { mixWords, spreadRows } from "./loading";

export { buildIndex } from "./sized";

/** Stores a whole block. With no coefficients in any call, the compiler leaves expansions out. */
export function block(
  size: i32,
  rows: Rows,
  pivots: Pivots,
  formula: Formula,
  out: usize,
  tile: usize,
): void {
  evaluate(size, rows, pivots, formula, 0, out, tile, 0, rows.bands);
}

export function sumOutputs(
  size: i32,
  outputs: Outputs,
  values: usize,
  stride: usize,
  queries: i32,
  out: usize,
): void {
  if (size === 4) sumOutputsAs<f32>(outputs, values, stride, queries, out);
  else sumOutputsAs<f64>(outputs, values, stride, queries, out);
}
