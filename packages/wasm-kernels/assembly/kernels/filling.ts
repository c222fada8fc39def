// Training packs rows again and again, from pivots that are in memory already.

import { at, put } from "../lanes";
import { LINE } from "./panels";
import { Pivots } from "./records";

/** Writes rows, their values times `factor`, into the panels from `firstBand` up to `endBand`. */
export function fillPanelsAs<T>(
  rows: Pivots,
  panels: usize,
  width: i32,
  factor: T,
  firstBand: i32,
  endBand: i32,
): void {
  const lanes = <i32>(LINE / sizeof<T>());
  const features = rows.isFull ? 0 : rows.features;
  const values = rows.values;
  for (let band = firstBand; band < endBand; band++) {
    const first = band * lanes;
    const panel = panels + <usize>band * <usize>width * LINE;
    memory.fill(panel, 0, <usize>width * LINE);
    for (let lane = 0; lane < min(lanes, rows.count - first); lane++) {
      const start = at<i32>(rows.starts, first + lane);
      const end = at<i32>(rows.ends, first + lane);
      for (let entry = start; entry < end; entry++) {
        const feature = features ? at<i32>(features, entry) : entry - start;
        put<T>(panel + <usize>feature * LINE, lane, factor * at<T>(values, entry));
      }
    }
  }
}

/** `pivotFactor` is what the values of the rows have been multiplied by, as pivots. */
export function fillPanels(
  size: i32,
  rows: Pivots,
  panels: usize,
  width: i32,
  pivotFactor: i32,
  _scratch: usize,
  firstBand: i32,
  endBand: i32,
): void {
  if (size === 4) fillPanelsAs<f32>(rows, panels, width, 1 / <f32>pivotFactor, firstBand, endBand);
  else fillPanelsAs<f64>(rows, panels, width, 1 / <f64>pivotFactor, firstBand, endBand);
}
