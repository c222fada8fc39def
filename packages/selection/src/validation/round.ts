// One round: some candidates, each fitted on every split, with the fits ordered to share work.

import {
  type Candidate,
  type Label,
  MaxMarginError,
  type Split,
  type Trial,
} from "@maxmargin/core";
import { areTagLists, isSameData, kernelValueCost } from "@maxmargin/core/internal";
import { profileOf, range, sum, worstStop } from "@maxmargin/core/kit";
import { OUTLIER } from "../outliers.ts";
import {
  type Answers,
  type Failure,
  type Path,
  type PlainOptions,
  pathJob,
} from "../paths/path-job.ts";
import { ofTags, type Predictions } from "../scoring.ts";
import { rowsIn, sampleSplits } from "./folds.ts";
import type { Study } from "./study.ts";

/** A candidate with the options that it stands for. */
export interface Entry {
  readonly candidate: Candidate;
  readonly options: PlainOptions;
}

/** A trial, with what each of its fits said. */
export interface Result {
  readonly trial: Trial;
  readonly splits: readonly Split[];
  readonly outputs: readonly (Answers | Failure)[];
}

/** Which round this is, and how many rows it uses if not all. */
export interface RoundSize {
  readonly round: number;
  readonly rows?: number;
  /** How many times the usual work each fit is likely to take. Default: 1. */
  readonly effort?: number;
  /** Ends the round early, in place of the study's own signal. */
  readonly signal?: AbortSignal;
  /** Hears of each candidate that has been scored on every split. */
  onResult?(result: Result): void;
}

/** Cross-validates the entries. The best result comes first, and ties keep their order. */
export async function runRound(study: Study, entries: Entry[], size: RoundSize): Promise<Result[]> {
  const { task, x, y, weights, strata, plan } = study;
  const isSample = size.rows !== undefined && size.rows < strata.length;
  const { seed } = plan.shared.settings;
  const splits = isSample ? sampleSplits(study.splits, strata, size.rows, seed) : study.splits;
  const rows = rowsIn(splits, strata.length);
  const paths = planPaths(entries, splits.length);
  const outputs = entries.map(() => new Array<Answers | Failure>(splits.length));
  const ended = new Int32Array(entries.length);
  const results: Result[] = [];
  const progress = { round: size.round, rows: rows.length, fits: entries.length * splits.length };
  let best: Trial | undefined;

  const report = (): void => study.onProgress?.({ ...progress, done: sum(ended), best });
  report();
  const nonZeros = profileOf(plan.shared.matrix).meanNonZeros;
  const valueCost = kernelValueCost(nonZeros);
  await plan.host.executor.run(
    {
      type: pathJob,
      shared: { task, x: x.rows, y, weights, rows, splits },
      inputs: paths.map(({ members: _, ...path }) => path),
      fits: entries.map(({ options: { kernel, solver, backend } }) => ({
        ...{ kernel, solver, backend },
        workload: { solver: solver.name, rows: rows.length, nonZeros },
      })),
      // Regression has two variables for each row.
      work:
        (size.effort ?? 1) *
        progress.fits *
        valueCost *
        (task === "regress" ? rows.length : rows.length / 2) ** 2,
      onOutput(job, answers) {
        const { fold, members } = paths[job];
        members.forEach((entry, step) => {
          outputs[entry][fold] = answers[step];
          if (++ended[entry] < splits.length) return;
          const fits = { splits, outputs: outputs[entry] };
          const trial = toTrial(study, entries[entry].candidate, fits, rows.length);
          results[entry] = { trial, ...fits };
          if (!best || compare(study, trial, best) < 0) best = trial;
          size.onResult?.(results[entry]);
        });
        report();
      },
    },
    { ...plan.host, signal: size.signal ?? plan.host.signal },
  );
  return results.sort((a, b) => compare(study, a.trial, b.trial));
}

// Scores this close are the same errors added up in another order.
const ROUNDING = 1e-12;

/** Orders trials from the best to the worst. */
export function compare({ judge }: Study, { score: a }: Trial, { score: b }: Trial): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (Math.abs(a - b) <= ROUNDING * Math.abs(a)) return 0;
  return judge.isLoss ? a - b : b - a;
}

