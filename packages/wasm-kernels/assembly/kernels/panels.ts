// Measures against a panel: 32 f32 rows or 16 f64 rows, stored feature by feature.
//
//   | feature 0 of every row: 8 vectors, 128 bytes | feature 1 of every row | ...
//
// Lanes run across rows, so no horizontal sum is needed and a pivot's zeros can be skipped.
// Results go to a tile that has 128 bytes for each pivot.

import { at, multiplyAdd } from "../lanes";
import { Pivots, Rows, Term } from "./records";

export const LINE: usize = 128;
const ZEROS = memory.data(32);

function addTerm<T>(term: i32, x: v128, z: v128, sum: v128): v128 {
  if (term === Term.Product) return multiplyAdd<T>(x, z, sum);
  const difference = v128.sub<T>(x, z);
  if (term === Term.SquaredDifference) return multiplyAdd<T>(difference, difference, sum);
  return v128.add<T>(v128.abs<T>(difference), sum);
}

/**
 * Adds the terms of one pivot's entries, from `entry` up to `end`, to the sums of the whole panel.
 * These begin as the values at `from` plus `own`. If `isFull`, the first entry's line is `lines`.
 */
function walk<T>(
  term: i32,
  isFull: bool,
  lines: usize,
  pivots: Pivots,
  entry: i32,
  end: i32,
  from: usize,
  own: v128,
  out: usize,
): void {
  let feature = pivots.features + <usize>entry * 4;
  let value = pivots.values + <usize>entry * sizeof<T>();
  const last = pivots.values + <usize>end * sizeof<T>();
  let s0 = v128.add<T>(own, v128.load(from));
  let s1 = v128.add<T>(own, v128.load(from, 16));
  let s2 = v128.add<T>(own, v128.load(from, 32));
  let s3 = v128.add<T>(own, v128.load(from, 48));
  let s4 = v128.add<T>(own, v128.load(from, 64));
  let s5 = v128.add<T>(own, v128.load(from, 80));
  let s6 = v128.add<T>(own, v128.load(from, 96));
  let s7 = v128.add<T>(own, v128.load(from, 112));
  for (let line = lines - LINE; value < last; value += sizeof<T>()) {
    line = isFull ? line + LINE : lines + load<usize>(feature) * LINE;
    feature += 4;
    const z = v128.load_splat<T>(value);
    s0 = inline.always(addTerm<T>(term, v128.load(line), z, s0));
    s1 = inline.always(addTerm<T>(term, v128.load(line, 16), z, s1));
    s2 = inline.always(addTerm<T>(term, v128.load(line, 32), z, s2));
    s3 = inline.always(addTerm<T>(term, v128.load(line, 48), z, s3));
    s4 = inline.always(addTerm<T>(term, v128.load(line, 64), z, s4));
    s5 = inline.always(addTerm<T>(term, v128.load(line, 80), z, s5));
    s6 = inline.always(addTerm<T>(term, v128.load(line, 96), z, s6));
    s7 = inline.always(addTerm<T>(term, v128.load(line, 112), z, s7));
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

/**
 * Four full pivots against two vectors of the panel: six loads feed eight multiply-adds. It adds the
 * features from `strip` up to `end`. The first pass starts from `offsets`, and the others from `out`.
 */
function multiplyTile<T>(
  strip: usize,
  end: usize,
  values: usize,
  pivots: Pivots,
  pivot: i32,
  offsets: usize,
  out: usize,
): void {
  const starts = pivots.starts + <usize>pivot * 4;
  let a = values + load<usize>(starts) * sizeof<T>();
  let b = values + load<usize>(starts, 4) * sizeof<T>();
  let c = values + load<usize>(starts, 8) * sizeof<T>();
  let d = values + load<usize>(starts, 12) * sizeof<T>();
  const own = offsets ? pivots.offsets + <usize>pivot * sizeof<T>() : ZEROS;
  const from = offsets ? offsets : out;
  const step: usize = offsets ? 0 : LINE;
  let a0 = v128.add<T>(v128.load_splat<T>(own), v128.load(from));
  let a1 = v128.add<T>(v128.load_splat<T>(own), v128.load(from, 16));
  let b0 = v128.add<T>(v128.load_splat<T>(own, sizeof<T>()), v128.load(from + step));
  let b1 = v128.add<T>(v128.load_splat<T>(own, sizeof<T>()), v128.load(from + step, 16));
  let c0 = v128.add<T>(v128.load_splat<T>(own, 2 * sizeof<T>()), v128.load(from + 2 * step));
  let c1 = v128.add<T>(v128.load_splat<T>(own, 2 * sizeof<T>()), v128.load(from + 2 * step, 16));
  let d0 = v128.add<T>(v128.load_splat<T>(own, 3 * sizeof<T>()), v128.load(from + 3 * step));
  let d1 = v128.add<T>(v128.load_splat<T>(own, 3 * sizeof<T>()), v128.load(from + 3 * step, 16));
  // Two features a turn halve the work of moving five pointers along.
  for (; strip < end; strip += 2 * LINE) {
    let x0 = v128.load(strip);
    let x1 = v128.load(strip, 16);
    let z = v128.load_splat<T>(a);
    a0 = multiplyAdd<T>(x0, z, a0);
    a1 = multiplyAdd<T>(x1, z, a1);
    z = v128.load_splat<T>(b);
    b0 = multiplyAdd<T>(x0, z, b0);
    b1 = multiplyAdd<T>(x1, z, b1);
    z = v128.load_splat<T>(c);
    c0 = multiplyAdd<T>(x0, z, c0);
    c1 = multiplyAdd<T>(x1, z, c1);
    z = v128.load_splat<T>(d);
    d0 = multiplyAdd<T>(x0, z, d0);
    d1 = multiplyAdd<T>(x1, z, d1);

    x0 = v128.load(strip, LINE);
    x1 = v128.load(strip, LINE + 16);
    z = v128.load_splat<T>(a, sizeof<T>());
    a0 = multiplyAdd<T>(x0, z, a0);
    a1 = multiplyAdd<T>(x1, z, a1);
    z = v128.load_splat<T>(b, sizeof<T>());
    b0 = multiplyAdd<T>(x0, z, b0);
    b1 = multiplyAdd<T>(x1, z, b1);
    z = v128.load_splat<T>(c, sizeof<T>());
    c0 = multiplyAdd<T>(x0, z, c0);
    c1 = multiplyAdd<T>(x1, z, c1);
    z = v128.load_splat<T>(d, sizeof<T>());
    d0 = multiplyAdd<T>(x0, z, d0);
    d1 = multiplyAdd<T>(x1, z, d1);

    a += 2 * sizeof<T>();
    b += 2 * sizeof<T>();
    c += 2 * sizeof<T>();
    d += 2 * sizeof<T>();
  }
  v128.store(out, a0);
  v128.store(out, a1, 16);
  v128.store(out, b0, LINE);
  v128.store(out, b1, LINE + 16);
  v128.store(out, c0, 2 * LINE);
  v128.store(out, c1, 2 * LINE + 16);
  v128.store(out, d0, 3 * LINE);
  v128.store(out, d1, 3 * LINE + 16);
}

/** Fills the tile with the measures of one band and the pivots from `first` up to `end`. */
export function measurePanel<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  tile: usize,
): void {
  const panel = rows.data + <usize>band * <usize>rows.width * LINE;
  const offsets = rows.offsets + <usize>band * LINE;
  const term = rows.term;
  const isFull = pivots.isFull;
  const passes = rows.passes;
  for (let pass = 0; pass < passes; pass++) {
    let pivot = first;
    // The width is even, and so is each part of it.
    const low = <usize>(((rows.width * pass) / passes) & ~1);
    const high = <usize>(((rows.width * (pass + 1)) / passes) & ~1);
    const values = pivots.values + low * sizeof<T>();
    for (; isFull && term === Term.Product && pivot + 4 <= end; pivot += 4) {
      const out = tile + <usize>(pivot - first) * LINE;
      for (let part: usize = 0; part < LINE; part += 32) {
        const strip = panel + low * LINE + part;
        const start = pass === 0 ? offsets + part : 0;
        multiplyTile<T>(strip, panel + high * LINE, values, pivots, pivot, start, out + part);
      }
    }
    for (; pivot < end; pivot++) {
      const out = tile + <usize>(pivot - first) * LINE;
      const start = at<i32>(pivots.starts, pivot);
      let from = start;
      let to = at<i32>(pivots.ends, pivot);
      if (passes > 1) {
        from = start + ((to - start) * pass) / passes;
        to = start + ((to - start) * (pass + 1)) / passes;
      }
      const sums = pass === 0 ? offsets : out;
      const own = v128.splat<T>(pass === 0 ? at<T>(pivots.offsets, pivot) : <T>0);
      const lines = panel + <usize>(from - start) * LINE;
      // Each call is inlined with constant arguments, so that no choice is left in the inner loop.
      if (!isFull) {
        inline.always(walk<T>(Term.Product, false, panel, pivots, from, to, sums, own, out));
      } else if (term === Term.Product) {
        inline.always(walk<T>(Term.Product, true, lines, pivots, from, to, sums, own, out));
      } else if (sizeof<T>() === 8 && term === Term.SquaredDifference) {
        inline.always(
          walk<T>(Term.SquaredDifference, true, lines, pivots, from, to, sums, own, out),
        );
      } else {
        inline.always(
          walk<T>(Term.AbsoluteDifference, true, lines, pivots, from, to, sums, own, out),
        );
      }
    }
  }
}
