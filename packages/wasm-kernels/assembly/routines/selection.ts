// Scans over f64 arrays. `bound` is the side of the box that lies in the direction of the move, so
// a variable can move while its value differs from it. A key is the score times the direction.

import { at, largestLane, put } from "../lanes";

/** The keys of two variables, where one that cannot move has NaN, which loses every comparison. */
function keysAt(score: usize, value: usize, bound: usize, signs: v128, byte: usize): v128 {
  const isStuck = f64x2.eq(v128.load(value + byte), v128.load(bound + byte));
  return v128.or(f64x2.mul(v128.load(score + byte), signs), isStuck);
}

export function extreme(score: usize, value: usize, bound: usize, length: i32, sign: f64): f64 {
  const signs = f64x2.splat(sign);
  let even = f64x2.splat(-Infinity);
  let odd = even;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    even = f64x2.pmax(even, inline.always(keysAt(score, value, bound, signs, <usize>i * 8)));
    odd = f64x2.pmax(odd, inline.always(keysAt(score, value, bound, signs, <usize>i * 8 + 16)));
  }
  let best = largestLane<f64>(f64x2.pmax(even, odd));
  for (; i < length; i++) {
    if (at<f64>(value, i) !== at<f64>(bound, i)) best = max(best, sign * at<f64>(score, i));
  }
  return sign * best;
}

function isWorse(score: usize, sign: f64, a: i32, b: i32): bool {
  const keyA = sign * at<f64>(score, a);
  const keyB = sign * at<f64>(score, b);
  return <bool>(<i32>(keyA < keyB) | (<i32>(keyA === keyB) & <i32>(a > b)));
}

/** Puts `item` at `slot` of a heap of positions whose worst is on top, and lets it sink. */
function sink(heap: usize, size: i32, slot: i32, item: i32, score: usize, sign: f64): void {
  for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
    const sibling = at<i32>(heap, min(child + 1, size - 1));
    child += <i32>inline.always(isWorse(score, sign, sibling, at<i32>(heap, child)));
    if (!inline.always(isWorse(score, sign, at<i32>(heap, child), item))) break;
    put<i32>(heap, slot, at<i32>(heap, child));
    slot = child;
  }
  put<i32>(heap, slot, item);
}

export function top(
  score: usize,
  value: usize,
  bound: usize,
  length: i32,
  sign: f64,
  limit: f64,
  heap: usize,
  capacity: i32,
): i32 {
  let size = 0;
  let i = 0;
  for (; i < length && size < capacity; i++) {
    const canMove = at<f64>(value, i) !== at<f64>(bound, i);
    put<i32>(heap, size, i);
    size += <i32>canMove & <i32>(sign * at<f64>(score, i) > sign * limit);
  }
  if (size === 0) return 0;
  for (let slot = size / 2 - 1; slot >= 0; slot--) {
    sink(heap, size, slot, at<i32>(heap, slot), score, sign);
  }

  const signs = f64x2.splat(sign);
  for (; i < length; i++) {
    // Few variables beat the worst that is kept, so SIMD skips ahead to the next that does.
    const worst = sign * at<f64>(score, load<i32>(heap));
    const worsts = f64x2.splat(worst);
    while (i + 2 < length) {
      const keys = inline.always(keysAt(score, value, bound, signs, <usize>i * 8));
      if (v128.any_true(f64x2.gt(keys, worsts))) break;
      i += 2;
    }
    if (at<f64>(value, i) !== at<f64>(bound, i) && sign * at<f64>(score, i) > worst) {
      sink(heap, size, 0, i, score, sign);
    }
  }

  for (let last = size - 1; last > 0; last--) {
    const item = at<i32>(heap, last);
    put<i32>(heap, last, load<i32>(heap));
    sink(heap, last, 0, item, score, sign);
  }
  return size;
}
