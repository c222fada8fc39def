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

/** Like the others that end in `first` and `end`, it takes a range of items. Here one is 16 values. */
export function addRows(
  size: i32,
  values: usize,
  starts: usize,
  factors: usize,
  count: i32,
  y: usize,
  length: i32,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  values += <usize>first * 16 * size;
  y += <usize>first * 128;
  length = min(length, end * 16) - first * 16;
  for (; count > 0; count -= ROWS_PER_PASS) {
    const few = min(count, ROWS_PER_PASS);
    if (size === 4) addFewRows<f32>(values, starts, factors, few, y, length);
    else addFewRows<f64>(values, starts, factors, few, y, length);
    starts += ROWS_PER_PASS * 4;
    factors += ROWS_PER_PASS * 8;
  }
}

// Each value is a cache miss. Four rows at a time give the processor misses to overlap.
function addColumnsAs<T>(
  values: usize,
  starts: usize,
  rows: i32,
  positions: usize,
  factors: usize,
  count: i32,
  y: usize,
  row: i32,
): void {
  const a = values + at<usize>(starts, row) * sizeof<T>();
  const b = values + at<usize>(starts, min(row + 1, rows - 1)) * sizeof<T>();
  const c = values + at<usize>(starts, min(row + 2, rows - 1)) * sizeof<T>();
  const d = values + at<usize>(starts, min(row + 3, rows - 1)) * sizeof<T>();
  let sumA: f64 = 0;
  let sumB: f64 = 0;
  let sumC: f64 = 0;
  let sumD: f64 = 0;
  for (let k = 0; k < count; k++) {
    const position = at<i32>(positions, k);
    const factor = at<f64>(factors, k);
    sumA += factor * <f64>at<T>(a, position);
    sumB += factor * <f64>at<T>(b, position);
    sumC += factor * <f64>at<T>(c, position);
    sumD += factor * <f64>at<T>(d, position);
  }
  put<f64>(y, row, at<f64>(y, row) + sumA);
  if (row + 1 < rows) put<f64>(y, row + 1, at<f64>(y, row + 1) + sumB);
  if (row + 2 < rows) put<f64>(y, row + 2, at<f64>(y, row + 2) + sumC);
  if (row + 3 < rows) put<f64>(y, row + 3, at<f64>(y, row + 3) + sumD);
}

/** An item is four rows. */
export function addColumns(
  size: i32,
  values: usize,
  starts: usize,
  rows: i32,
  positions: usize,
  factors: usize,
  count: i32,
  y: usize,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  for (let row = 4 * first; row < 4 * end; row += 4) {
    if (size === 4) addColumnsAs<f32>(values, starts, rows, positions, factors, count, y, row);
    else addColumnsAs<f64>(values, starts, rows, positions, factors, count, y, row);
  }
}

/** `rows` and `columns` are pairs of an offset to read at and one to write at. */
function copyFourRows<T>(
  values: usize,
  rows: usize,
  left: i32,
  columns: usize,
  count: i32,
  out: usize,
): void {
  const second = rows + <usize>min(1, left - 1) * 8;
  const third = rows + <usize>min(2, left - 1) * 8;
  const fourth = rows + <usize>min(3, left - 1) * 8;
  for (const end = columns + <usize>count * 8; columns < end; columns += 8) {
    const from = values + load<usize>(columns) * sizeof<T>();
    const to = out + load<usize>(columns, 4) * sizeof<T>();
    put<T>(to, load<i32>(rows, 4), at<T>(from, load<i32>(rows)));
    put<T>(to, load<i32>(second, 4), at<T>(from, load<i32>(second)));
    put<T>(to, load<i32>(third, 4), at<T>(from, load<i32>(third)));
    put<T>(to, load<i32>(fourth, 4), at<T>(from, load<i32>(fourth)));
  }
}

/** An item is four rows. */
export function copyBlock(
  size: i32,
  values: usize,
  rows: usize,
  rowCount: i32,
  columns: usize,
  count: i32,
  out: usize,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  for (let row = 4 * first; row < 4 * end; row += 4) {
    const four = rows + <usize>row * 8;
    if (size === 4) copyFourRows<u32>(values, four, rowCount - row, columns, count, out);
    else copyFourRows<u64>(values, four, rowCount - row, columns, count, out);
  }
}

/** Copies runs of `bytes`, which lie `stride` bytes apart, each to its address. An item is a run. */
export function copyRuns(
  runs: usize,
  stride: usize,
  bytes: usize,
  addresses: usize,
  _scratch: usize,
  first: i32,
  end: i32,
): void {
  for (let run = first; run < end; run++)
    memory.copy(at<usize>(addresses, run), runs + <usize>run * stride, bytes);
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
