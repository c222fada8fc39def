// One round: some candidates, each fitted on every split, with the fits ordered to share work.

import {
  type Candidate,
  type Label,
  MaxMarginError,
  type Split,
  type Trial,
} from "@maxmargin/core";
import { type Answers, profileOf, sum, worstStop } from "@maxmargin/core/internal";
import type { Predictions } from "../scoring.ts";
import { rowsIn, sampleSplits } from "./folds.ts";
import { type Failure, type Path, type PlainOptions, pathJob } from "./path-job.ts";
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
  const valueCost = 1 + nonZeros / 25;
  await plan.host.executor.run(
    {
      type: pathJob,
      shared: { task, x, y, weights, rows, splits },
      inputs: paths.map(({ fold, fits }) => ({ fold, fits })),
      fits: entries.map(({ options: { kernel, solver, backend } }) => ({
        ...{ kernel, solver, backend },
        workload: { solver: solver.name, rows: rows.length, nonZeros },
      })),
      work: (progress.fits * valueCost * rows.length ** 2) / 4,
      onOutput(job, answers) {
        const { fold, members } = paths[job];
        members.forEach((entry, step) => {
          outputs[entry][fold] = answers[step];
          if (++ended[entry] < splits.length) return;
          const fits = { splits, outputs: outputs[entry] };
          const trial = toTrial(study, entries[entry].candidate, fits, rows.length);
          results[entry] = { trial, ...fits };
          if (!best || compare(study, trial, best) < 0) best = trial;
        });
        report();
      },
    },
    plan.host,
  );
  return results.sort((a, b) => compare(study, a.trial, b.trial));
}

// Scores this close are the same errors added up in another order.
const ROUNDING = 1e-12;

function compare({ judge }: Study, { score: a }: Trial, { score: b }: Trial): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (Math.abs(a - b) <= ROUNDING * Math.abs(a)) return 0;
  return judge.isLoss ? a - b : b - a;
}

/** A path for each split and each run of entries that differ in C alone, one kernel after another. */
function planPaths(entries: Entry[], folds: number): (Path & { members: number[] })[] {
  const kernels = new Map<string, Map<string, number[]>>();
  entries.forEach(({ options: { C: _, ...rest } }, entry) => {
    const [kernelKey, key] = [[rest.kernel, rest.scale], rest].map((part) => JSON.stringify(part));
    const runs = kernels.get(kernelKey) ?? new Map<string, number[]>();
    kernels.set(kernelKey, runs.set(key, [...(runs.get(key) ?? []), entry]));
  });
  const priceOf = (entry: number): number => entries[entry].options.C ?? 1;
  return [...kernels.values()].flatMap((runs) =>
    Array.from({ length: folds }).flatMap((_, fold) =>
      Array.from(runs.values(), (run) => {
        const members = run.toSorted((a, b) => priceOf(a) - priceOf(b));
        return { fold, members, fits: members.map((entry) => entries[entry].options) };
      }),
    ),
  );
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
  const { classes } = study;
  const truth: Label[] = [];
  const predicted: Label[] = [];
  const sampleWeight: number[] = [];
  const decisions: number[] = [];
  const probabilities: number[][] = [];
  outputs.forEach((answers, fold) => {
    if (isFailure(answers)) throw new MaxMarginError(answers.code, answers.message);
    // A fit knows nothing of a class that its training rows lack.
    const columns = classes.map((label) => answers.classes.indexOf(label));
    splits[fold].test.forEach((row, i) => {
      const prediction = answers.predictions[i];
      truth.push(study.y[row]);
      sampleWeight.push(study.weights[row]);
      predicted.push(study.task === "classify" ? answers.classes[prediction] : prediction);
      if (answers.decisions) decisions.push(answers.decisions[i]);
      const all = answers.probabilities;
      const first = i * answers.classes.length;
      if (all) probabilities.push(columns.map((column) => (column < 0 ? 0 : all[first + column])));
    });
  });
  return {
    ...{ truth, predicted, sampleWeight, classes },
    decisions: classes.length === 2 ? decisions : undefined,
    probabilities: probabilities.length > 0 ? probabilities : undefined,
  };
}
