import { at, loadPair, multiplyAdd, sumPair } from "./lanes";

/**
 * Adds `count` runs of 16 values of type T, each times its factor, to 16 doubles. Run `c` begins at
 * `values + c * stride`, or, if `starts` is not null, at element `starts[c]` of `values`.
 */
export function accumulate16<T>(
  values: usize,
  stride: usize,
  starts: usize,
  factors: usize,
  count: i32,
  out: usize,
): void {
  const pair = 2 * sizeof<T>();
  let s0 = v128.load(out);
  let s1 = v128.load(out, 16);
  let s2 = v128.load(out, 32);
  let s3 = v128.load(out, 48);
  let s4 = v128.load(out, 64);
  let s5 = v128.load(out, 80);
  let s6 = v128.load(out, 96);
  let s7 = v128.load(out, 112);
  for (let c = 0; c < count; c++) {
    const run = values + (starts ? <usize>at<i32>(starts, c) * sizeof<T>() : <usize>c * stride);
    const factor = v128.load64_splat(factors + <usize>c * 8);
    s0 = multiplyAdd<f64>(loadPair<T>(run), factor, s0);
    s1 = multiplyAdd<f64>(loadPair<T>(run + pair), factor, s1);
    s2 = multiplyAdd<f64>(loadPair<T>(run + 2 * pair), factor, s2);
    s3 = multiplyAdd<f64>(loadPair<T>(run + 3 * pair), factor, s3);
    s4 = multiplyAdd<f64>(loadPair<T>(run + 4 * pair), factor, s4);
    s5 = multiplyAdd<f64>(loadPair<T>(run + 5 * pair), factor, s5);
    s6 = multiplyAdd<f64>(loadPair<T>(run + 6 * pair), factor, s6);
    s7 = multiplyAdd<f64>(loadPair<T>(run + 7 * pair), factor, s7);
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

/** The dot product of `length` values of type T with as many doubles. */
export function dot<T>(x: usize, y: usize, length: i32): f64 {
  const pair = 2 * sizeof<T>();
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (; length >= 8; length -= 8) {
    s0 = multiplyAdd<f64>(loadPair<T>(x), v128.load(y), s0);
    s1 = multiplyAdd<f64>(loadPair<T>(x + pair), v128.load(y, 16), s1);
    s2 = multiplyAdd<f64>(loadPair<T>(x + 2 * pair), v128.load(y, 32), s2);
    s3 = multiplyAdd<f64>(loadPair<T>(x + 3 * pair), v128.load(y, 48), s3);
    x += 4 * pair;
    y += 64;
  }
  let total = sumPair(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  for (let i = 0; i < length; i++) total += <f64>at<T>(x, i) * at<f64>(y, i);
  return total;
}
