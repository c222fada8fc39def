// Whole-vector loops. `size` is the width in bytes of the kernel values; all else is f64.

import { accumulate16, dot as dotAs } from "../accumulate";
import { at, loadPair, multiplyAdd, put } from "../lanes";

// More rows than this at once are more streams than a processor prefetches.
const ROWS_PER_PASS = 8;

export function dot(size: i32, x: usize, y: usize, length: i32): f64 {
  return size === 4 ? dotAs<f32>(x, y, length) : dotAs<f64>(x, y, length);
}

function addScaledAs<T>(factor: f64, x: usize, y: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length >= 4; length -= 4) {
    const high = loadPair<T>(x + 2 * sizeof<T>());
    v128.store(y, multiplyAdd<f64>(loadPair<T>(x), factors, v128.load(y)));
    v128.store(y, multiplyAdd<f64>(high, factors, v128.load(y, 16)), 16);
    x += 4 * sizeof<T>();
    y += 32;
  }
  for (let i = 0; i < length; i++) put<f64>(y, i, at<f64>(y, i) + factor * <f64>at<T>(x, i));
}

export function addScaled(size: i32, factor: f64, x: usize, y: usize, length: i32): void {
  if (size === 4) addScaledAs<f32>(factor, x, y, length);
  else addScaledAs<f64>(factor, x, y, length);
}

function addFewRows<T>(
  values: usize,
  starts: usize,
  factors: usize,
  count: i32,
  y: usize,
  length: i32,
): void {
  for (; length >= 16; length -= 16) {
    inline.always(accumulate16<T>(values, 0, starts, factors, count, y));
    values += 16 * sizeof<T>();
    y += 128;
  }
  for (let c = 0; c < count; c++) {
    const rest = values + <usize>at<i32>(starts, c) * sizeof<T>();
    addScaledAs<T>(at<f64>(factors, c), rest, y, length);
  }
}

export function addRows(
  size: i32,
  values: usize,
  starts: usize,
  factors: usize,
  count: i32,
  y: usize,
  length: i32,
): void {
  for (; count > 0; count -= ROWS_PER_PASS) {
    const few = min(count, ROWS_PER_PASS);
    if (size === 4) addFewRows<f32>(values, starts, factors, few, y, length);
    else addFewRows<f64>(values, starts, factors, few, y, length);
    starts += ROWS_PER_PASS * 4;
    factors += ROWS_PER_PASS * 8;
  }
}

function gatherAs<T>(values: usize, positions: usize, count: i32, out: usize): void {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const four = positions + <usize>i * 4;
    const a = at<T>(values, load<i32>(four));
    const b = at<T>(values, load<i32>(four, 4));
    const c = at<T>(values, load<i32>(four, 8));
    const d = at<T>(values, load<i32>(four, 12));
    const target = out + <usize>i * sizeof<T>();
    store<T>(target, a);
    store<T>(target, b, sizeof<T>());
    store<T>(target, c, 2 * sizeof<T>());
    store<T>(target, d, 3 * sizeof<T>());
  }
  for (; i < count; i++) put<T>(out, i, at<T>(values, at<i32>(positions, i)));
}

export function gather(size: i32, values: usize, positions: usize, count: i32, out: usize): void {
  if (size === 4) gatherAs<u32>(values, positions, count, out);
  else gatherAs<u64>(values, positions, count, out);
}

export function gatherRows(
  size: i32,
  values: usize,
  starts: usize,
  rows: i32,
  positions: usize,
  count: i32,
  out: usize,
  stride: i32,
): void {
  for (let row = 0; row < rows; row++) {
    const start = at<i32>(starts, row);
    if (start >= 0) gather(size, values + <usize>start * size, positions, count, out);
    out += <usize>stride * size;
  }
}
