// The lines that `svm-train` prints for each problem that it has solved.

import type { Model, Progress } from "@maxmargin/sdk";
import { copyPoints, type Expansion } from "@maxmargin/sdk/internal";
import type { Job } from "./job.ts";

/** The support vectors of one problem. */
interface Solved {
  readonly rows: Int32Array;
  readonly sizes: Float64Array;
  /** How many rows the problem has. */
  readonly count: number;
  readonly rho: number;
  readonly progress: Progress;
  /** Whether both of its classes have the same weight. */
  readonly isEven: boolean;
}

// Coefficients that were divided by a margin come back a few roundings short of their bound.
const AT_BOUND = 1 - 1e-9;

/** `ends` has the last progress of each problem, and `used` the rows that were trained on. */
export function summarise(
  job: Job,
  model: Model,
  ends: readonly Progress[],
  used: readonly number[],
): string[] {
  const { function: expansion, classes } = model.data;
  if (expansion.shape !== "expansion") return [];
  const solved = (output: number, sign: number, count: number, isEven: boolean): Solved => ({
    ...termsOf(expansion, output),
    count,
    rho: -sign * expansion.biases[output],
    progress: ends[output],
    isEven,
  });
  if (classes.length === 0) return linesFor(job, model, solved(0, 1, used.length, true));

  const counts = new Map<unknown, number>();
  for (const row of used) counts.set(job.set.y?.[row], (counts.get(job.set.y?.[row]) ?? 0) + 1);
  const order = job.classes.filter((label) => counts.has(label));
  const lines = order.flatMap((first, position) =>
    order.slice(position + 1).flatMap((second) => {
      const [low, high] = [first, second]
        .map((label) => classes.indexOf(label))
        .sort((a, b) => a - b);
      const output = (low * (2 * classes.length - low - 1)) / 2 + high - low - 1;
      const count = (counts.get(first) ?? 0) + (counts.get(second) ?? 0);
      const isEven = weightOf(job, first) === weightOf(job, second);
      return linesFor(job, model, solved(output, first > second ? 1 : -1, count, isEven));
    }),
  );
  return [...lines, `Total nSV = ${expansion.vectors.rows}`];
}

function weightOf({ classWeights }: Job, label: unknown): number {
  return classWeights.get(Number(label)) ?? 1;
}

function termsOf(
  { starts, terms, coefficients, sourceRows }: Expansion,
  output: number,
): Pick<Solved, "rows" | "sizes"> {
  const [start, end] = [starts[output], starts[output + 1]];
  return {
    rows: terms.slice(start, end).map((vector) => sourceRows?.[vector] ?? vector),
    sizes: coefficients.slice(start, end).map(Math.abs),
  };
}

function linesFor(
  job: Job,
  model: Model,
  { rows, sizes, count, rho, progress, isEven }: Solved,
): string[] {
  const { formulation, options } = job;
  const total = sizes.reduce((a, b) => a + b, 0);
  const C = formulation === "nu-svc" ? total / ((options.nu ?? 1) * count) : (options.C ?? 1);
  const boundOf = (row: number): number => C * weightOf(job, job.set.y?.[row]);
  const free = rows.filter((row, term) => sizes[term] < AT_BOUND * boundOf(row));
  const fixed = (value: number): string => value.toFixed(6);
  const found = {
    "c-svc": () => (isEven ? [`nu = ${fixed(total / (boundOf(rows[0]) * count))}`] : []),
    "nu-svc": () => [`C = ${fixed(C)}`],
    "one-class": () => [],
    "epsilon-svr": () => [`nu = ${fixed(total / (C * count))}`],
    "nu-svr": () => [`epsilon = ${fixed(tubeOf(job, model, free.length > 0 ? free : rows))}`],
  };
  return [
    "*",
    `optimization finished, #iter = ${progress.iterations}`,
    ...found[formulation](),
    `obj = ${fixed(progress.objective ?? Number.NaN)}, rho = ${fixed(rho)}`,
    `nSV = ${rows.length}, nBSV = ${rows.length - free.length}`,
  ];
}

/** Free support vectors lie on the tube and the others outside it, so the least error is its edge. */
function tubeOf({ matrix, labels }: Job, model: Model, indices: Int32Array): number {
  const values = model.decision({ features: copyPoints({ matrix, indices }) });
  return values.reduce(
    (least, value, i) => Math.min(least, Math.abs(labels[indices[i]] - value)),
    Infinity,
  );
}
