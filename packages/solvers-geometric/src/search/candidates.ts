import type { Candidate, Search, StopReason, Trial } from "@maxmargin/core";

/** The candidates in groups that differ only in the named options, with what each group shares. */
export function groupApartFrom(
  candidates: readonly Candidate[],
  names: readonly string[],
): { shared: Candidate; members: Candidate[] }[] {
  const groups = new Map<string, { shared: Candidate; members: Candidate[] }>();
  for (const candidate of candidates) {
    const entries = Object.entries(candidate).filter(([name]) => !names.includes(name));
    const key = JSON.stringify(entries);
    const group = groups.get(key) ?? { shared: Object.fromEntries(entries), members: [] };
    group.members.push(candidate);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** How a candidate was judged without cross-validation. */
export interface Verdict {
  readonly candidate: Candidate;
  readonly estimate: number;
  readonly iterations: number;
  readonly stop: StopReason;
}

/** Trials for the verdicts, from the lowest estimate up. Ties keep their order. */
export function toTrials(verdicts: readonly Verdict[], { rows }: Search): Trial[] {
  return verdicts
    .map((verdict) => ({ ...verdict, score: null, scores: [], rows }))
    .sort((a, b) => a.estimate - b.estimate);
}