/** A path for each split and each run of entries that differ in C alone, one kernel after another. */
function planPaths(entries: Entry[], folds: number): (Path & { members: number[] })[] {
  const priceOf = (entry: number): number => entries[entry].options.C ?? 1;
  const kernelOf = (entry: number): unknown => [
    entries[entry].options.kernel,
    entries[entry].options.scale,
  ];
  return groupAlike([...entries.keys()], kernelOf).flatMap((onKernel) => {
    const runs = groupAlike(onKernel, (entry) => ({
      ...entries[entry].options,
      C: entries[entry].options.C === undefined,
    })).map((run) => {
      const members = run.toSorted((a, b) => priceOf(a) - priceOf(b));
      return {
        members,
        options: entries[members[members.length - 1]].options,
        prices: members.map(priceOf),
      };
    });
    return Array.from(range(folds)).flatMap((fold) => runs.map((run) => ({ ...run, fold })));
  });
}

/** Items in groups whose keys say the same, in the order of their first members. */
export function groupAlike<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups: { key: unknown; members: Item[] }[] = [];
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.findLast((each) => isSameData(each.key, key));
    if (group) group.members.push(item);
    else groups.push({ key, members: [item] });
  }
  return groups.map(({ members }) => members);
}

type Fits = Pick<Result, "splits" | "outputs">;

function isFailure(output: Answers | Failure): output is Failure {
  return "code" in output;
}

function toTrial(study: Study, candidate: Candidate, fits: Fits, rows: number): Trial {
  const { outputs, splits } = fits;
  const error = outputs.find(isFailure)?.message;
  const reports = outputs.flatMap((output) => (isFailure(output) ? [] : output.report));
  const scores = outputs.map((output, fold) => {
    if (isFailure(output)) return null;
    const score = study.judge.score(pool(study, { outputs: [output], splits: [splits[fold]] }));
    return score !== undefined && Number.isFinite(score) ? score : null;
  });
  const known = scores.filter((score) => score !== null);
  return {
    candidate,
    score: error === undefined && known.length > 0 ? sum(known) / known.length : null,
    scores,
    rows,
    stop: error === undefined ? worstStop(reports.map(({ stop }) => stop)) : "unknown",
    iterations: sum(reports.map(({ iterations }) => iterations)),
    ...(error === undefined ? {} : { error }),
  };
}

/** What the fits said about their test rows, one split after another. A failed fit is thrown. */
export function pool(study: Study, { outputs, splits }: Fits): Predictions {
  const { classes, y } = study;
  const fits = outputs.map((answers) => {
    if (isFailure(answers)) throw new MaxMarginError(answers.code, answers.message);
    return answers;
  });
  if (areTagLists(y)) {
    const rows = splits.flatMap(({ test }) => [...test]);
    const given = fits.flatMap(
      (fit) => fit.tags?.map((tags) => tags.map((tag) => fit.classes[tag])) ?? [],
    );
    return {
      ...ofTags(
        rows.map((row) => y[row]),
        given,
      ),
      classes,
      sampleWeight: rows.map((row) => study.weights[row]),
    };
  }
  const truth: Label[] = [];
  const predicted: Label[] = [];
  const sampleWeight: number[] = [];
  const decisions: number[] = [];
  const probabilities: number[][] = [];
  fits.forEach((answers, fold) => {
    // A fit knows nothing of a class that its training rows lack.
    const columns = classes.map((label) => answers.classes.indexOf(label));
    splits[fold].test.forEach((row, i) => {
      const prediction = answers.predictions[i];
      truth.push(y[row]);
      sampleWeight.push(study.weights[row]);
      predicted.push(study.task === "regress" ? prediction : answers.classes[prediction]);
      if (answers.decisions) decisions.push(answers.decisions[i]);
      const all = answers.probabilities;
      const first = i * answers.classes.length;
      if (all) probabilities.push(columns.map((column) => (column < 0 ? 0 : all[first + column])));
    });
  });
  return {
    ...{ truth, predicted, sampleWeight, classes },
    positive: study.task === "one-class" ? OUTLIER : study.options.positive,
    decisions: classes.length === 2 ? decisions : undefined,
    probabilities: probabilities.length > 0 ? probabilities : undefined,
  };
}
