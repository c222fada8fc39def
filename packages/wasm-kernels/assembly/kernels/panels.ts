// Measures against a panel: 32 f32 rows or 16 f64 rows, stored feature by feature.
//
//   | feature 0 of every row: 8 vectors, 128 bytes | feature 1 of every row | ...
//
// Lanes run across rows, so no horizontal sum is needed and a pivot's zeros can be skipped.
// Results go to a tile that has 128 bytes for each pivot.
//
// A wide panel is taken in passes. Each sums its terms from zero, which keeps the rounding small.

import { at, multiplyAdd, put } from "../lanes";
import { Pivots, Rows, Term } from "./records";

export const LINE: usize = 128;

const ZEROS = memory.data(32);

function addTerm<T>(term: i32, x: v128, z: v128, sum: v128): v128 {
  if (term === Term.Product) return multiplyAdd<T>(x, z, sum);
  const difference = v128.sub<T>(x, z);
  if (term === Term.SquaredDifference) return multiplyAdd<T>(difference, difference, sum);
  return v128.add<T>(v128.abs<T>(difference), sum);
}

/** Stores two vectors of sums, each plus `own` and the vector at its place from `from` on. */
function storePair<T>(first: v128, second: v128, from: usize, own: v128, out: usize): void {
  v128.store(out, v128.add<T>(first, v128.add<T>(own, v128.load(from))));
  v128.store(out, v128.add<T>(second, v128.add<T>(own, v128.load(from, 16))), 16);
}

/**
 * Sums the terms of one pivot's entries, from `entry` up to `end`, for the whole panel, and stores
 * them plus the values at `from` and `own`. If `isFull`, the first entry's line is `lines`.
 */
export function walk<T>(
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
  let s0 = v128.splat<T>(<T>0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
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
  inline.always(storePair<T>(s0, s1, from, own, out));
  inline.always(storePair<T>(s2, s3, from + 32, own, out + 32));
  inline.always(storePair<T>(s4, s5, from + 64, own, out + 64));
  inline.always(storePair<T>(s6, s7, from + 96, own, out + 96));
}

/** Adds the terms of a measure of counts, for one pivot's non-zeros from `entry` up to `end`, to the sums at `out`. */
function addShared<T>(
  term: i32,
  panel: usize,
  pivots: Pivots,
  entry: i32,
  end: i32,
  out: usize,
): void {
  for (; entry < end; entry++) {
    const line = panel + at<usize>(pivots.features, entry) * LINE;
    const value = at<T>(pivots.values, entry);
    // Too small for T, it would give 0 / 0 with a row's zero.
    if (value === 0) continue;
    const z = v128.splat<T>(value);
    const factor = v128.splat<T>(<T>-4 * value);
    for (let byte: usize = 0; byte < LINE; byte += 16) {
      const x = v128.load(line + byte);
      const shared =
        term === Term.Least
          ? v128.pmin<T>(x, z)
          : v128.mul<T>(v128.div<T>(x, v128.add<T>(x, z)), factor);
      v128.store(out + byte, v128.add<T>(v128.load(out + byte), shared));
    }
  }
}

/**
 * A group of four pivots against a strip of two vectors of the panel, from `strip` up to `end`. Six
 * loads feed eight sums. Pivot `k` is stored plus the values at `from + k * step` and its own offset.
 */
function multiplyGroup<T>(
  term: i32,
  strip: usize,
  end: usize,
  group: usize,
  from: usize,
  step: usize,
  own: usize,
  out: usize,
): void {
  let a0 = v128.splat<T>(<T>0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  // The engine unrolls this. Unrolled here, it would load too far ahead and run out of registers.
  do {
    const x0 = v128.load(strip);
    const x1 = v128.load(strip, 16);
    let z = v128.load_splat<T>(group);
    a0 = inline.always(addTerm<T>(term, x0, z, a0));
    a1 = inline.always(addTerm<T>(term, x1, z, a1));
    z = v128.load_splat<T>(group, sizeof<T>());
    b0 = inline.always(addTerm<T>(term, x0, z, b0));
    b1 = inline.always(addTerm<T>(term, x1, z, b1));
    z = v128.load_splat<T>(group, 2 * sizeof<T>());
    c0 = inline.always(addTerm<T>(term, x0, z, c0));
    c1 = inline.always(addTerm<T>(term, x1, z, c1));
    z = v128.load_splat<T>(group, 3 * sizeof<T>());
    d0 = inline.always(addTerm<T>(term, x0, z, d0));
    d1 = inline.always(addTerm<T>(term, x1, z, d1));
    strip += LINE;
    group += 4 * sizeof<T>();
  } while (strip < end);
  inline.always(storePair<T>(a0, a1, from, v128.load_splat<T>(own), out));
  inline.always(
    storePair<T>(b0, b1, from + step, v128.load_splat<T>(own, sizeof<T>()), out + LINE),
  );
  inline.always(
    storePair<T>(c0, c1, from + 2 * step, v128.load_splat<T>(own, 2 * sizeof<T>()), out + 2 * LINE),
  );
  inline.always(
    storePair<T>(d0, d1, from + 3 * step, v128.load_splat<T>(own, 3 * sizeof<T>()), out + 3 * LINE),
  );
}

/** Takes the features from `low` up to `high`, for the groups of the pivots from `first` up to `end`. */
function multiplyGroups<T>(
  term: i32,
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  low: usize,
  high: usize,
  out: usize,
): void {
  const width = <usize>rows.width;
  const panel = rows.data + <usize>band * width * LINE;
  const step: usize = low === 0 ? 0 : LINE;
  for (let pivot = <usize>first; pivot < <usize>end; pivot += 4) {
    const group = pivots.groups + (pivot * width + 4 * low) * sizeof<T>();
    const from = low === 0 ? rows.offsets + <usize>band * LINE : out;
    const own = low === 0 ? pivots.offsets + pivot * sizeof<T>() : ZEROS;
    for (let part: usize = 0; part < LINE; part += 32) {
      const strip = panel + low * LINE + part;
      inline.always(
        multiplyGroup<T>(
          term,
          strip,
          panel + high * LINE,
          group,
          from + part,
          step,
          own,
          out + part,
        ),
      );
    }
    out += 4 * LINE;
  }
}

// Each term has a function. Two inlined calls in one would be merged, with a test in the inner loop.
function productGroups<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  low: usize,
  high: usize,
  out: usize,
): void {
  inline.always(multiplyGroups<T>(Term.Product, rows, band, pivots, first, end, low, high, out));
}

function distanceGroups<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  low: usize,
  high: usize,
  out: usize,
): void {
  inline.always(
    multiplyGroups<T>(Term.SquaredDifference, rows, band, pivots, first, end, low, high, out),
  );
}

