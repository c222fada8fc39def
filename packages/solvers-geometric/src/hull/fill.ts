/** Mass below this is what rounding leaves of a sum of caps. */
export const MASS_ROUNDING = 1e-12;

/**
 * The weights of an extreme point of a reduced hull: each point in turn gets its cap, until a mass
 * of 1 is spent. The result has a weight for each of the first points of `order`.
 */
export function fillCaps(order: ArrayLike<number>, caps: ArrayLike<number>): number[] {
  const weights: number[] = [];
  let left = 1;
  for (let k = 0; k < order.length && left > MASS_ROUNDING; k++) {
    const cap = caps[order[k]];
    weights.push(cap <= left + MASS_ROUNDING ? cap : left);
    left -= cap;
  }
  return weights;
}
