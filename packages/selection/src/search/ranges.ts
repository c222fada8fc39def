// The values to try when the user names none. They are drawn from the preprocessed rows, so that
// the same search suits any width and any unit.

import {
  type Kernel,
  type Matrix,
  type ProgramMeasure,
  rowReader,
  sumOverFeatures,
  type TypicalMeasures,
} from "@maxmargin/core";
import { hasText, measuredOf, TERMS } from "@maxmargin/core/internal";
import { createRandom, profileOf, range } from "@maxmargin/core/kit";
import type { Study } from "../validation/study.ts";

const SAMPLED_PAIRS = 1000;

/** `centre * 4^k` for each `k` from `least` to `most`, with the centre rounded to a power of 2. */
function ladder(centre: number, least: number, most: number): number[] {
  const rounded = centre > 0 && centre < Infinity ? 2 ** Math.round(Math.log2(centre)) : 1;
  return Array.from(range(most - least + 1), (step) => rounded * 4 ** (least + step));
}

/** The median of a measure over pairs of rows that differ. For a dot product, its size. */
function typicalMeasure({ plan, strata }: Study, measure: ProgramMeasure, matrix: Matrix): number {
  if (measure === "dot") return profileOf(matrix).meanSquaredNorm;
  const rows = range(strata.length).filter((row) => strata[row] >= 0);
  const random = createRandom(plan.shared.settings.seed);
  const readRow = rowReader(matrix);
  const draw = (): ReturnType<typeof readRow> => readRow(rows[random.below(rows.length)]);
  const distances = Float64Array.from({ length: SAMPLED_PAIRS }, () =>
    sumOverFeatures(draw(), draw(), TERMS[measure]),
  )
    .filter((value) => value > 0)
    .sort();
  return distances[distances.length >> 1];
}

/** What a kernel's `ranges` may go by. Each is a power of 2, and 1 where the rows are all alike. */
export function typicalMeasures(study: Study, matrix: Matrix): TypicalMeasures {
  const sizeOf = (measure: ProgramMeasure): number =>
    ladder(typicalMeasure(study, measure, matrix), 0, 0)[0];
  return {
    dot: sizeOf("dot"),
    squaredDistance: sizeOf("squared-distance"),
    manhattanDistance: sizeOf("manhattan-distance"),
  };
}

/** The values of a gamma that multiplies a kernel's measure on these rows. */
export function gammasFor(study: Study, kernel: Kernel, matrix: Matrix): number[] {
  const measure = measuredOf(kernel)?.measure;
  const isDot = measure === "dot";
  const typical = measure ? typicalMeasure(study, measure, matrix) : Number.NaN;
  return ladder(1 / typical, isDot ? -2 : -3, isDot ? 0 : 3);
}

/** The options that have a default range, each with the way to draw it. */
export const RANGES: Readonly<Record<string, (study: Study) => number[]>> = {
  // C bounds a coefficient, whose useful size is that of the targets over that of the kernel.
  // A squared loss grows with the targets by itself.
  C(study) {
    const targets = study.plan.objective.loss === "hinge" ? study.deviation : 1;
    const isLinear = study.options.kernel.name === "linear";
    // Texts can nearly always be told apart, so a larger C takes long and changes nothing.
    const most = isLinear && hasText(study.plan.model.encoding) ? 2 : 5;
    return ladder(
      targets / (isLinear ? profileOf(study.plan.shared.matrix).meanSquaredNorm : 1),
      -1,
      most,
    );
  },
  gamma: (study) => gammasFor(study, study.plan.kernel, study.plan.shared.matrix),
  epsilon: (study) => ladder(study.deviation, -3, -1),
  nu: ({ task }) =>
    task === "one-class" ? [0.01, 0.05, 0.2, 0.5] : [0.05, 0.1, 0.2, 0.3, 0.5, 0.7],
};

/** The values of C for the linear solver with a squared loss, whose useful size does not follow the targets'. */
export function linearPrices({ plan }: Study): number[] {
  return ladder(1 / profileOf(plan.shared.matrix).meanSquaredNorm, -2, 2);
}

/** Whether all values lie in [-1, 1], as those of scaled, binary or normalised rows do. */
export function isScaled({ data }: Matrix): boolean {
  return data.every((value) => Math.abs(value) <= 1);
}