/** Interleaves full pivots in fours at `pivots.groups`, so that one pointer serves a group. */
export function groupPivots<T>(pivots: Pivots, width: i32): void {
  const count = pivots.count & ~3;
  for (let pivot = 0; pivot < count; pivot++) {
    const values = pivots.values + at<usize>(pivots.starts, pivot) * sizeof<T>();
    const lane = pivots.groups + <usize>((pivot & ~3) * width + (pivot & 3)) * sizeof<T>();
    for (let feature = 0; feature < width; feature++)
      put<T>(lane, 4 * feature, at<T>(values, feature));
  }
}

/** Fills the tile with the measures of one band and the pivots from `first`, a multiple of 4, up to `end`. */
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
  const grouped =
    pivots.groups && rows.width > 0 && term !== Term.AbsoluteDifference ? end & ~3 : first;
  for (let pass = 0; pass < passes; pass++) {
    // The width is even, and so is each part of it.
    const low = ((rows.width * pass) / passes) & ~1;
    const high = ((rows.width * (pass + 1)) / passes) & ~1;
    if (term === Term.Product)
      productGroups<T>(rows, band, pivots, first, grouped, low, high, tile);
    else distanceGroups<T>(rows, band, pivots, first, grouped, low, high, tile);
    for (let pivot = grouped; pivot < end; pivot++) {
      const out = tile + <usize>(pivot - first) * LINE;
      const start = at<i32>(pivots.starts, pivot);
      let from = start;
      let to = at<i32>(pivots.ends, pivot);
      if (passes > 1) {
        from = start + (isFull ? low : ((to - start) * pass) / passes);
        to = start + (isFull ? high : ((to - start) * (pass + 1)) / passes);
      }
      const sums = pass === 0 ? offsets : out;
      const own = v128.splat<T>(pass === 0 ? at<T>(pivots.offsets, pivot) : <T>0);
      const lines = panel + <usize>low * LINE;
      if (!isFull) {
        // For a measure of counts, a walk over no entries starts the sums.
        const walked = term === Term.Product ? to : from;
        inline.always(walk<T>(Term.Product, false, panel, pivots, from, walked, sums, own, out));
        if (walked < to) addShared<T>(term, panel, pivots, from, to, out);
      } else if (term === Term.Product) {
        inline.always(walk<T>(Term.Product, true, lines, pivots, from, to, sums, own, out));
      } else if (term === Term.SquaredDifference) {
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
