// Measures of rows of small integers. A 32-bit word holds two features as shorts, or four as bytes,
// and a panel is laid out as in ../kernels/panels.ts with words in the place of features. One
// instruction multiplies 8 or 16 pairs, and the sums are exact, so a distance does not cancel.
//
// After Durdanovic et al. (2012), "Massive SVM parallelization using hardware accelerators".

import { LINE } from "../kernels/panels";
import { Pivots, Rows, Term } from "../kernels/records";
import { at } from "../lanes";

/** Adds the dot product of the words `x` and `z` to each lane. Bytes must lie in 0 to 127. */
function addProducts(term: i32, x: v128, z: v128, sum: v128): v128 {
  if (term === Term.Shorts) return i32x4.add(sum, i32x4.dot_i16x8_s(x, z));
  if (ASC_FEATURE_RELAXED_SIMD) return i32x4.relaxed_dot_i8x16_i7x16_add_s(x, z, sum);
  const even = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.shl(x, 8), 8), i16x8.shr_u(i16x8.shl(z, 8), 8));
  const odd = i32x4.dot_i16x8_s(i16x8.shr_u(x, 8), i16x8.shr_u(z, 8));
  return i32x4.add(sum, i32x4.add(even, odd));
}

/** Adds the products of one pivot's entries, from `entry` up to `end`, to the sums at `out`. */
function walk(term: i32, panel: usize, pivots: Pivots, entry: i32, end: i32, out: usize): void {
  const features = pivots.features;
  const values = pivots.values;
  let s0 = v128.load(out);
  let s1 = v128.load(out, 16);
  let s2 = v128.load(out, 32);
  let s3 = v128.load(out, 48);
  let s4 = v128.load(out, 64);
  let s5 = v128.load(out, 80);
  let s6 = v128.load(out, 96);
  let s7 = v128.load(out, 112);
  for (let byte = <usize>entry * 4; byte < <usize>end * 4; byte += 4) {
    const line = panel + load<usize>(features + byte) * LINE;
    const z = v128.load32_splat(values + byte);
    s0 = inline.always(addProducts(term, v128.load(line), z, s0));
    s1 = inline.always(addProducts(term, v128.load(line, 16), z, s1));
    s2 = inline.always(addProducts(term, v128.load(line, 32), z, s2));
    s3 = inline.always(addProducts(term, v128.load(line, 48), z, s3));
    s4 = inline.always(addProducts(term, v128.load(line, 64), z, s4));
    s5 = inline.always(addProducts(term, v128.load(line, 80), z, s5));
    s6 = inline.always(addProducts(term, v128.load(line, 96), z, s6));
    s7 = inline.always(addProducts(term, v128.load(line, 112), z, s7));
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
 * Fills the tile with the f32 measures of one band and the pivots from `first` up to `end`. With
 * offsets a measure is a squared distance, and without it is the dot product.
 */
export function measureWords(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  tile: usize,
): void {
  const panel = rows.data + <usize>band * <usize>rows.width * LINE;
  const offsets = rows.offsets ? rows.offsets + <usize>band * LINE : 0;
  const passes = rows.passes;
  memory.fill(tile, 0, <usize>(end - first) * LINE);
  for (let pass = 0; pass < passes; pass++) {
    for (let pivot = first; pivot < end; pivot++) {
      const out = tile + <usize>(pivot - first) * LINE;
      const start = at<i32>(pivots.starts, pivot);
      const length = at<i32>(pivots.ends, pivot) - start;
      const from = start + (length * pass) / passes;
      const to = start + (length * (pass + 1)) / passes;
      if (rows.term === Term.Shorts) inline.always(walk(Term.Shorts, panel, pivots, from, to, out));
      else inline.always(walk(Term.Bytes, panel, pivots, from, to, out));
    }
  }
  for (let pivot = first; pivot < end; pivot++) {
    const own = i32x4.splat(at<i32>(pivots.offsets, pivot));
    for (let byte: usize = 0; byte < LINE; byte += 16) {
      let measure = v128.load(tile + byte);
      if (offsets) {
        measure = i32x4.sub(i32x4.add(own, v128.load(offsets + byte)), i32x4.add(measure, measure));
      }
      v128.store(tile + byte, f32x4.convert_i32x4_s(measure));
    }
    tile += LINE;
  }
}
