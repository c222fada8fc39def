// One row against a model's panels, with the loops of the wasm backend. It is built once for each
// term and width, which `TERM` and `BYTES` name, so that a module carries only the loops that it runs.

import { exponentiate } from "../../wasm-kernels/assembly/kernels/formulas";
import { LINE, walk } from "../../wasm-kernels/assembly/kernels/panels";
import { Pivots } from "../../wasm-kernels/assembly/kernels/records";
import { loadPair, multiplyAdd, sumPair } from "../../wasm-kernels/assembly/lanes";

// The backend's own floors on the exponent of a kernel value.
const LEAST_EXPONENT: f64 = BYTES === 4 ? -100 : -900;

// The first bytes of memory are free.
const ROW_RECORD: usize = 0;

/**
 * Fills `out`, up to `end`, with the row's measures against each vector, plus `own` and the vector's
 * entry of `norms`. The row has `count` values, at the columns that `features` lists.
 */
export function measure(
  features: usize,
  values: usize,
  count: i32,
  own: f64,
  panels: usize,
  panelBytes: usize,
  norms: usize,
  out: usize,
  end: usize,
): void {
  const row = changetype<Pivots>(ROW_RECORD);
  row.features = features;
  row.values = values;
  for (; out < end; out += LINE, norms += LINE, panels += panelBytes) {
    if (BYTES === 4)
      inline.always(
        walk<f32>(TERM, false, panels, row, 0, count, norms, f32x4.splat(<f32>own), out),
      );
    else inline.always(walk<f64>(TERM, false, panels, row, 0, count, norms, f64x2.splat(own), out));
  }
}

/** Replaces each measure `m` by `2 ^ (-scale m)`. */
export function decay(start: usize, end: usize, scale: f64): void {
  const most = -LEAST_EXPONENT / scale;
  if (BYTES === 4) inline.always(exponentiate<f32>(start, start, end - start, -scale, 0, most));
  else inline.always(exponentiate<f64>(start, start, end - start, -scale, 0, most));
}

/** The sum of the kernel values up to `end`, each times its coefficient, which is a double. */
export function weigh(values: usize, end: usize, coefficients: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (; values < end; values += 2 * BYTES, coefficients += 16) {
    const pair = BYTES === 4 ? loadPair<f32>(values) : loadPair<f64>(values);
    // Two sums take turns, so that an addition does not wait for the one before it.
    const sum = multiplyAdd<f64>(pair, v128.load(coefficients), even);
    even = odd;
    odd = sum;
  }
  return sumPair(f64x2.add(even, odd));
}
