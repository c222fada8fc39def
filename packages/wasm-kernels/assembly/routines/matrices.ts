// Dense f64 linear algebra. A triangle is packed: row i holds i + 1 doubles and follows row i - 1.

import { dot } from "../accumulate";
import { at, multiplyAdd, put, sumPair } from "../lanes";
import { addScaled } from "./vectors";

// The Gram product takes this many entries of every column at a time, so that they stay in cache.
const GRAM_CHUNK = 256;

function rowOf(packed: usize, row: i32): usize {
  return packed + <usize>row * <usize>(row + 1) * 4;
}

export function solveLower(factor: usize, x: usize, size: i32): void {
  for (let i = 0; i < size; i++) {
    const row = rowOf(factor, i);
    put<f64>(x, i, (at<f64>(x, i) - inline.always(dot<f64>(row, x, i))) / at<f64>(row, i));
  }
}

export function solveUpper(factor: usize, x: usize, size: i32): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = rowOf(factor, i);
    const solved = at<f64>(x, i) / at<f64>(row, i);
    put<f64>(x, i, solved);
    addScaled(8, -solved, row, x, i);
  }
}

// `rotations` holds a cosine and a sine for each column. Lane 0 is the entry and lane 1 the carry.
export function removeRow(factor: usize, size: i32, row: i32, rotations: usize): void {
  const flipSecond = f64x2(1, -1);
  for (let i = row + 1; i < size; i++) {
    const from = rowOf(factor, i);
    const to = rowOf(factor, i - 1);
    memory.copy(to, from, <usize>row * 8);
    let carried = f64x2.splat(at<f64>(from, row));
    for (let j = row; j < i - 1; j++) {
      const rotation = v128.load(rotations + <usize>j * 16);
      const next = v128.load64_splat(from + <usize>j * 8, 8);
      const ofNext = f64x2.mul(next, f64x2.shuffle(rotation, rotation, 1, 0));
      const rotated = multiplyAdd<f64>(carried, f64x2.mul(rotation, flipSecond), ofNext);
      put<f64>(to, j, f64x2.extract_lane(rotated, 0));
      carried = f64x2.shuffle(rotated, rotated, 1, 1);
    }
    const first = f64x2.extract_lane(carried, 0);
    const last = at<f64>(from, i);
    const length = sqrt<f64>(first * first + last * last);
    put<f64>(rotations, 2 * i - 2, first / length);
    put<f64>(rotations, 2 * i - 1, last / length);
    put<f64>(to, i - 1, length);
  }
}

// Each stored row serves as a row and as a column in one pass.
export function multiplySymmetric(matrix: usize, x: usize, out: usize, size: i32): void {
  for (let i = 0; i < size; i++) {
    const row = rowOf(matrix, i);
    const factor = at<f64>(x, i);
    const factors = f64x2.splat(factor);
    let low = f64x2.splat(0);
    let high = low;
    let j = 0;
    for (; j + 4 <= i; j += 4) {
      const offset = <usize>j * 8;
      const first = v128.load(row + offset);
      const second = v128.load(row + offset, 16);
      low = multiplyAdd<f64>(first, v128.load(x + offset), low);
      high = multiplyAdd<f64>(second, v128.load(x + offset, 16), high);
      v128.store(out + offset, multiplyAdd<f64>(first, factors, v128.load(out + offset)));
      v128.store(out + offset, multiplyAdd<f64>(second, factors, v128.load(out + offset, 16)), 16);
    }
    let total = sumPair(f64x2.add(low, high)) + at<f64>(row, i) * factor;
    for (; j < i; j++) {
      total += at<f64>(row, j) * at<f64>(x, j);
      put<f64>(out, j, at<f64>(out, j) + at<f64>(row, j) * factor);
    }
    put<f64>(out, i, total);
  }
}

function addTo(array: usize, index: i32, value: f64): void {
  put<f64>(array, index, at<f64>(array, index) + value);
}

// Columns i and i + 1 against columns j to j + 3, over an even `length`. Entries past the diagonal
// are computed from the last column there is, and dropped.
function addGramTile(
  columns: usize,
  stride: usize,
  count: i32,
  i: i32,
  j: i32,
  weights: usize,
  length: i32,
  out: usize,
): void {
  const last = count - 1;
  const a0 = columns + <usize>i * stride;
  const a1 = columns + <usize>min(i + 1, last) * stride;
  const b0 = columns + <usize>j * stride;
  const b1 = columns + <usize>min(j + 1, last) * stride;
  const b2 = columns + <usize>min(j + 2, last) * stride;
  const b3 = columns + <usize>min(j + 3, last) * stride;
  let s00 = f64x2.splat(0);
  let s01 = s00;
  let s02 = s00;
  let s03 = s00;
  let s10 = s00;
  let s11 = s00;
  let s12 = s00;
  let s13 = s00;
  for (let k: usize = 0; k < <usize>length * 8; k += 16) {
    const weight = v128.load(weights + k);
    const first = f64x2.mul(v128.load(a0 + k), weight);
    const second = f64x2.mul(v128.load(a1 + k), weight);
    let other = v128.load(b0 + k);
    s00 = multiplyAdd<f64>(first, other, s00);
    s10 = multiplyAdd<f64>(second, other, s10);
    other = v128.load(b1 + k);
    s01 = multiplyAdd<f64>(first, other, s01);
    s11 = multiplyAdd<f64>(second, other, s11);
    other = v128.load(b2 + k);
    s02 = multiplyAdd<f64>(first, other, s02);
    s12 = multiplyAdd<f64>(second, other, s12);
    other = v128.load(b3 + k);
    s03 = multiplyAdd<f64>(first, other, s03);
    s13 = multiplyAdd<f64>(second, other, s13);
  }
  addTileRow(out, i, j, s00, s01, s02, s03);
  if (i < last) addTileRow(out, i + 1, j, s10, s11, s12, s13);
}

function addTileRow(out: usize, i: i32, j: i32, s0: v128, s1: v128, s2: v128, s3: v128): void {
  const row = rowOf(out, i);
  addTo(row, j, sumPair(s0));
  if (j + 1 <= i) addTo(row, j + 1, sumPair(s1));
  if (j + 2 <= i) addTo(row, j + 2, sumPair(s2));
  if (j + 3 <= i) addTo(row, j + 3, sumPair(s3));
}

export function addGram(columns: usize, count: i32, weights: usize, length: i32, out: usize): void {
  const stride = <usize>length * 8;
  const even = length & ~1;
  for (let start = 0; start < even; start += GRAM_CHUNK) {
    const offset = <usize>start * 8;
    const chunk = min(GRAM_CHUNK, even - start);
    for (let i = 0; i < count; i += 2) {
      for (let j = 0; j <= i; j += 4) {
        addGramTile(columns + offset, stride, count, i, j, weights + offset, chunk, out);
      }
    }
  }
  if (even === length) return;
  const tails = columns + stride - 8;
  for (let i = 0; i < count; i++) {
    const weighted = load<f64>(tails + <usize>i * stride) * at<f64>(weights, even);
    for (let j = 0; j <= i; j++) {
      addTo(rowOf(out, i), j, weighted * load<f64>(tails + <usize>j * stride));
    }
  }
}
