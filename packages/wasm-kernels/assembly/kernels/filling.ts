// Training packs rows again and again, from pivots that are in memory already.

import { at, put } from "../lanes";
import { LINE } from "./panels";
import { Pivots } from "./records";

/** Writes rows, their values times `factor`, into as many panels as they need. */
export function fillPanelsAs<T>(rows: Pivots, panel: usize, width: i32, factor: T): void {
  const lanes = <i32>(LINE / sizeof<T>());
  const features = rows.isFull ? 0 : rows.features;
  const values = rows.values;
  for (let first = 0; first < rows.count; first += lanes) {
    memory.fill(panel, 0, <usize>width * LINE);
    for (let lane = 0; lane < min(lanes, rows.count - first); lane++) {
      const start = at<i32>(rows.starts, first + lane);
      const end = at<i32>(rows.ends, first + lane);
      for (let entry = start; entry < end; entry++) {
        const feature = features ? at<i32>(features, entry) : entry - start;
        put<T>(panel + <usize>feature * LINE, lane, factor * at<T>(values, entry));
      }
    }
    panel += <usize>width * LINE;
  }
}

export function fillPanels(size: i32, rows: Pivots, panels: usize, width: i32, factor: f64): void {
  if (size === 4) fillPanelsAs<f32>(rows, panels, width, <f32>factor);
  else fillPanelsAs<f64>(rows, panels, width, factor);
}
