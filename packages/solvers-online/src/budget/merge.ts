// Replaces b1 phi(z1) + b2 phi(z2), of one sign, by the nearest b phi(h z1 + (1 - h) z2), for the
// Gaussian kernel. With k = K(z1, z2), the best b is b1 k^((1-h)²) + b2 k^(h²), and the squared change
// in w is b1² + b2² + 2 b1 b2 k - b².

import type { Row } from "@maxmargin/core";

/** The best way to merge two terms. */
export interface Merge {
  /** The share of the lighter vector in the merged one. */
  readonly h: number;
  readonly coefficient: number;
  /** The squared change in `w`. */
  readonly damage: number;
}

const MAX_ROUNDS = 50;
const PRECISION = 1e-7;
const LEAST_KERNEL_VALUE = 1e-300;

/** Merges a light term into a heavier one. Iterating from `h = 0` climbs the peak beside the heavier. */
export function bestMerge(light: number, heavy: number, k: number): Merge {
  const decay = -Math.log(Math.min(Math.max(k, LEAST_KERNEL_VALUE), 1));
  let h = 0;
  for (let round = 0, change = 1; round < MAX_ROUNDS && change > PRECISION; round++) {
    change = 1 / (1 + (heavy / light) * Math.exp(decay * (1 - 2 * h))) - h;
    h += change;
  }
  const coefficient = light * Math.exp(-decay * (1 - h) ** 2) + heavy * Math.exp(-decay * h * h);
  const damage = light * light + heavy * heavy + 2 * light * heavy * k - coefficient * coefficient;
  return { h, coefficient, damage: Math.max(damage, 0) };
}

/** A lower bound on the damage, which is close for near vectors and needs no search. */
export function leastDamage(light: number, heavy: number, k: number): number {
  const reduced = ((light * heavy) / (light + heavy)) * (1 - k);
  return reduced * reduced * (1 + k);
}

/** The row `h a + (1 - h) b`. */
export function blendRows(a: Row, b: Row, h: number): Row {
  // Making a buffer takes longer than the blend, so both arrays share one.
  const most = a.indices.length + b.indices.length;
  const values = new Float64Array(Math.ceil(1.5 * most));
  const indices = new Int32Array(values.buffer, values.BYTES_PER_ELEMENT * most);
  let used = 0;
  for (let i = 0, j = 0; i < a.indices.length || j < b.indices.length; used++) {
    const left = i < a.indices.length ? a.indices[i] : Infinity;
    const right = j < b.indices.length ? b.indices[j] : Infinity;
    indices[used] = Math.min(left, right);
    if (left <= right) values[used] = h * a.values[i++];
    if (right <= left) values[used] += (1 - h) * b.values[j++];
  }
  return { indices: indices.subarray(0, used), values: values.subarray(0, used) };
}
