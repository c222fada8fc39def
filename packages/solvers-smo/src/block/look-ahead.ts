// A round on a device needs two things from it: the block of the working set, and afterwards the
// update of the scores. To fetch both in one round trip, the next working set is chosen before the
// present one is solved. The device then computes that block during the inner solve, and it comes
// back with the update. Only the choice goes by old scores: each set is solved on true ones.

import type { Group } from "@maxmargin/core";
import { lowerBound, pick, place } from "@maxmargin/core/kit";
import type { ActiveSet } from "../state/active-set.ts";

/**
 * Calls `choose` while the scores at these rising positions look as if their working set were solved:
 * none is left on the wrong side of its group's level.
 */
export async function asIfSolved<Choice>(
  active: ActiveSet,
  positions: Int32Array,
  isSumFixed: boolean,
  choose: () => Promise<Choice>,
): Promise<Choice> {
  const { score, value, lower, upper } = active.variables;
  const trueScores = pick(score, positions);
  for (const group of active.groups()) {
    const own = within(positions, group);
    const level = isSumFixed ? levelOf(active, own, group) : 0;
    for (const at of own) {
      if (value[at] < upper[at]) score[at] = Math.min(score[at], level);
      if (value[at] > lower[at]) score[at] = Math.max(score[at], level);
    }
  }
  const choice = await choose();
  place(trueScores, positions, score);
  return choice;
}

/** The groups of the variables at these rising positions alone. */
export function groupsAmong(active: ActiveSet, positions: Int32Array): Group[] {
  const { score, value, lower, upper } = active.variables;
  return active.groups().map((group) => {
    let [highest, lowest] = [-Infinity, Infinity];
    for (const at of within(positions, group)) {
      if (value[at] < upper[at]) highest = Math.max(highest, score[at]);
      if (value[at] > lower[at]) lowest = Math.min(lowest, score[at]);
    }
    return { ...group, highest, lowest };
  });
}

function within(positions: Int32Array, { start, end }: Group): Int32Array {
  return positions.subarray(lowerBound(positions, start), lowerBound(positions, end));
}

/** The score at which a group's free variables will meet: about their mean, if there are any. */
function levelOf(active: ActiveSet, positions: Int32Array, { highest, lowest }: Group): number {
  const { score, value, lower, upper } = active.variables;
  const free = positions.filter((at) => value[at] > lower[at] && value[at] < upper[at]);
  if (free.length > 0) return free.reduce((total, at) => total + score[at], 0) / free.length;
  const middle = (highest + lowest) / 2;
  return Number.isFinite(middle) ? middle : 0;
}
