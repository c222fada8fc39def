// A panel holds 16 vectors, with a line of 16 values for each feature, so that lanes run across
// vectors. `size` is the width in bytes of those values; all else is f64.

import { accumulate16 } from "../accumulate";
import { applyFormula } from "../kernels/formulas";
import { Formula, Shape } from "../kernels/records";
import { at, largestLane } from "../lanes";

const LINE_BYTES: usize = 128;
const DECAY = memory.data(offsetof<Formula>(), 8);

export function refreshPanels(
  size: i32,
  values: usize,
  stride: i32,
  offsets: usize,
  stamps: usize,
  panels: i32,
  since: f64,
  lines: usize,
  factors: usize,
  count: i32,
  offset: f64,
  gamma: f64,
  out: usize,
): i32 {
  const decay = changetype<Formula>(DECAY);
  decay.shape = Shape.Decay;
  decay.gamma = gamma;
  const own = f64x2.splat(offset);
  let refreshed = 0;
  for (let panel = 0; panel < panels; panel++) {
    // The exponential is cheaper over a run of changed panels than over each alone.
    const first = panel;
    for (; panel < panels && at<f64>(stamps, panel) > since; panel++) {
      const line = <usize>panel * LINE_BYTES;
      for (let byte = line; byte < line + LINE_BYTES; byte += 16) {
        v128.store(out + byte, f64x2.add(v128.load(offsets + byte), own));
      }
      const start = values + <usize>panel * stride * size;
      if (size === 4) inline.always(accumulate16<f32>(start, 0, lines, factors, count, out + line));
      else inline.always(accumulate16<f64>(start, 0, lines, factors, count, out + line));
    }
    if (gamma > 0 && panel > first) {
      applyFormula<f64>(decay, out + <usize>first * LINE_BYTES, out + <usize>panel * LINE_BYTES);
    }
    refreshed += panel - first;
  }
  return refreshed;
}

/** With an odd length, one value past the inputs is read and not used. */
export function boundMerges(
  own: f64,
  coefficients: usize,
  values: usize,
  length: i32,
  out: usize,
): void {
  const owns = f64x2.splat(own);
  const ones = f64x2.splat(1);
  const zeros = f64x2.splat(0);
  const infinities = f64x2.splat(Infinity);
  const end = <usize>length * 8;
  for (let byte: usize = 0; byte < end; byte += 16) {
    const others = v128.load(coefficients + byte);
    const k = v128.load(values + byte);
    const products = f64x2.mul(owns, others);
    const reduced = f64x2.mul(f64x2.div(products, f64x2.add(owns, others)), f64x2.sub(ones, k));
    const bounds = f64x2.mul(f64x2.mul(reduced, reduced), f64x2.add(ones, k));
    const results = v128.bitselect(bounds, infinities, f64x2.gt(products, zeros));
    if (byte + 8 < end) v128.store(out + byte, results);
    else v128.store64_lane(out + byte, results, 0);
  }
}

export function smallest(values: usize, length: i32): i32 {
  let even = f64x2.splat(abs(at<f64>(values, length - 1)));
  let odd = even;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    even = f64x2.pmin(even, f64x2.abs(v128.load(values + <usize>i * 8)));
    odd = f64x2.pmin(odd, f64x2.abs(v128.load(values + <usize>i * 8, 16)));
  }
  let least = -largestLane<f64>(f64x2.neg(f64x2.pmin(even, odd)));
  for (; i < length; i++) least = min(least, abs(at<f64>(values, i)));
  const wanted = f64x2.splat(least);
  for (i = 0; i + 2 < length; i += 2) {
    if (v128.any_true(f64x2.eq(wanted, f64x2.abs(v128.load(values + <usize>i * 8))))) break;
  }
  return abs(at<f64>(values, i)) === least ? i : min(i + 1, length - 1);
}
