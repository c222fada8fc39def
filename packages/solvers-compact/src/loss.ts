// The square of a miss, which may level off at a reach: the biweight of Beaton and Tukey (1974). Under a
// convex loss, wrong labels hold a function at the margin everywhere, and a few vectors are spent on
// keeping it flat. Once they stop counting, all vectors can serve the boundary. Collobert, Sinz, Weston
// and Bottou (2006), "Trading convexity for scalability", ICML, level the hinge off for a like reason.

/** The reach for labels: half a margin's width past the other class's margin. */
export const LABEL_REACH = 2.5;

/** The loss of a miss. With an infinite reach it is the square. */
export function lossOf(miss: number, reach: number): number {
  const part = Math.min(1, (miss / reach) ** 2);
  return Math.min(Math.abs(miss), reach) ** 2 * (1 - part + (part * part) / 3);
}

/** The loss's slope as a share of the square's: 1 for a small miss, and 0 from the reach on. */
export function shareOf(miss: number, reach: number): number {
  const left = Math.max(0, 1 - (miss * miss) / (reach * reach));
  return left * left;
}
