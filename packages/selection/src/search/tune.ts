import {
  type Candidate,
  type Choice,
  type Dataset,
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type PosedProblems,
  type Search,
  type StrategyPlugin,
  type Table,
  type TagLists,
  type TrainDefaults,
  type Trial,
} from "@maxmargin/core";
import {
  checkInput,
  createModel,
  createPacer,
  fit,
  isTabular,
  openProblems,
  planFit,
  resolvePlugin,
} from "@maxmargin/core/internal";
import { profileOf, withBreaks } from "@maxmargin/core/kit";
import type { CrossValidateOptions } from "../options.ts";
import { toValidation, type Validation } from "../validation/cross-validate.ts";
import { type Result, runRound } from "../validation/round.ts";
import { openStudy, type Study, taskOf } from "../validation/study.ts";
import { isScaled } from "./ranges.ts";
import { candidatesIn, defaultSpace, optionsOf, type Space } from "./space.ts";
import { halving } from "./strategies.ts";

/** The options of `tune`: those of `crossValidate`, and what to search and how. */
export interface TuneOptions extends CrossValidateOptions {
  /** One grid or several. Default: C, gamma and epsilon, as far as they apply and are not given. */
  readonly space?: Space | readonly Space[];
  /** Default: `"halving"`, which on fewer than 3,000 rows is the same as `"grid"`. */
  readonly strategy?: Choice<StrategyPlugin>;
}

/** What a search found. */
export interface Tuning<M extends Model = Model> {
  /** The winner, trained on all rows. */
  readonly model: M;
  /** The winner's values. */
  readonly best: Candidate;
  /** The winner's cross-validation. As it was picked by this score, the score flatters it a little. */
  readonly validation: Validation;
  /** A trial for each candidate, from the best to the worst. */
  readonly trials: readonly Trial[];
  /** What the user should know about the search. The model's report has its own. */
  readonly warnings: readonly string[];
}

/** Searches, with these defaults for the options that are left out. */
export async function tuneWith(
  defaults: TrainDefaults,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  all: TuneOptions = {},
): Promise<Tuning> {
  const task = taskOf(y, all);
  const { space, strategy: choice = halving, probability, ...rest } = all;
  const registry = all.registry ?? defaults.registry;
  const strategy = await resolvePlugin("strategy", choice, registry);
  const rows = await withBreaks(checkInput(x), createPacer(all.signal));
  const scale = all.scale ?? (await defaultScale(rows.rows, all.kernel, registry));
  // Calibration changes few predictions and costs five more fits, so only the winner gets it.
  const study = await openStudy(rows, y, { ...rest, task, scale }, defaults);
  const spaces = [space ?? defaultSpace(study, all)].flat();
  const candidates = spaces.flatMap((each) => candidatesIn(each, study));
  const { search, results, open } = createSearch(study, candidates, defaults);
  for (const candidate of candidates) await optionsOf(candidate, study);

  let trials: Trial[] = [];
  try {
    if (candidates.length > 0) trials = await strategy.run(search, strategy.settings);
  } finally {
    for (const unsolved of open) await unsolved.close();
  }
  const best = trials[0]?.candidate;
  if (!best) throw new MaxMarginError("INVALID_OPTION", "The search has no candidate to try.");
  const validation = toValidation(
    study,
    results.get(best) ?? (await validate(study, [best], 0))[0],
  );
  const model = await search.train(best, probability ? { probability } : {});
  return { model, best, validation, trials, warnings: reviewOf(trials) };
}

/** Scales numeric rows that are not scaled yet: wide sparse ones by range, which spares rare features. */
async function defaultScale(
  x: Table | Dataset,
  kernel: TuneOptions["kernel"],
  registry: TrainDefaults["registry"],
): Promise<TuneOptions["scale"]> {
  if (isTabular(x)) return undefined;
  const { name } = await resolvePlugin("kernel", kernel ?? "rbf", registry);
  const { features } = x;
  if (name === "precomputed" || isScaled(features)) return false;
  return profileOf(features).meanNonZeros < features.cols / 4 ? "range" : "standard";
}

async function validate(
  study: Study,
  candidates: readonly Candidate[],
  round: number,
  rows?: number,
): Promise<Result[]> {
  const entries = await Promise.all(
    candidates.map(async (candidate) => ({
      candidate,
      options: await optionsOf(candidate, study),
    })),
  );
  return runRound(study, entries, { round, rows });
}

/**
 * The strategy's view of a study, the result of the winner of each round that had all rows, and the
 * unsolved problems that are not closed yet.
 */
function createSearch(
  study: Study,
  candidates: readonly Candidate[],
  defaults: TrainDefaults,
): { search: Search; results: Map<Candidate, Result>; open: Set<PosedProblems> } {
  const { task, x, y, weights, plan } = study;
  const { registry, executor, signal } = plan.host;
  const results = new Map<Candidate, Result>();
  const open = new Set<PosedProblems>();
  const common = { registry, executor, signal, sampleWeight: weights };
  let round = 0;
  const search: Search = {
    task,
    rows: study.strata.filter((stratum) => stratum >= 0).length,
    features: plan.shared.matrix.cols,
    classes: study.classes.length,
    candidates,
    async crossValidate(chosen, rows) {
      const ranked = await validate(study, chosen, ++round, rows);
      if (rows === undefined && ranked[0]) results.set(ranked[0].trial.candidate, ranked[0]);
      return ranked.map(({ trial }) => trial);
    },
    async train(candidate, further) {
      const options = { ...(await optionsOf(candidate, study)), ...common, ...further };
      return createModel(await fit(await planFit(task, x, options, defaults), y));
    },
    async pose(candidate) {
      if (task !== "classify") {
        throw new MaxMarginError(
          "UNSUPPORTED",
          'This strategy tunes only classifiers. For a regressor, use "halving" or "grid".',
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
  return { search, results, open };
}

function reviewOf(trials: readonly Trial[]): string[] {
  const failed = trials.filter(({ error }) => error !== undefined);
  const unfinished = trials.filter(({ stop }) => stop === "max-iterations" || stop === "stalled");
  const warnings = Object.entries(trials[0].candidate).flatMap(([name, value]) => {
    const tried = [...new Set(trials.map(({ candidate }) => candidate[name]))].map(Number);
    const isLargest = tried.length > 2 && value === Math.max(...tried);
    return isLargest
      ? `The best ${name} is the largest that was tried. A larger one may do better.`
      : [];
  });
  if (failed.length > 0) {
    warnings.push(`${failed.length} candidates could not be trained: ${failed[0].error}`);
  }
  if (unfinished.length > 0) {
    warnings.push(`${unfinished.length} candidates were scored on fits that did not converge.`);
  }
  return warnings;
}
