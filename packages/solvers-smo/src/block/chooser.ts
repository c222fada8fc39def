// Asks the policy for working sets.
//
// A round on a device needs two things from it: the block of the working set, and afterwards the
// update of the scores. To fetch both in one round trip, the next working set is chosen before the
// present one is solved. The device then computes that block during the inner solve, and it comes
// back with the update. Only the choice goes by old scores: each set is solved on true ones.

import type { Group, Selector } from "@maxmargin/core";
import { type Dual, lowerBound, pick, place } from "@maxmargin/core/kit";
import type { ActiveSet } from "../state/active-set.ts";
import { viewOf } from "../state/policy-view.ts";
import type { Chosen, WorkingSet } from "./working-set.ts";

// If a set that was chosen ahead turns out to hold less of the gap than this, the next goes by true
// scores. So the pair that violates most cannot be passed over for ever.
const LEAST_GAP_SHARE = 0.05;

export class Chooser {
  readonly #active: ActiveSet;
  readonly #dual: Dual;
  readonly #workingSet: WorkingSet;
  readonly #policyName: string;
  readonly #selector: Selector;
  #ahead: Chosen | undefined;

  constructor(
    active: ActiveSet,
    dual: Dual,
    workingSet: WorkingSet,
    policyName: string,
    selector: Selector,
  ) {
    this.#active = active;
    this.#dual = dual;
    this.#workingSet = workingSet;
    this.#policyName = policyName;
    this.#selector = selector;
  }

  /** The set that was chosen ahead, unless the device has been left since, or else a new one. */
  next(groups: readonly Group[]): Chosen | Promise<Chosen> {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (ahead && this.#active.rows.isRemote) return ahead;
    ahead?.kernel.release();
    return this.#choose(groups);
  }

  /** Lets the device start on the set after the present one. Returns the gap within the present one. */
  async lookAhead(present: Int32Array, gap: number, tolerance: number): Promise<number> {
    const active = this.#active;
    const ownGap = active.gap(groupsAmong(active, present));
    const isWeak = ownGap <= Math.max(tolerance, LEAST_GAP_SHARE * gap);
    const choose = (): Promise<Chosen> => this.#choose(active.groups());
    const isSumFixed = this.#dual.groups > 0;
    this.#ahead = await (isWeak ? choose() : asIfSolved(active, present, isSumFixed, choose));
    await this.#workingSet.start(this.#ahead);
    return ownGap;
  }

  async #choose(groups: readonly Group[]): Promise<Chosen> {
    const active = this.#active;
    const choice = await this.#selector.select(viewOf(active, this.#dual, groups));
    const positions = this.#workingSet.check(choice, active, this.#policyName);
    return { positions, kernel: active.rows.among(positions) };
  }
}

/**
 * Calls `choose` while the scores at these rising positions look as if their working set were solved:
 * none is left on the wrong side of its group's level.
 */
async function asIfSolved<Choice>(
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
function groupsAmong(active: ActiveSet, positions: Int32Array): Group[] {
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
