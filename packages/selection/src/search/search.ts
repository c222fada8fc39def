import {
  type Candidate,
  MaxMarginError,
  type PosedProblems,
  type Search,
  type TrainDefaults,
  type Trial,
} from "@maxmargin/core";
import { createModel, fit, openProblems, planFit } from "@maxmargin/core/internal";
import { OUTLIER } from "../outliers.ts";
import { type Result, type RoundSize, runRound } from "../validation/round.ts";
import type { Study } from "../validation/study.ts";
import { climb } from "./climb.ts";
import { optionsOf } from "./space.ts";
import type { Standings } from "./standings.ts";

// On fewer rows every fit is quick, and a score too noisy to drop a candidate by.
const MIN_CLIMBED_ROWS = 1000;

/** What a search is made of. */
export interface SearchParts {
  readonly study: Study;
  readonly candidates: readonly Candidate[];
  readonly defaults: TrainDefaults;
  readonly standings: Standings;
  /** Whether its first round may skip hopeless values of C. */
  readonly mayClimb: boolean;
}

/** Cross-validates some candidates. */
export async function validate(
  study: Study,
  candidates: readonly Candidate[],
  size: RoundSize,
): Promise<Result[]> {
  const entries = await Promise.all(
    candidates.map(async (candidate) => ({
      candidate,
      options: await optionsOf(candidate, study),
    })),
  );
  return runRound(study, entries, size);
}

/** The strategy's view of a study, and the unsolved problems that it has not closed yet. */
export function createSearch({ study, candidates, defaults, standings, mayClimb }: SearchParts): {
  search: Search;
  open: Set<PosedProblems>;
} {
  const { task, x, y, weights, plan } = study;
  const { registry, executor, signal } = plan.host;
  const open = new Set<PosedProblems>();
  const sampleWeight = weights.map((weight, row) =>
    task === "one-class" && y[row] === OUTLIER ? 0 : weight,
  );
  const common = { registry, executor, signal, sampleWeight };
  const allRows = study.strata.filter((stratum) => stratum >= 0).length;
  let round = 0;

  async function trialsOf(
    chosen: readonly Candidate[],
    rows: number | undefined,
    effort?: number,
  ): Promise<Trial[]> {
    const onResult = (result: Result): void => standings.add(result);
    const ranked = await validate(study, chosen, {
      round: ++round,
      rows,
      effort,
      signal: standings.signal,
      onResult,
    });
    return ranked.map(({ trial }) => trial);
  }

  const search: Search = {
    // A one-class model is scored as a classifier of its outliers.
    task: task === "regress" ? task : "classify",
    rows: allRows,
    features: plan.shared.matrix.cols,
    classes: study.classes.length,
    candidates,
    crossValidate: (chosen, rows) =>
      mayClimb && round === 0 && allRows >= MIN_CLIMBED_ROWS
        ? climb(study, chosen, (some, effort) => trialsOf(some, rows, effort))
        : trialsOf(chosen, rows),
    async train(candidate, further) {
      const options = { ...(await optionsOf(candidate, study)), ...common, ...further };
      return createModel(await fit(await planFit(task, x, options, defaults), y));
    },
    async pose(candidate) {
      if (task !== "classify") {
        throw new MaxMarginError(
          "UNSUPPORTED",
          `This strategy tunes only classifiers. For ${task === "regress" ? "a regressor" : "one class"}, use "halving" or "grid".`,
        );
      }
      const options = { ...(await optionsOf(candidate, study)), ...common };
      const unsolved = await openProblems(await planFit(task, x, options, defaults), y);
      open.add(unsolved);
      return {
        ...unsolved,
        close: async () => (open.delete(unsolved) ? unsolved.close() : undefined),
      };
    },
  };
  return { search, open };
}
