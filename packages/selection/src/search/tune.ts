import {
  type Candidate,
  type Choice,
  type Dataset,
  type Features,
  MaxMarginError,
  type Model,
  type StrategyPlugin,
  type Table,
  type TagLists,
  type Task,
  type TrainDefaults,
  type Trial,
} from "@maxmargin/core";
import {
  checkInput,
  createPacer,
  forbidsScaling,
  isTabular,
  resolvePlugin,
  throwIfAborted,
} from "@maxmargin/core/internal";
import { checkValue, profileOf, withBreaks } from "@maxmargin/core/kit";
import type { CrossValidateOptions } from "../options.ts";
import type { PartialLabels } from "../outliers.ts";
import { toValidation, type Validation } from "../validation/cross-validate.ts";
import { openStudy, type Study } from "../validation/study.ts";
import { taskOf } from "../validation/task.ts";
import { kernelSpace } from "./kernel-space.ts";
import { isScaled } from "./ranges.ts";
import { createSearch, validate } from "./search.ts";
import { candidatesIn, defaultSpaces, optionsOf, type Space } from "./space.ts";
import { Standings } from "./standings.ts";
import { halving } from "./strategies.ts";

// A search that chooses nu by ranking alone could flag half of all rows.
const DEFAULT_FALSE_ALARMS = 0.05;
// Regressions that are solved to this share of the targets' deviation already rank as exact ones do.
const ROUGH_TOLERANCE = 0.01;

/** The options of `tune`: those of `crossValidate`, and what to search and how. */
export interface TuneOptions extends CrossValidateOptions {
  /** One grid or several. Default: C, epsilon, gamma and the kernel's own ranges, as far as they apply and are not given, and the linear kernel. */
  readonly space?: Space | readonly Space[];
  /** Default: `"halving"`, which on fewer than 1,000 rows is the same as `"grid"`. */
  readonly strategy?: Choice<StrategyPlugin>;
  /** Ends the search after so many seconds, or once it has a first score, and trains the best so far. */
  readonly timeLimit?: number;
}

/** What a search found. */
export interface Tuning<M extends Model = Model> {
  /** What the model is for: as it was given, or as the labels suggest. */
  readonly task: Task;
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
  y: PartialLabels | TagLists,
  all: TuneOptions = {},
): Promise<Tuning> {
  const task = taskOf(y, all);
  const { space, strategy: choice = halving, timeLimit, ...rest } = all;
  if (timeLimit !== undefined)
    checkValue("timeLimit", { type: "number", exclusiveMinimum: 0 }, timeLimit);
  const registry = all.registry ?? defaults.registry;
  const strategy = await resolvePlugin("strategy", choice, registry);
  const rows = await withBreaks(checkInput(x), createPacer(all.signal));
  const scale = all.scale ?? (await defaultScale(rows.rows, all.kernel, registry));
  const isUnbounded = task === "one-class" && (all.nu ?? all.aim ?? all.threshold) === undefined;
  const aim = isUnbounded ? { falseAlarms: DEFAULT_FALSE_ALARMS } : all.aim;
  // The threshold is set afterwards, so what counts is how well rows are ranked.
  const metric = all.metric ?? (task === "classify" && aim ? "averagePrecision" : undefined);
  const study = forSearching(
    await openStudy(rows, y, { ...rest, task, scale, aim, metric }, defaults),
    all,
  );
  const ofKernel =
    space === undefined
      ? await kernelSpace(study, all.kernel ?? study.options.kernel.name, registry)
      : undefined;
  const spaces = ofKernel
    ? defaultSpaces(study, all, strategy.name, ofKernel.values)
    : [space ?? []].flat();
  const candidates = spaces.flatMap((each) => candidatesIn(each, study));
  for (const candidate of candidates) await optionsOf(candidate, study);

  const standings = new Standings(study, timeLimit);
  const mayClimb = space === undefined && strategy.name === "halving";
  const { search, open } = createSearch({ study, candidates, defaults, standings, mayClimb });
  let trials: Trial[] = [];
  try {
    if (candidates.length > 0) trials = await strategy.run(search, strategy.settings);
  } catch (error) {
    throwIfAborted(all.signal);
    if (!standings.isCut) throw error;
    trials = standings.ranking(candidates);
  } finally {
    standings.close();
    for (const unsolved of open) await unsolved.close();
  }
  const best = trials[0]?.candidate;
  if (!best) throw new MaxMarginError("INVALID_OPTION", "The search has no candidate to try.");
  const known = standings.resultOf(best);
  const isEnough = known && (standings.isCut || known.splits === study.splits);
  const validation = toValidation(
    study,
    isEnough ? known : (await validate(study, [best], { round: 0 }))[0],
  );
  const { threshold, intervals, tolerance = toleranceOf(study) } = all;
  const probability = all.probability || study.options.probability;
  const model = await search.train(best, { aim, threshold, intervals, probability, tolerance });
  const warnings = [
    ...noteTask(study, all),
    ...(ofKernel?.warnings ?? []),
    ...noteTime(standings, validation),
    ...reviewOf(trials),
  ];
  return { task, model, best, validation, trials, warnings };
}

