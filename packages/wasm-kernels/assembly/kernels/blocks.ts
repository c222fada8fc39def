// Kernel blocks and expansions, one tile at a time. A tile holds one band of rows against a few
// pivots. It is small enough to stay in the first-level cache from the measure to the last use.

import { accumulate16 } from "../accumulate";
import { measureInverted } from "./inverted";
import { measurePanel } from "./panels";
import { applyKernel, TILE_BYTES } from "./programs";
import { Formula, Pivots, Rows } from "./records";

function storeTile(tile: usize, bandBytes: usize, count: i32, out: usize, stride: usize): void {
  for (let pivot = 0; pivot < count; pivot++) {
    for (let byte: usize = 0; byte < bandBytes; byte += 64) {
      v128.store(out + byte, v128.load(tile + byte));
      v128.store(out + byte, v128.load(tile + byte, 16), 16);
      v128.store(out + byte, v128.load(tile + byte, 32), 32);
      v128.store(out + byte, v128.load(tile + byte, 48), 48);
    }
    tile += bandBytes;
    out += stride;
  }
}

function addTile<T>(tile: usize, bandBytes: usize, count: i32, factors: usize, out: usize): void {
  for (let byte: usize = 0; byte < bandBytes; byte += 16 * sizeof<T>()) {
    inline.always(accumulate16<T>(tile + byte, bandBytes, 0, factors, count, out));
    out += 128;
  }
}

/** Fills the tile with the measures of one band and the pivots from `first` up to `end`. */
export function measureTile<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  tile: usize,
): void {
  if (rows.isInverted) measureInverted<T>(rows, band, pivots, first, end, tile);
  else measurePanel<T>(rows, band, pivots, first, end, tile);
}

/** Turns a tile of measures, for `count` pivots from `first` on, into its part of `evaluate`'s result. */
export function finishTile<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  count: i32,
  formula: Formula,
  coefficients: usize,
  out: usize,
  tile: usize,
): void {
  const bandBytes = rows.bandBytes;
  const bandStart = <usize>band * bandBytes;
  applyKernel<T>(formula, rows, band, pivots, first, count, tile);
  if (coefficients) {
    const sums = out + bandStart * (8 / sizeof<T>());
    addTile<T>(tile, bandBytes, count, coefficients + <usize>first * 8, sums);
  } else {
    const stride = <usize>rows.bands * bandBytes;
    storeTile(tile, bandBytes, count, out + <usize>first * stride + bandStart, stride);
  }
}

/**
 * Evaluates the bands from `firstBand` up to `endBand`. With `coefficients`, adds the expansion to
 * a double for each row. Without, stores the values pivot by pivot. Rows are padded to whole bands.
 */
export function evaluate<T>(
  rows: Rows,
  pivots: Pivots,
  formula: Formula,
  coefficients: usize,
  out: usize,
  tile: usize,
  firstBand: i32,
  endBand: i32,
): void {
  const pivotsPerTile = <i32>(TILE_BYTES / rows.bandBytes);
  for (let band = firstBand; band < endBand; band++) {
    for (let first = 0; first < pivots.count; first += pivotsPerTile) {
      const count = min(pivotsPerTile, pivots.count - first);
      measureTile<T>(rows, band, pivots, first, first + count, tile);
      finishTile<T>(rows, band, pivots, first, count, formula, coefficients, out, tile);
    }
  }
}
