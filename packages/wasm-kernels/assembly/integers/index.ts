// The exports for data that is small integers. They mirror those of ../kernels/index.ts.

import { finishTile } from "../kernels/blocks";
import { fillPanelsAs } from "../kernels/filling";
import { LINE } from "../kernels/panels";
import { TILE_BYTES } from "../kernels/programs";
import { Formula, Pivots, Rows, Term } from "../kernels/records";
import { evaluateBits, fillBits } from "./bits";
import { measureWords } from "./words";

export { storeRows, surveyRows } from "./lattice";

/** For bits, `mark` is what a shared feature adds to a measure. */
export function fillIntegers(term: i32, rows: Pivots, panels: usize, width: i32, mark: i32): void {
  if (term === Term.Bits) fillBits(rows, panels, width, mark);
  else fillPanelsAs<i32>(rows, panels, width, 1, 0, (rows.count + 31) / 32);
}

/** `kernel` is the address of a table for bits, and of a `Formula` for words, whose size is 4. */
export function evaluateIntegers(
  size: i32,
  rows: Rows,
  pivots: Pivots,
  kernel: usize,
  coefficients: usize,
  out: usize,
  tile: usize,
  firstBand: i32,
  endBand: i32,
): void {
  const pivotsPerTile = <i32>(TILE_BYTES / LINE);
  for (let band = firstBand; band < endBand; band++) {
    if (rows.term === Term.Bits) {
      if (size === 4) evaluateBits<f32>(rows, band, pivots, kernel, coefficients, out, tile);
      else evaluateBits<f64>(rows, band, pivots, kernel, coefficients, out, tile);
      continue;
    }
    for (let first = 0; first < pivots.count; first += pivotsPerTile) {
      const count = min(pivotsPerTile, pivots.count - first);
      measureWords(rows, band, pivots, first, first + count, tile);
      finishTile<f32>(
        rows,
        band,
        pivots,
        first,
        count,
        changetype<Formula>(kernel),
        coefficients,
        out,
        tile,
      );
    }
  }
}
