// The functions that kernels are made of. Each takes `bytes` of values at `from` to as many at `to`.

import { multiplyAdd } from "../lanes";
import { Formula, Shape } from "./records";

// Constants are read from memory before each loop, which keeps them in registers. Engines rebuild a
// literal vector on every pass. The first entry is 1.5 x 2^23 (or 2^52) plus the exponent's bias:
// adding it rounds to an integer, and leaves the exponent field of that power of two in the low bits.
// Then come the coefficients of 2^f on [-1/2, 1/2]:
// for f32 a minimax fit with a relative error of 9e-8, and for f64 Taylor's series.
// Each table is in a function, so that a module which uses one width has no other.
function exp2F32(): usize {
  return memory.data<f32>([
    12583039, 1, 0.6931470036506653, 0.24022242426872253, 0.05550733581185341, 0.009671512991189957,
    0.001326472731307149,
  ]);
}

function exp2F64(): usize {
  return memory.data<f64>([
    6755399441056767,
    1,
    Math.LN2,
    0.2402265069591007,
    0.055504108664821576,
    0.009618129107628477,
    0.0013333558146428441,
    0.00015403530393381606,
    1.5252733804059838e-5,
    1.3215486790144305e-6,
    1.0178086009239696e-7,
    7.054911620801121e-9,
    4.44553827187081e-10,
    2.5678435993488196e-11,
  ]);
}

// Powers of two below this count as this. It keeps products with coefficients out of the slow
// subnormal range, and is far below anything that a sum of kernel values can notice.
const LEAST_EXPONENT_F32: f64 = -100;
const LEAST_EXPONENT_F64: f64 = -900;
// This far from 0, tanh is 1 or -1 in every digit.
const SATURATED_TANH: f64 = 20;

function constant<T>(index: usize): v128 {
  return v128.load_splat<T>((sizeof<T>() === 4 ? exp2F32() : exp2F64()) + index * sizeof<T>());
}

/** Takes each `m` to `2 ^ (scale * clamp(m, least, most))`. NaN counts as `most`. */
export function exponentiate<T>(
  from: usize,
  to: usize,
  bytes: usize,
  scale: f64,
  least: f64,
  most: f64,
): void {
  const scales = v128.splat<T>(<T>scale);
  const highest = v128.splat<T>(<T>most);
  const lowest = v128.splat<T>(<T>least);
  const rounder = constant<T>(0);
  const c0 = constant<T>(1);
  const c1 = constant<T>(2);
  const c2 = constant<T>(3);
  const c3 = constant<T>(4);
  const c4 = constant<T>(5);
  const c5 = constant<T>(6);
  for (let byte: usize = 0; byte < bytes; byte += 16) {
    const m = v128.pmax<T>(v128.pmin<T>(highest, v128.load(from + byte)), lowest);
    const whole = multiplyAdd<T>(m, scales, rounder);
    const f = multiplyAdd<T>(m, scales, v128.sub<T>(rounder, whole));
    let power = sizeof<T>() === 4 ? c5 : multiplyAdd<T>(inline.always(highOrders(f)), f, c5);
    power = multiplyAdd<T>(power, f, c4);
    power = multiplyAdd<T>(power, f, c3);
    power = multiplyAdd<T>(power, f, c2);
    power = multiplyAdd<T>(power, f, c1);
    power = multiplyAdd<T>(power, f, c0);
    // An exponent field of all zeros makes this 0, and one of all ones makes it infinite.
    const factor = sizeof<T>() === 4 ? i32x4.shl(whole, 23) : i64x2.shl(whole, 52);
    v128.store(to + byte, v128.mul<T>(power, factor));
  }
}

/** The terms of order 6 to 12 that f64 needs, divided by f^6. */
function highOrders(f: v128): v128 {
  let sum = multiplyAdd<f64>(constant<f64>(13), f, constant<f64>(12));
  sum = multiplyAdd<f64>(sum, f, constant<f64>(11));
  sum = multiplyAdd<f64>(sum, f, constant<f64>(10));
  sum = multiplyAdd<f64>(sum, f, constant<f64>(9));
  sum = multiplyAdd<f64>(sum, f, constant<f64>(8));
  return multiplyAdd<f64>(sum, f, constant<f64>(7));
}

/** `tanh x` is `(e^(2x) - 1) / (e^(2x) + 1)`. */
export function tanh<T>(from: usize, to: usize, bytes: usize): void {
  exponentiate<T>(from, to, bytes, 2 * Math.LOG2E, -SATURATED_TANH, SATURATED_TANH);
  const one = constant<T>(1);
  for (let byte: usize = 0; byte < bytes; byte += 16) {
    const power = v128.load(to + byte);
    v128.store(to + byte, v128.div<T>(v128.sub<T>(power, one), v128.add<T>(power, one)));
  }
}

/** Takes each `m` to `(gamma * m + coef0) ^ degree`. */
export function raise<T>(
  from: usize,
  to: usize,
  bytes: usize,
  gamma: f64,
  coef0: f64,
  degree: i32,
): void {
  const factor = v128.splat<T>(<T>gamma);
  const term = v128.splat<T>(<T>coef0);
  for (let byte: usize = 0; byte < bytes; byte += 16) {
    const base = multiplyAdd<T>(v128.load(from + byte), factor, term);
    let power = base;
    for (let bit = 30 - clz(degree); bit >= 0; bit--) {
      power = v128.mul<T>(power, power);
      if ((degree >> bit) & 1) power = v128.mul<T>(power, base);
    }
    v128.store(to + byte, power);
  }
}

/** Applies a built-in formula to the measures from `start` up to `end`, in place. */
export function applyFormula<T>(formula: Formula, start: usize, end: usize): void {
  const shape = formula.shape;
  const bytes = end - start;
  if (shape === Shape.Decay) {
    // Within this range of scales, the clamp's own bounds are finite in T.
    const range = sizeof<T>() === 4 ? 1e36 : 1e305;
    const scale = min(max(formula.gamma * Math.LOG2E, 1 / range), range);
    const least = sizeof<T>() === 4 ? LEAST_EXPONENT_F32 : LEAST_EXPONENT_F64;
    exponentiate<T>(start, start, bytes, -scale, 0, -least / scale);
  } else if (shape !== Shape.Identity) {
    const degree = shape === Shape.Power ? formula.degree : 1;
    raise<T>(start, start, bytes, formula.gamma, formula.coef0, degree);
    if (shape === Shape.Tanh) tanh<T>(start, start, bytes);
  }
}
