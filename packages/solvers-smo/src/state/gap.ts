import type { Group } from "@maxmargin/core";

/** A group's largest violation of the optimality conditions. It is negative if there is none. */
export function gapOf({ highest, lowest }: Group, isSumFixed = true): number {
  return isSumFixed ? highest - lowest : Math.max(highest, -lowest);
}
