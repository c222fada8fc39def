// Kernel values of rows whose features are all 0 or 1. A band is a panel of 128 rows, a byte each:
//
//   | feature 0 of every row: 8 vectors, 128 bytes | feature 1 of every row | ...
//
// A measure is then a whole number below 256, which is summed in one byte, 16 rows at a time. The
// kernel is a table of doubles, so it is exact, and any function of the measure will do. SIMD cannot
// gather, so the table has an entry for each pair of measures, and one load serves two rows:
//
//   | side, padded to 16 bytes | K(a), K(b) at entry a + side * b |
//
// The tile holds the address of the entry of each pair of rows, 256 bytes for each pivot.

import { LINE } from "../kernels/panels";
import { TILE_BYTES } from "../kernels/programs";
import { Pivots, Rows } from "../kernels/records";
import { at, multiplyAdd, put } from "../lanes";

const ADDRESS_BYTES: usize = 2 * LINE;

/** Writes `mark`, which is what a shared feature adds to a measure, for each feature of each row. */
export function fillBits(rows: Pivots, panel: usize, width: i32, mark: i32): void {
  const features = rows.features;
  for (let first = 0; first < rows.count; first += <i32>LINE) {
    memory.fill(panel, 0, <usize>width * LINE);
    for (let lane = 0; lane < min(<i32>LINE, rows.count - first); lane++) {
      const end = at<i32>(rows.ends, first + lane);
      for (let entry = at<i32>(rows.starts, first + lane); entry < end; entry++) {
        put<u8>(panel + at<usize>(features, entry) * LINE, lane, <u8>mark);
      }
    }
    panel += <usize>width * LINE;
  }
}

/** Stores the addresses of the entries of 16 measures. */
function locate(measures: v128, steps: v128, entries: v128, out: usize): void {
  const low = i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(measures), steps);
  const high = i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(measures), steps);
  v128.store(out, i32x4.add(low, entries));
  v128.store(out, i32x4.add(high, entries), 16);
}

/** One pivot against the whole panel. Sums wrap around on the way, and end in range. */
function walk(
  panel: usize,
  offsets: usize,
  pivots: Pivots,
  pivot: i32,
  table: usize,
  out: usize,
): void {
  const own = i8x16.splat(<i8>at<i32>(pivots.offsets, pivot));
  let s0 = i8x16.add(own, v128.load(offsets));
  let s1 = i8x16.add(own, v128.load(offsets, 16));
  let s2 = i8x16.add(own, v128.load(offsets, 32));
  let s3 = i8x16.add(own, v128.load(offsets, 48));
  let s4 = i8x16.add(own, v128.load(offsets, 64));
  let s5 = i8x16.add(own, v128.load(offsets, 80));
  let s6 = i8x16.add(own, v128.load(offsets, 96));
  let s7 = i8x16.add(own, v128.load(offsets, 112));
  const end = pivots.features + at<usize>(pivots.ends, pivot) * 4;
  for (
    let feature = pivots.features + at<usize>(pivots.starts, pivot) * 4;
    feature < end;
    feature += 4
  ) {
    const line = panel + load<usize>(feature) * LINE;
    s0 = i8x16.add(s0, v128.load(line));
    s1 = i8x16.add(s1, v128.load(line, 16));
    s2 = i8x16.add(s2, v128.load(line, 32));
    s3 = i8x16.add(s3, v128.load(line, 48));
    s4 = i8x16.add(s4, v128.load(line, 64));
    s5 = i8x16.add(s5, v128.load(line, 80));
    s6 = i8x16.add(s6, v128.load(line, 96));
    s7 = i8x16.add(s7, v128.load(line, 112));
  }
  const steps = i32x4.splat(16 | (load<i32>(table) << 20));
  const entries = i32x4.splat(<i32>table + 16);
  inline.always(locate(s0, steps, entries, out));
  inline.always(locate(s1, steps, entries, out + 32));
  inline.always(locate(s2, steps, entries, out + 64));
  inline.always(locate(s3, steps, entries, out + 96));
  inline.always(locate(s4, steps, entries, out + 128));
  inline.always(locate(s5, steps, entries, out + 160));
  inline.always(locate(s6, steps, entries, out + 192));
  inline.always(locate(s7, steps, entries, out + 224));
}

/** Adds the expansion over the tile's pivots to the doubles of 16 rows. */
function addSixteen(addresses: usize, count: i32, factors: usize, out: usize): void {
  let s0 = v128.load(out);
  let s1 = v128.load(out, 16);
  let s2 = v128.load(out, 32);
  let s3 = v128.load(out, 48);
  let s4 = v128.load(out, 64);
  let s5 = v128.load(out, 80);
  let s6 = v128.load(out, 96);
  let s7 = v128.load(out, 112);
  for (const end = factors + <usize>count * 8; factors < end; factors += 8) {
    const factor = v128.load64_splat(factors);
    s0 = multiplyAdd<f64>(v128.load(load<usize>(addresses)), factor, s0);
    s1 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 4)), factor, s1);
    s2 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 8)), factor, s2);
    s3 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 12)), factor, s3);
    s4 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 16)), factor, s4);
    s5 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 20)), factor, s5);
    s6 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 24)), factor, s6);
    s7 = multiplyAdd<f64>(v128.load(load<usize>(addresses, 28)), factor, s7);
    addresses += ADDRESS_BYTES;
  }
  v128.store(out, s0);
  v128.store(out, s1, 16);
  v128.store(out, s2, 32);
  v128.store(out, s3, 48);
  v128.store(out, s4, 64);
  v128.store(out, s5, 80);
  v128.store(out, s6, 96);
  v128.store(out, s7, 112);
}

/** Stores the kernel values of one pivot. */
function storeLine<T>(addresses: usize, out: usize): void {
  for (const end = addresses + ADDRESS_BYTES; addresses < end; addresses += 8) {
    const low = v128.load(load<usize>(addresses));
    const high = v128.load(load<usize>(addresses, 4));
    if (sizeof<T>() === 4) {
      v128.store64_lane(out, f32x4.demote_f64x2_zero(low), 0);
      v128.store64_lane(out, f32x4.demote_f64x2_zero(high), 0, 8);
    } else {
      v128.store(out, low);
      v128.store(out, high, 16);
    }
    out += 4 * sizeof<T>();
  }
}

/** Like `evaluate` of ../kernels/blocks.ts, for one band. */
export function evaluateBits<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  table: usize,
  coefficients: usize,
  out: usize,
  tile: usize,
): void {
  const firstRow = <usize>band * LINE;
  const panel = rows.data + firstRow * <usize>rows.width;
  const offsets = rows.offsets + firstRow;
  const pivotsPerTile = <i32>(TILE_BYTES / ADDRESS_BYTES);
  for (let first = 0; first < pivots.count; first += pivotsPerTile) {
    const count = min(pivotsPerTile, pivots.count - first);
    for (let k = 0; k < count; k++) {
      const addresses = tile + <usize>k * ADDRESS_BYTES;
      inline.always(walk(panel, offsets, pivots, first + k, table, addresses));
      if (coefficients) continue;
      const firstValue = <usize>((first + k) * rows.bands) * LINE + firstRow;
      storeLine<T>(addresses, out + firstValue * sizeof<T>());
    }
    for (let row: usize = 0; coefficients && row < LINE; row += 16) {
      addSixteen(
        tile + 2 * row,
        count,
        coefficients + <usize>first * 8,
        out + (firstRow + row) * 8,
      );
    }
  }
}
