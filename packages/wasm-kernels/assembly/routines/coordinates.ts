// Dual coordinate descent for linear machines. Entries have the type T; all else is f64.
//
// Rows come in random order, so on large data the time goes on waiting for memory, and WASM has no
// prefetch. Each batch therefore begins with a loop that only reads: its loads do not depend on one
// another, so the processor overlaps them.

import { dot } from "../accumulate";
import { at, loadPair, multiplyAdd, put, sumPair } from "../lanes";
import { addScaled } from "./vectors";

const BATCH = 16;
const LINE: usize = 64;
// Further lines of a long row are left to the processor, which by then has seen the pattern.
const MAX_TOUCHED_BYTES: usize = 512;

/** As `COORDINATE` in core. */
@unmanaged
class Coordinate {
  value: f64;
  lower: f64;
  upper: f64;
  target: f64;
  ridge: f64;
  curvature: f64;
  start: f64;
  end: f64;
}

// The problem in hand. An instance runs one at a time.
let records: usize = 0;
let entries: usize = 0;
let columns: usize = 0;
let weights: usize = 0;
let bias: usize = 0;
let constant: f64 = 0;
let epsilon: f64 = 0;

let violation: f64 = 0;

/** Exported only so that the loads which feed it are not optimised away. */
export let touched: i32 = 0;

function recordOf(row: i32): Coordinate {
  return changetype<Coordinate>(records + <usize>row * offsetof<Coordinate>());
}

function touchLines(from: usize, bytes: usize): i32 {
  if (bytes === 0) return 0;
  const last = from + min(bytes, MAX_TOUCHED_BYTES) - 1;
  let sum = <i32>load<u8>(last);
  for (let line = from; line < last; line += LINE) sum += <i32>load<u8>(line);
  return sum;
}

function touchRows<T>(order: usize, first: i32, last: i32): void {
  let sum = 0;
  for (let k = first; k < last; k++)
    sum += load<i32>(changetype<usize>(recordOf(at<i32>(order, k))));
  for (let k = first; k < last; k++) {
    const record = recordOf(at<i32>(order, k));
    const start = <usize>record.start;
    const count = <usize>record.end - start;
    sum += inline.always(touchLines(entries + start * sizeof<T>(), count * sizeof<T>()));
    if (columns) sum += inline.always(touchLines(columns + start * 4, count * 4));
  }
  touched = sum;
}

/** The weights of the two columns at an address. */
function weightPair(w: usize, places: usize): v128 {
  const first = v128.load64_zero(w + load<usize>(places) * 8);
  return v128.load64_lane(w + load<usize>(places, 4) * 8, first, 1);
}

function sparseDot<T>(start: i32, end: i32): f64 {
  const w = weights;
  let values = entries + <usize>start * sizeof<T>();
  let places = columns + <usize>start * 4;
  const last = columns + <usize>end * 4;
  let even = f64x2.splat(0);
  let odd = even;
  for (; places + 16 <= last; places += 16, values += 4 * sizeof<T>()) {
    even = multiplyAdd<f64>(loadPair<T>(values), inline.always(weightPair(w, places)), even);
    odd = multiplyAdd<f64>(
      loadPair<T>(values + 2 * sizeof<T>()),
      inline.always(weightPair(w, places + 8)),
      odd,
    );
  }
  let total = sumPair(f64x2.add(even, odd));
  for (; places < last; places += 4, values += sizeof<T>())
    total += <f64>load<T>(values) * at<f64>(w, load<i32>(places));
  return total;
}

function sparseAdd<T>(factor: f64, start: i32, end: i32): void {
  const values = entries;
  const places = columns;
  const w = weights;
  for (let entry = start; entry < end; entry++) {
    const column = at<i32>(places, entry);
    put<f64>(w, column, at<f64>(w, column) + factor * <f64>at<T>(values, entry));
  }
}

function scoreOf<T>(record: Coordinate): f64 {
  const start = <i32>record.start;
  const end = <i32>record.end;
  const product = columns
    ? inline.always(sparseDot<T>(start, end))
    : dot<T>(entries + <usize>start * sizeof<T>(), weights, end - start);
  return record.target - record.ridge * record.value - (product + constant * load<f64>(bias));
}

function move<T>(record: Coordinate, score: f64): void {
  const value = record.value;
  const ifPositive = value + (score - epsilon) / record.curvature;
  const ifNegative = value + (score + epsilon) / record.curvature;
  const ideal = max(ifPositive, min(ifNegative, 0));
  record.value = min(max(ideal, record.lower), record.upper);
  const change = record.value - value;
  const start = <i32>record.start;
  const end = <i32>record.end;
  if (columns) inline.always(sparseAdd<T>(change, start, end));
  else addScaled(sizeof<T>(), change, entries + <usize>start * sizeof<T>(), weights, end - start);
  store<f64>(bias, load<f64>(bias) + change * constant);
}

function sweepAs<T>(order: usize, count: i32, limit: f64, shouldMove: bool): i32 {
  let kept = 0;
  let largest: f64 = 0;
  for (let k = 0; k < count; k++) {
    if (k % BATCH === 0) touchRows<T>(order, k, min(k + BATCH, count));
    const row = at<i32>(order, k);
    const record = recordOf(row);
    const value = record.value;
    const score = inline.always(scoreOf<T>(record));
    const toRise = value < record.upper ? score - (value >= 0 ? epsilon : -epsilon) : -Infinity;
    const toFall = value > record.lower ? -score - (value <= 0 ? epsilon : -epsilon) : -Infinity;
    const urge = max(toRise, toFall);
    if (urge < -limit) continue;
    put<i32>(order, kept++, row);
    largest = max(largest, urge);
    if (shouldMove && urge > 0) inline.always(move<T>(record, score));
  }
  violation = largest;
  return kept;
}

/** Names the problem for the sweeps that follow. `entryColumns` is null for dense rows. */
export function setLinearDual(
  rowRecords: usize,
  rowEntries: usize,
  entryColumns: usize,
  w: usize,
  length: i32,
  constantFeature: f64,
  tube: f64,
): void {
  records = rowRecords;
  entries = rowEntries;
  columns = entryColumns;
  weights = w;
  bias = w + <usize>(length - 1) * 8;
  constant = constantFeature;
  epsilon = tube;
}

/** Returns how many coordinates stay active. */
export function sweep(size: i32, order: usize, count: i32, limit: f64, shouldMove: bool): i32 {
  return size === 4
    ? sweepAs<f32>(order, count, limit, shouldMove)
    : sweepAs<f64>(order, count, limit, shouldMove);
}

/** The largest violation that the last sweep met. */
export function sweptViolation(): f64 {
  return violation;
}
