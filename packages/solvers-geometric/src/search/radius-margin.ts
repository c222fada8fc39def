// Picks the candidate with the least R² / Delta², where R is the radius of the smallest ball round
// the rows and Delta is half the margin, both on the kernel K + diag(1 / 2C). Unfinished solves bound
// both, so two candidates are solved only until their bounds part. After Goodrich (2012), "A geometric
// approach to support vector classification", section 6.3. We depart from it in three places:
// - Its comparison never ends on a tie. Here a finished solve has a value, and the champion keeps a tie.
// - C runs up and down by turns, so that each candidate starts from a neighbour's weights.
// - With several classes, the ratios of all the problems are added up.
//
// So a trial's estimate is only a lower bound, unless its solve has converged.

import { type Candidate, defineStrategy, type Search, type StopReason } from "@maxmargin/core";
import { sum, worstStop } from "@maxmargin/core/kit";
import { Bracket, INVERSE_MARGIN, type Interval, RADIUS } from "./brackets.ts";
import { groupApartFrom, toTrials, type Verdict } from "./candidates.ts";
import { type Prepared, prepare } from "./prepared.ts";

/** The options of the strategy `radius-margin`. */
export interface RadiusMarginOptions {
  /** Whether to leave a candidate as soon as it cannot win. Its estimate is then a lower bound. */
  earlyStop: boolean;
}

const FACTORS = [RADIUS, INVERSE_MARGIN];

// The champion and the challenger may both be on one kernel.
function contenderArrays(points: number) {
  return [0, 1].map(() => FACTORS.map(() => Bracket.arrays(points)));
}

type Ground = Prepared<ReturnType<typeof contenderArrays>>;

const NEEDS = {
  strategy: "radius-margin",
  loss: "squared-hinge",
  arrays: contenderArrays,
} as const;

/** The solvers of one candidate: a radius and then a margin for each problem. */
class Contender {
  readonly prepared: Ground;
  readonly brackets: readonly Bracket[];
  #candidate: Candidate = {};
  #steps = 0;

  constructor(prepared: Ground, side: 0 | 1) {
    this.prepared = prepared;
    this.brackets = prepared.parts.flatMap((part) =>
      FACTORS.map(
        (factor, f) => new Bracket(factor, part, prepared.unsolved, part.store.arrays[side][f]),
      ),
    );
  }

  /** The bounds on `R² / Delta²` for each unit of the rows' weight. */
  get interval(): Interval {
    const { brackets, prepared } = this;
    const ratio = (problem: number, end: number): number =>
      brackets[2 * problem].interval[end] * brackets[2 * problem + 1].interval[end] || 0;
    const [lower, upper] = [0, 1].map((end) => sum(prepared.parts.map((_, p) => ratio(p, end))));
    return [lower / prepared.mass, upper / prepared.mass];
  }

  get isFinished(): boolean {
    return this.brackets.every(({ stop }) => stop);
  }

  get verdict(): Verdict {
    const stop = worstStop(this.brackets.map((each): StopReason => each.stop ?? "completed"));
    return {
      candidate: this.#candidate,
      estimate: this.interval[0],
      iterations: this.#steps,
      stop,
    };
  }

  /** Takes up a candidate: from a contender on the same kernel, or else from the given weights. */
  async start(candidate: Candidate, earlier?: Contender, weights?: Float64Array[]): Promise<void> {
    this.#candidate = candidate;
    this.#steps = 0;
    const C = Number(candidate.C ?? this.prepared.parts[0].problem.C);
    const fitting = weights?.length === this.brackets.length ? weights : [];
    for (const [b, bracket] of this.brackets.entries()) {
      await bracket.start(C, earlier?.brackets[b], fitting[b]);
    }
  }

  /** Gives one step to the bracket that is widest. */
  step(): Promise<void> {
    this.#steps++;
    return widest(this.brackets.filter(({ stop }) => !stop)).step();
  }
}

function widest<T extends { readonly interval: Interval }>(items: readonly T[]): T {
  const spreadOf = ({ interval: [lower, upper] }: T): number => upper / lower;
  return items.reduce((best, item) => (spreadOf(item) > spreadOf(best) ? item : best));
}

/** Whether the challenger is better than the champion. */
async function wins(challenger: Contender, champion: Contender): Promise<boolean> {
  for (;;) {
    const [ours, theirs] = [challenger.interval, champion.interval];
    if (ours[1] < theirs[0]) return true;
    const unfinished = [challenger, champion].filter(({ isFinished }) => !isFinished);
    if (ours[0] > theirs[1] || unfinished.length === 0) return false;
    await widest(unfinished).step();
  }
}

/** Runs of candidates that differ in C alone. The first is the one nearest the usual defaults. */
function runsOf({ candidates, features }: Search): Candidate[][] {
  const oddness = ({ C = 1, gamma, "kernel.gamma": named = gamma }: Candidate): number =>
    Math.abs(Math.log(Number(C))) + (Math.abs(Math.log(Number(named) * features)) || 0);
  const first = candidates.reduce((best, each) => (oddness(each) < oddness(best) ? each : best));
  const others = candidates.filter((candidate) => candidate !== first);
  const runs = groupApartFrom(others, ["C"]).map(({ members }, run) =>
    members.sort((a, b) => (Number(a.C) - Number(b.C)) * (-1) ** run),
  );
  return [[first], ...runs];
}

/** Ranks candidates by the radius-margin bound, without solving most of them. */
export const radiusMargin = defineStrategy<RadiusMarginOptions>({
  name: "radius-margin",
  description: "Minimises the radius-margin bound of the squared hinge, stopping losers early.",
  options: {
    earlyStop: {
      description: "Whether to leave a candidate as soon as it cannot win.",
      type: "boolean",
      default: true,
    },
  },

  async run(search, { earlyStop }) {
    const losers: Verdict[] = [];
    let champion: Contender | undefined;
    let weights: Float64Array[] | undefined;
    for (const run of runsOf(search)) {
      const prepared = await prepare(search, run[0], NEEDS);
      const [one, other] = [new Contender(prepared, 0), new Contender(prepared, 1)];
      let last: Contender | undefined;
      for (const candidate of run) {
        const challenger: Contender = champion === one ? other : one;
        await challenger.start(candidate, last, weights);
        while (!earlyStop && !challenger.isFinished) await challenger.step();
        last = challenger;
        if (champion && !(await wins(challenger, champion))) {
          losers.push(challenger.verdict);
          continue;
        }
        if (champion) losers.push(champion.verdict);
        if (champion && champion.prepared !== prepared) await champion.prepared.unsolved.close();
        champion = challenger;
      }
      weights = last?.brackets.map(({ state }) => state.value.slice());
      if (champion?.prepared !== prepared) await prepared.unsolved.close();
    }
    return toTrials(champion ? [champion.verdict, ...losers] : [], search);
  },
});
