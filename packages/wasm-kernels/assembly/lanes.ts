// Small SIMD operations, generic over the lane type T: f32 (four lanes) or f64 (two).

/** `a * b + c`, fused in the relaxed build. */
export function multiplyAdd<T>(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return v128.relaxed_madd<T>(a, b, c);
  return v128.add<T>(v128.mul<T>(a, b), c);
}

/** Two values of type T from memory, widened to f64. */
export function loadPair<T>(address: usize): v128 {
  if (sizeof<T>() === 4) return f64x2.promote_low_f32x4(v128.load64_zero(address));
  return v128.load(address);
}

/** The sum of two f64 lanes. */
export function sumPair(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** The largest lane. */
export function largestLane<T>(lanes: v128): T {
  let folded = v128.pmax<T>(lanes, i64x2.shuffle(lanes, lanes, 1, 0));
  if (sizeof<T>() === 4) folded = v128.pmax<T>(folded, i32x4.shuffle(folded, folded, 1, 0, 3, 2));
  return v128.extract_lane<T>(folded, 0);
}

/** Element `index` of an array of T. */
export function at<T>(array: usize, index: i32): T {
  return load<T>(array + <usize>index * sizeof<T>());
}

/** Sets element `index` of an array of T. */
export function put<T>(array: usize, index: i32, value: T): void {
  store<T>(array + <usize>index * sizeof<T>(), value);
}
