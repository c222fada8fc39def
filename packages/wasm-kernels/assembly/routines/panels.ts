// A panel holds 16 vectors, with a line of 16 values for each feature, so that lanes run across
// vectors. `size` is the width in bytes of those values; all else is f64.

import { accumulate16 } from "../accumulate";
import { applyFormula } from "../kernels/formulas";
import { Formula, Shape } from "../kernels/records";
import { at } from "../lanes";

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
