import type { Group } from "./solver/policy.ts";

/** A group's largest violation of the optimality conditions. It is negative if there is none. */
export function gapOf(
  { highest, lowest }: Pick<Group, "highest" | "lowest">,
  isSumFixed = true,
): number {
  return isSumFixed ? highest - lowest : Math.max(highest, -lowest);
}
