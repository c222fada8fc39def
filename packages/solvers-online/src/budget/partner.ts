import type { Workspace } from "@maxmargin/core";
import { bestMerge, leastDamage } from "./merge.ts";

/** The first position of the least absolute value. */
export function smallestOf(values: Float64Array, { panels }: Workspace): number {
  if (panels.smallest) return panels.smallest(values);
  let smallest = 0;
  for (let i = 1; i < values.length; i++) {
    if (Math.abs(values[i]) < Math.abs(values[smallest])) smallest = i;
  }
  return smallest;
}

/** The terms among which a partner is sought. The arrays lie in the workspace. */
export interface Terms {
  readonly beta: Float64Array;
  /** Each term's kernel value with the one that is to go. */
  readonly k: Float64Array;
  /** Room for a number for each term. */
  readonly bounds: Float64Array;
  readonly workspace: Workspace;
}

/**
 * The term of the same sign that merges with the least damage, or -1. The one with the least lower
 * bound on its damage is tried first, and the bounds then rule out nearly all others.
 */
export function bestPartner({ beta, k, bounds, workspace }: Terms, lightest: number): number {
  const light = beta[lightest];
  if (workspace.panels.boundMerges) workspace.panels.boundMerges(light, beta, k, bounds);
  else bounds.set(beta.map((c, i) => (light * c > 0 ? leastDamage(light, c, k[i]) : Infinity)));
  bounds[lightest] = Infinity;
  let partner = smallestOf(bounds, workspace);
  if (bounds[partner] === Infinity) return -1;
  let least = bestMerge(light, beta[partner], k[partner]).damage;
  bounds[partner] = Infinity;
  for (let i = 0; i < bounds.length; i++) {
    if (bounds[i] >= least) continue;
    const { damage } = bestMerge(light, beta[i], k[i]);
    if (damage < least) [partner, least] = [i, damage];
  }
  return partner;
}
