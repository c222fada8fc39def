// Dense f32 products. A plain matrix lies row after row, and its width is a multiple of 8: two vectors.

import { applyFormula } from "../kernels/formulas";
import { Formula } from "../kernels/records";
import { multiplyAdd } from "../lanes";

const FORMULA = memory.data(offsetof<Formula>(), 8);

function storeTwo(out: usize, first: v128, second: v128): void {
  v128.store(out, first);
  v128.store(out, second, 16);
}

/**
 * Four rows of the product, by eight columns at a time. Rows past the last one that there is, which
 * is `left - 1` further on, are computed as that one again.
 */
function multiplyFourRows(
  a: usize,
  rowBytes: usize,
  columnBytes: usize,
  left: i32,
  b: usize,
  inner: i32,
  widthBytes: usize,
  out: usize,
): void {
  const second = <usize>min(1, left - 1);
  const third = <usize>min(2, left - 1);
  const fourth = <usize>min(3, left - 1);
  for (let column: usize = 0; column < widthBytes; column += 32) {
    let s00 = f32x4.splat(0);
    let s01 = s00;
    let s10 = s00;
    let s11 = s00;
    let s20 = s00;
    let s21 = s00;
    let s30 = s00;
    let s31 = s00;
    const end = b + <usize>inner * widthBytes;
    for (let line = b + column, entry = a; line < end; line += widthBytes, entry += columnBytes) {
      const low = v128.load(line);
      const high = v128.load(line, 16);
      let factor = v128.load32_splat(entry);
      s00 = multiplyAdd<f32>(low, factor, s00);
      s01 = multiplyAdd<f32>(high, factor, s01);
      factor = v128.load32_splat(entry + second * rowBytes);
      s10 = multiplyAdd<f32>(low, factor, s10);
      s11 = multiplyAdd<f32>(high, factor, s11);
      factor = v128.load32_splat(entry + third * rowBytes);
      s20 = multiplyAdd<f32>(low, factor, s20);
      s21 = multiplyAdd<f32>(high, factor, s21);
      factor = v128.load32_splat(entry + fourth * rowBytes);
      s30 = multiplyAdd<f32>(low, factor, s30);
      s31 = multiplyAdd<f32>(high, factor, s31);
    }
    inline.always(storeTwo(out + column, s00, s01));
    inline.always(storeTwo(out + second * widthBytes + column, s10, s11));
    inline.always(storeTwo(out + third * widthBytes + column, s20, s21));
    inline.always(storeTwo(out + fourth * widthBytes + column, s30, s31));
  }
}

/** An item is four rows of `a`. */
export function multiply(
  a: usize,
  rows: i32,
  rowStep: usize,
  columnStep: usize,
  b: usize,
  inner: i32,
  width: usize,
  out: usize,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  for (let row = 4 * first; row < 4 * end; row += 4) {
    const from = a + <usize>row * rowStep * 4;
    const to = out + <usize>row * width * 4;
    multiplyFourRows(from, rowStep * 4, columnStep * 4, rows - row, b, inner, width * 4, to);
  }
}

/** The sum of the lanes of each of four vectors. */
function sumEach(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(i32x4.shuffle(a, b, 0, 4, 1, 5), i32x4.shuffle(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(i32x4.shuffle(c, d, 0, 4, 1, 5), i32x4.shuffle(c, d, 2, 6, 3, 7));
  return f32x4.add(i64x2.shuffle(ab, cd, 0, 2), i64x2.shuffle(ab, cd, 1, 3));
}

/** The dot products of four rows that follow each other with one other row. */
function dotFourRows(a: usize, b: usize, widthBytes: usize): v128 {
  let s00 = f32x4.splat(0);
  let s01 = s00;
  let s10 = s00;
  let s11 = s00;
  let s20 = s00;
  let s21 = s00;
  let s30 = s00;
  let s31 = s00;
  for (const end = b + widthBytes; b < end; a += 32, b += 32) {
    const low = v128.load(b);
    const high = v128.load(b, 16);
    s00 = multiplyAdd<f32>(v128.load(a), low, s00);
    s01 = multiplyAdd<f32>(v128.load(a, 16), high, s01);
    s10 = multiplyAdd<f32>(v128.load(a + widthBytes), low, s10);
    s11 = multiplyAdd<f32>(v128.load(a + widthBytes, 16), high, s11);
    s20 = multiplyAdd<f32>(v128.load(a + 2 * widthBytes), low, s20);
    s21 = multiplyAdd<f32>(v128.load(a + 2 * widthBytes, 16), high, s21);
    s30 = multiplyAdd<f32>(v128.load(a + 3 * widthBytes), low, s30);
    s31 = multiplyAdd<f32>(v128.load(a + 3 * widthBytes, 16), high, s31);
  }
  return inline.always(
    sumEach(f32x4.add(s00, s01), f32x4.add(s10, s11), f32x4.add(s20, s21), f32x4.add(s30, s31)),
  );
}

/** An item is four rows of `a`. */
export function dotRows(
  a: usize,
  rows: i32,
  b: usize,
  others: i32,
  width: usize,
  out: usize,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  const widthBytes = width * 4;
  for (let row = 4 * first; row < 4 * end; row += 4) {
    const four = a + <usize>row * widthBytes;
    for (let other = 0; other < others; other++) {
      const sums = inline.always(dotFourRows(four, b + <usize>other * widthBytes, widthBytes));
      v128.store(out + <usize>(other * rows + row) * 4, sums);
    }
  }
}

export function multiplyEach(a: usize, b: usize, out: usize, length: usize): void {
  for (let byte: usize = 0; byte < length * 4; byte += 16)
    v128.store(out + byte, f32x4.mul(v128.load(a + byte), v128.load(b + byte)));
}

export function applyToBatch(
  shape: i32,
  gamma: f64,
  coef0: f64,
  degree: i32,
  values: usize,
  length: usize,
): void {
  const formula = changetype<Formula>(FORMULA);
  formula.shape = shape;
  formula.gamma = gamma;
  formula.coef0 = coef0;
  formula.degree = degree;
  applyFormula<f32>(formula, values, values + length * 4);
}
