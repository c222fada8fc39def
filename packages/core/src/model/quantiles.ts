// A model keeps the distribution of some values as a few quantiles, which are densest in the tails.

import { lowerBound } from "../base/matrix.ts";

const STEPS = 40;

/** The share of the values that lies below each stored quantile. */
export const QUANTILE_SHARES = /* @__PURE__ */ Array.from(
  { length: STEPS + 1 },
  (_, k) => Math.sin((Math.PI * k) / (2 * STEPS)) ** 2,
);

/** The value at `x` of the line through some points with rising `xs`. Beyond them it is level. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const next = lowerBound(xs, x);
  if (next === 0 || next === xs.length) return ys[Math.max(0, next - 1)];
  return ys[next] - ((ys[next] - ys[next - 1]) * (xs[next] - x)) / (xs[next] - xs[next - 1]);
}
