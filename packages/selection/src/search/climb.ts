// A fit's time grows with C, and most large values of C are useless. So candidates that differ in C
// alone are tried from the smallest upwards, for as long as they might still come out best.
// Epsilon matters least: the climb has its middle value, and the others are tried at the best C.

import type { Candidate, Trial } from "@maxmargin/core";
import { compare, groupAlike } from "../validation/round.ts";
import type { Study } from "../validation/study.ts";

// It takes a few values to see a trend, and the smallest cost little.
const FIRST_STEPS = 3;

/** Cross-validates the candidates that have a chance. It returns a trial for each, the best first. */
export async function climb(
  study: Study,
  candidates: readonly Candidate[],
  validate: (some: readonly Candidate[], effort: number) => Promise<Trial[]>,
): Promise<Trial[]> {
  const trials = new Map<Candidate, Trial>();
  const sign = study.judge.isLoss ? -1 : 1;
  const meritOf = (candidate: Candidate): number =>
    sign * (trials.get(candidate)?.score ?? Number.NaN);
  const byEpsilon = groupAlike(candidates, (candidate) => ({ ...candidate, epsilon: undefined }));
  const middles = byEpsilon.map((alike) => alike[alike.length >> 1]);
  const ranking = (): Trial[] =>
    candidates
      .map((candidate) => trials.get(candidate) ?? skip(candidate, "hopeless"))
      .sort((a, b) => compare(study, a, b) || Number(!!a.skipped) - Number(!!b.skipped));

  // A fit that starts afresh takes about twice as long with each step up.
  async function attempt(some: readonly Candidate[], step: number): Promise<void> {
    const untried = some.filter((candidate) => !trials.has(candidate));
    for (const trial of untried.length > 0 ? await validate(untried, 2 ** step) : [])
      trials.set(trial.candidate, trial);
  }

  let ladders = likeliestFirst(
    groupAlike(middles, (candidate) => ({ ...candidate, C: undefined })),
  );
  for (let [from, to] = [0, FIRST_STEPS]; ladders.length > 0; from = to++) {
    await attempt(
      ladders.flatMap((ladder) => ladder.slice(from, to)),
      from,
    );
    const best = meritOf(ranking()[0].candidate);
    ladders = ladders.filter((ladder) => {
      if (ladder.length <= to) return false;
      // Gains shrink as C grows, so this is the most that it can hope for.
      const [before, last] = ladder.slice(to - 2, to).map(meritOf);
      return last >= before && last + (last - before) * (ladder.length - to) >= best;
    });
  }
  const [{ candidate: leader }] = ranking();
  await attempt(byEpsilon.find((alike) => alike.includes(leader)) ?? [], FIRST_STEPS);
  return ranking();
}

/** For a search that may run out of time: what has no gamma, and then gamma from its middle value outwards. */
function likeliestFirst(ladders: Candidate[][]): Candidate[][] {
  const withGamma = ladders.filter(([{ gamma }]) => gamma !== undefined);
  const distanceOf = (ladder: Candidate[]): number =>
    withGamma.includes(ladder)
      ? Math.abs(withGamma.indexOf(ladder) - (withGamma.length - 1) / 2)
      : -1;
  return ladders.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}

/** The trial of a candidate that was not tried. */
export function skip(candidate: Candidate, skipped: Trial["skipped"]): Trial {
  return { candidate, score: null, scores: [], rows: 0, stop: "unknown", iterations: 0, skipped };
}
