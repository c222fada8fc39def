// Measures against a panel: 32 f32 rows or 16 f64 rows, stored feature by feature.
//
//   | feature 0 of every row: 8 vectors, 128 bytes | feature 1 of every row | ...
//
// Lanes run across rows, so no horizontal sum is needed and a pivot's zeros can be skipped.
// Results go to a tile that has 128 bytes for each pivot.

import { at, multiplyAdd } from "../lanes";
import { Pivots, Rows, Term } from "./records";

const LINE: usize = 128;

function addTerm<T>(term: i32, x: v128, z: v128, sum: v128): v128 {
  if (term === Term.Product) return multiplyAdd<T>(x, z, sum);
  const difference = v128.sub<T>(x, z);
  if (term === Term.SquaredDifference) return multiplyAdd<T>(difference, difference, sum);
  return v128.add<T>(v128.abs<T>(difference), sum);
}

/** Stores two vectors of sums, with the offsets of their rows and of their pivot added. */
function finish<T>(out: usize, first: v128, second: v128, offsets: usize, own: v128): void {
  v128.store(out, v128.add<T>(first, v128.add<T>(v128.load(offsets), own)));
  v128.store(out, v128.add<T>(second, v128.add<T>(v128.load(offsets, 16), own)), 16);
}

/** One pivot against the whole panel, visiting only the features that the pivot lists. */
function walk<T>(
  term: i32,
  isFull: bool,
  panel: usize,
  offsets: usize,
  pivots: Pivots,
  pivot: i32,
  out: usize,
): void {
  const features = pivots.features;
  const values = pivots.values;
  const end = at<i32>(pivots.starts, pivot + 1);
  let s0 = v128.splat<T>(<T>0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
  let line = panel - LINE;
  for (let entry = at<i32>(pivots.starts, pivot); entry < end; entry++) {
    line = isFull ? line + LINE : panel + <usize>at<i32>(features, entry) * LINE;
    const z = v128.load_splat<T>(values + <usize>entry * sizeof<T>());
    s0 = inline.always(addTerm<T>(term, v128.load(line), z, s0));
    s1 = inline.always(addTerm<T>(term, v128.load(line, 16), z, s1));
    s2 = inline.always(addTerm<T>(term, v128.load(line, 32), z, s2));
    s3 = inline.always(addTerm<T>(term, v128.load(line, 48), z, s3));
    s4 = inline.always(addTerm<T>(term, v128.load(line, 64), z, s4));
    s5 = inline.always(addTerm<T>(term, v128.load(line, 80), z, s5));
    s6 = inline.always(addTerm<T>(term, v128.load(line, 96), z, s6));
    s7 = inline.always(addTerm<T>(term, v128.load(line, 112), z, s7));
  }
  const own = v128.splat<T>(at<T>(pivots.offsets, pivot));
  inline.always(finish<T>(out, s0, s1, offsets, own));
  inline.always(finish<T>(out + 32, s2, s3, offsets + 32, own));
  inline.always(finish<T>(out + 64, s4, s5, offsets + 64, own));
  inline.always(finish<T>(out + 96, s6, s7, offsets + 96, own));
}

/** Four full pivots against two vectors of the panel: six loads feed eight multiply-adds. */
function multiplyTile<T>(
  strip: usize,
  offsets: usize,
  pivots: Pivots,
  pivot: i32,
  width: i32,
  out: usize,
): void {
  const stride = <usize>width * sizeof<T>();
  const start = pivots.values + <usize>pivot * stride;
  let a0 = v128.splat<T>(<T>0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  for (let value = start; value < start + stride; value += sizeof<T>()) {
    const x0 = v128.load(strip);
    const x1 = v128.load(strip, 16);
    const a = v128.load_splat<T>(value);
    a0 = multiplyAdd<T>(x0, a, a0);
    a1 = multiplyAdd<T>(x1, a, a1);
    const b = v128.load_splat<T>(value + stride);
    b0 = multiplyAdd<T>(x0, b, b0);
    b1 = multiplyAdd<T>(x1, b, b1);
    const c = v128.load_splat<T>(value + 2 * stride);
    c0 = multiplyAdd<T>(x0, c, c0);
    c1 = multiplyAdd<T>(x1, c, c1);
    const d = v128.load_splat<T>(value + 3 * stride);
    d0 = multiplyAdd<T>(x0, d, d0);
    d1 = multiplyAdd<T>(x1, d, d1);
    strip += LINE;
  }
  const own = pivots.offsets + <usize>pivot * sizeof<T>();
  inline.always(finish<T>(out, a0, a1, offsets, v128.splat<T>(at<T>(own, 0))));
  inline.always(finish<T>(out + LINE, b0, b1, offsets, v128.splat<T>(at<T>(own, 1))));
  inline.always(finish<T>(out + 2 * LINE, c0, c1, offsets, v128.splat<T>(at<T>(own, 2))));
  inline.always(finish<T>(out + 3 * LINE, d0, d1, offsets, v128.splat<T>(at<T>(own, 3))));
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
  let pivot = first;
  if (pivots.isFull && rows.term === Term.Product) {
    for (; pivot + 4 <= end; pivot += 4) {
      const out = tile + <usize>(pivot - first) * LINE;
      for (let part: usize = 0; part < LINE; part += 32) {
        multiplyTile<T>(panel + part, offsets + part, pivots, pivot, rows.width, out + part);
      }
    }
  }
  // Each call is inlined with constant arguments, so that no choice is left in the inner loop.
  for (; pivot < end; pivot++) {
    const out = tile + <usize>(pivot - first) * LINE;
    if (!pivots.isFull) {
      inline.always(walk<T>(Term.Product, false, panel, offsets, pivots, pivot, out));
    } else if (rows.term === Term.Product) {
      inline.always(walk<T>(Term.Product, true, panel, offsets, pivots, pivot, out));
    } else if (rows.term === Term.SquaredDifference) {
      inline.always(walk<T>(Term.SquaredDifference, true, panel, offsets, pivots, pivot, out));
    } else {
      inline.always(walk<T>(Term.AbsoluteDifference, true, panel, offsets, pivots, pivot, out));
    }
  }
}
