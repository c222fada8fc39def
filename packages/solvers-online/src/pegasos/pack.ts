/** What every rank knows of a pack of rows after one reduction. */
export interface Pack {
  /** The decision value of each row, before the pack. */
  readonly values: Float64Array;
  /** The kernel among the rows, row after row. */
  readonly gram: Float64Array;
  /** Each row's target times its weight. */
  readonly pulls: Float64Array;
}

/** Where the descent stands. */
export interface Descent {
  /** The weight of the regulariser: `1 / (rows C)`. */
  readonly sigma: number;
  /** The optimum lies within this squared length. */
  readonly limit: number;
  steps: number;
  /** `|w|²`. */
  squaredNorm: number;
}

/**
 * Takes a step of Pegasos on each row in turn. The new `w` is the old one times `shrink`, plus each
 * row times its increment. Factors go straight into the increments, so nothing is divided by one
 * that has underflowed.
 */
export function descend(
  descent: Descent,
  { values, gram, pulls }: Pack,
): { shrink: number; increments: Float64Array } {
  const size = values.length;
  const increments = new Float64Array(size);
  let shrink = 1;

  function rescale(factor: number, step: number): void {
    shrink *= factor;
    descent.squaredNorm *= factor * factor;
    for (let l = 0; l <= step; l++) increments[l] *= factor;
    for (let l = step; l < size; l++) values[l] *= factor;
  }

  for (let k = 0; k < size; k++) {
    const t = ++descent.steps;
    const isViolated = Math.sign(pulls[k]) * values[k] < 1;
    rescale(1 - 1 / t, k);
    if (!isViolated) continue;
    const increment = pulls[k] / (descent.sigma * t);
    descent.squaredNorm += increment * (2 * values[k] + increment * gram[k * size + k]);
    increments[k] = increment;
    for (let l = k + 1; l < size; l++) values[l] += increment * gram[k * size + l];
    if (descent.squaredNorm > descent.limit)
      rescale(Math.sqrt(descent.limit / descent.squaredNorm), k);
  }
  return { shrink, increments };
}
