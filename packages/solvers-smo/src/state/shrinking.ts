import type { Group, Variables } from "@maxmargin/core";

/**
 * The positions worth keeping in play: all but the variables that sit on a bound and are pressed
 * against it. With `boldness` 0 such a variable must lie beyond every partner, as in LIBSVM; with 1
 * it is enough to lie beyond the middle of the gap.
 */
export function positionsInPlay(
  variables: Variables,
  groups: readonly Group[],
  isSumFixed: boolean,
  boldness: number,
): Int32Array {
  const { score, value, lower, upper } = variables;
  const positions = new Int32Array(score.length);
  let count = 0;
  for (const group of groups) {
    const reach = Math.max(group.highest, -group.lowest, 0);
    const highest = isSumFixed ? group.highest : reach;
    const lowest = isSumFixed ? group.lowest : -reach;
    const inset = highest > lowest ? (boldness * (highest - lowest)) / 2 : 0;
    for (let i = group.start; i < group.end; i++) {
      const isPressedDown = value[i] === lower[i] && score[i] < lowest + inset;
      const isPressedUp = value[i] === upper[i] && score[i] > highest - inset;
      if (!isPressedDown && !isPressedUp) positions[count++] = i;
    }
  }
  return positions.subarray(0, count);
}
