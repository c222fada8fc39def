/** The gain of a step `t` on a pair: `r ln(1 + linear t + quadratic t²) - slope t - curvature t² / 2`. */
export interface PairGain {
  readonly r: number;
  readonly linear: number;
  readonly quadratic: number;
  readonly slope: number;
  readonly curvature: number;
}

const MAX_NEWTON_STEPS = 100;

/**
 * The step from 0 to `room` that gains most. The paper solves a cubic, which loses its degree and
 * has roots outside the logarithm's domain; the gain is concave, so a bracketed Newton is safe.
 */
export function stepLength(
  { r, linear, quadratic, slope, curvature }: PairGain,
  room: number,
): number {
  let [low, high] = [0, Infinity];
  let t = 0;
  for (let k = 0; k < MAX_NEWTON_STEPS; k++) {
    const determinant = 1 + t * (linear + t * quadratic);
    const growth = (linear + 2 * quadratic * t) / determinant;
    const first = r * growth - slope - curvature * t;
    const second = r * ((2 * quadratic) / determinant - growth ** 2) - curvature;
    if (determinant > 0 && first >= 0) low = t;
    else high = t;
    if (low === room) return room;
    const newton = t - first / Math.min(second, -Number.MIN_VALUE);
    if (determinant > 0 && Math.abs(newton - t) <= 1e-10 * t) return t;
    t = Math.min(newton > low && newton <= high ? newton : (low + high) / 2, room);
  }
  return low;
}