/** The default tolerance. A thousandth of a dollar is of no use in the price of a house, and takes most of a fit's time. */
function toleranceOf({ plan, deviation }: Study): number {
  return plan.shared.settings.tolerance * Math.max(1, deviation);
}

/** The study without what only the winner needs. Probabilities and a threshold each cost five more fits. */
function forSearching(study: Study, given: TuneOptions): Study {
  const { options, deviation, needsProbabilities } = study;
  const isOwnRegression = study.task === "regress" && given.space === undefined;
  const tolerance =
    given.tolerance ??
    Math.max(toleranceOf(study), isOwnRegression ? ROUGH_TOLERANCE * deviation : 0);
  const probability = needsProbabilities || undefined;
  return {
    ...study,
    options: { ...options, tolerance, probability, aim: undefined, threshold: undefined },
  };
}

/** Whole numbers could be classes, so the user should know that they were not taken for that. */
function noteTask({ task, y }: Study, given: TuneOptions): string[] {
  const isGuess =
    task === "regress" && (given.task ?? given.epsilon ?? given.logLabel) === undefined;
  if (!isGuess || !Array.from<unknown>(y).every(Number.isInteger)) return [];
  return [
    'The labels are many different whole numbers, so the task is to regress. For classes, set task to "classify".',
  ];
}

function noteTime({ isCut, isLate }: Standings, { rows }: Validation): string[] {
  if (isCut)
    return [
      `The time limit ended the search. The best candidate so far was scored on ${rows.length} rows.`,
    ];
  return isLate
    ? ["The strategy went past the time limit, since it had cross-validated nothing by then."]
    : [];
}

/** Scales numeric rows that are not scaled yet: wide sparse ones by range, which spares rare features. */
async function defaultScale(
  x: Table | Dataset,
  kernel: TuneOptions["kernel"],
  registry: TrainDefaults["registry"],
): Promise<TuneOptions["scale"]> {
  if (isTabular(x)) return undefined;
  const plugin = await resolvePlugin("kernel", kernel ?? "rbf", registry);
  const { features } = x;
  if (plugin.name === "precomputed" || forbidsScaling(plugin) || isScaled(features)) return false;
  return profileOf(features).meanNonZeros < features.cols / 4 ? "range" : "standard";
}

function reviewOf(trials: readonly Trial[]): string[] {
  const failed = trials.filter(({ error }) => error !== undefined);
  const unfinished = trials.filter(({ stop }) => stop === "max-iterations" || stop === "stalled");
  const warnings = Object.entries(trials[0].candidate).flatMap(([name, value]) => {
    const alike = trials.filter(
      ({ candidate }) => name === "kernel" || candidate.kernel === trials[0].candidate.kernel,
    );
    const tried = [...new Set(alike.map(({ candidate }) => candidate[name]))].map(Number);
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
