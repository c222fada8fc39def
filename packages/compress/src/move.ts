// Selection can only choose among a model's vectors. This moves the chosen ones by the method of the
// solver `compact`, and keeps the result only if it does better on rows that it was not fitted on.

import type { JointFunction, Matrix, ModelData, Row } from "@maxmargin/core";
import { atOnce, outputCount, rescaled, widthOfRows } from "@maxmargin/core/internal";
import {
  allPoints,
  COST,
  kernelValue,
  matrixOfRows,
  range,
  rowsOf,
  sum,
  withBreaks,
} from "@maxmargin/core/kit";
import {
  asMovable,
  collectGoals,
  LABEL_REACH,
  moveVectors,
  stepsFor,
} from "@maxmargin/solvers-compact/internal";
import { type Lesson, type Teacher, teacherFor } from "./lessons.ts";
import { madeUpRows } from "./made-up-rows.ts";
import { type Bits, gridOf, type VectorCoder, vectorCoder } from "./quantize.ts";
import { HEADER_GROWTH, rebuild, sizeOf, TERM_BYTES } from "./rebuild.ts";
import type { Reduced, Reduction } from "./reduction.ts";
import type { Host, Selected } from "./select.ts";

// Rows are made up until there are this many for each vector, within these bounds.
const LESSONS_PER_VECTOR = 300;
const MIN_LESSONS = 5000;
// With fewer labels than this for each vector, the original teaches too.
const LABELS_PER_VECTOR = 20;
const MAX_MADE_UP = 30_000;
const MAX_LESSONS = 200_000;
// Neither the rows nor the original's values at them may take more numbers than this.
const MAX_CELLS = 2 ** 23;
const JUDGED_SHARE = 0.1;
const MAX_JUDGED = 4000;
// Fitting an output's coefficients takes time in the cube of its terms.
const MAX_CUBED_TERMS = 600 ** 3;
const MAX_OUTPUTS = 5000;
const MIN_STEPS = 1500;
const MAX_NANOSECONDS = 1e10;
// So few vectors hardly overfit. The penalty has only to keep coefficients within reach of 16 bits.
const PRICE = 30;
// A regressor that is off by under a hundredth of its spread is left as it is.
const SETTLED_ERROR = 1e-4;

/** What selection reached. */
interface Chosen {
  readonly selected: Selected;
  readonly model: ModelData;
  readonly bits: Bits;
}

/** The model with its vectors moved, if they can move and that does better. */
export async function move(
  reduction: Reduction,
  chosen: Chosen,
  host: Host,
): Promise<Reduced | undefined> {
  const { model, random } = reduction;
  const known = matrixOfRows(reduction.vectors, model.features);
  const kernel = asMovable(reduction.kernel, known, chosen.selected.vectors.length);
  if (typeof kernel === "string") return undefined;
  const start = affordable(reduction, chosen);
  const cubes = sum(start.terms.map(({ length }) => length ** 3));
  const isTooLarge = cubes > MAX_CUBED_TERMS || outputCount(model) > MAX_OUTPUTS;
  if (start.vectors.length === 0 || isTooLarge) return undefined;

  const { judged, taught } = await gatherLessons(reduction, start.vectors.length, host);
  const teacher = teacherFor(model, taught);
  const before = await errorsOf(chosen, judged, teacher, reduction);
  if (sum(before) <= SETTLED_ERROR * judged.length) return undefined;

  const { centre, spread } = teacher;
  const selfValues = start.vectors.map((row) => Math.abs(kernelValue(kernel, row, row)));
  const price = PRICE / (sum(selfValues) / selfValues.length || 1);
  const byRow = taught.map(teacher.goalsOf);
  const goals = collectGoals(taught.length, outputCount(model), (add) => {
    for (const [row, own] of byRow.entries())
      for (const goal of own) add(row, { ...goal, weight: price * goal.weight });
  });
  await host.pace(4 * COST.item * goals.output.length);
  const rows = taught.map(({ row }) => row);
  let coder: VectorCoder | undefined;
  const found = await moveVectors(
    {
      points: allPoints(matrixOfRows(rows, model.features)),
      goals,
      start: matrixOfRows(start.vectors, model.features),
      terms: start.terms,
      // Far from all rows, a one-class model's value is its bias, and must stay below zero.
      biases:
        model.task === "one-class"
          ? reduction.biases.map((bias) => (bias - centre) / spread)
          : undefined,
      random,
    },
    {
      kernel,
      steps: Math.max(MIN_STEPS, stepsFor(rows.length)),
      maxWork: MAX_NANOSECONDS,
      learnsScales: start.hasScales,
      reach: model.task === "classify" && reduction.truths ? LABEL_REACH : Infinity,
      async round(vectors: Matrix) {
        coder = await withBreaks(vectorCoder(rowsOf(vectors), vectors.cols, chosen.bits), host);
        return (await withBreaks(coder.encode(rowsOf(vectors)), host)).vectors;
      },
    },
    { workspace: (bytes) => host.backend.workspace(bytes), pace: host.pace },
  );
  if (!coder || !found.coefficients.every((line) => line.every(Number.isFinite))) return undefined;
  const scaling = found.scales ? rescaled(model.scaling, found.scales) : model.scaling;
  const original = {
    ...reduction,
    model: { ...model, scaling },
    biases: found.biases.map((bias) => centre + spread * bias),
  };
  const moved = await withBreaks(rebuild(original, toSelected(found, start, spread), coder), host);
  if (sizeOf(moved) > reduction.maxBytes) return undefined;
  const reduced = { model: moved, scales: found.scales, isMoved: true };
  const after = await errorsOf(reduced, judged, teacher, reduction);
  return isClearlyLess(after, before) ? reduced : undefined;
}

interface Start {
  readonly vectors: readonly Row[];
  readonly terms: readonly Int32Array[];
  readonly hasScales: boolean;
}

/** The first of the chosen vectors, as many as fit once each has a value for every feature. */
function affordable(reduction: Reduction, { selected, bits }: Chosen): Start {
  const { model, maxBytes } = reduction;
  // A model with no scaling gains none, since another format would then need a second file for it.
  const hasScales = model.scaling !== undefined;
  const scaling = model.scaling && rescaled(model.scaling, new Float64Array(model.features));
  const outputs = selected.outputs.map(() => ({ terms: [], coefficients: new Float64Array(0) }));
  const full = { indices: range(model.features), values: new Float64Array(model.features).fill(1) };
  // A few full rows are enough for a coder to take the dense layout.
  const coder = atOnce(vectorCoder([full, full, full], model.features, bits));
  const original = { ...reduction, model: { ...model, scaling } };
  const empty = atOnce(rebuild(original, { ...selected, vectors: [], outputs }, coder));
  const fixed = sizeOf(empty) + HEADER_GROWTH;
  const termCounts = new Int32Array(selected.vectors.length);
  for (const { terms } of selected.outputs) for (const term of terms) termCounts[term]++;
  let count = 0;
  for (let terms = 0; count < termCounts.length; count++) {
    terms += termCounts[count];
    if (fixed + (count + 1) * coder.bytesOf(full) + TERM_BYTES * terms > maxBytes) break;
  }
  return {
    vectors: selected.vectors.slice(0, count),
    terms: selected.outputs.map(({ terms }) =>
      Int32Array.from(terms).filter((term) => term < count),
    ),
    hasScales,
  };
}

/** The user's rows come first, then the model's own vectors, and then rows that are made up near those. */
async function gatherLessons(
  { model, rows, truths, vectors, random, decide }: Reduction,
  vectorCount: number,
  host: Host,
): Promise<{ judged: Lesson[]; taught: Lesson[] }> {
  const { features } = model;
  const outputs = outputCount(model);
  const most = Math.min(MAX_LESSONS, Math.floor(MAX_CELLS / Math.max(outputs, features / 2)));
  const wanted = Math.min(
    Math.max(MIN_LESSONS, LESSONS_PER_VECTOR * vectorCount),
    MAX_MADE_UP,
    most,
  );
  // A feature that the model never saw has no place in its vectors.
  const places = [...rows.keys()]
    .filter((k) => widthOfRows([rows[k]], features) === features)
    .slice(0, most);
  const given = places.map((k) => rows[k]);
  const isEnough = truths && given.length >= LABELS_PER_VECTOR * vectorCount;
  const own = random.shuffle([...vectors]).slice(0, isEnough ? 0 : most - given.length);
  const known = given.concat(own);
  const count = isEnough ? 0 : Math.max(0, wanted - known.length);
  const all = known.concat(await withBreaks(madeUpRows(known, { count, features }, random), host));
  const values = await decide(all);
  const lessons = all.map((row, k) => ({
    row,
    values: values.subarray(k * outputs, (k + 1) * outputs),
    truth: truths?.[places[k]],
  }));
  // Real rows are the better judges, if there are enough of them.
  const judges = Math.min(Math.ceil(JUDGED_SHARE * lessons.length), MAX_JUDGED);
  if (given.length < 4 * judges) random.shuffle(lessons);
  return { judged: lessons.slice(0, judges), taught: lessons.slice(judges) };
}

async function errorsOf(
  candidate: Reduced,
  lessons: readonly Lesson[],
  teacher: Teacher,
  { decide }: Reduction,
): Promise<number[]> {
  const rows = lessons.map(({ row }) => row);
  const values = await decide(rows, candidate);
  const outputs = outputCount(candidate.model);
  return lessons.map((lesson, k) =>
    teacher.errorOf(lesson, values.subarray(k * outputs, (k + 1) * outputs)),
  );
}

/** Whether the errors fell by more than the standard error of that fall. */
function isClearlyLess(after: readonly number[], before: readonly number[]): boolean {
  const gains = before.map((error, k) => error - after[k]);
  return sum(gains) > Math.sqrt(sum(gains.map((gain) => gain * gain)));
}

function toSelected(
  { vectors, coefficients }: JointFunction,
  start: Start,
  spread: number,
): Selected {
  const outputs = start.terms.map((terms, output) => ({
    terms: [...terms],
    coefficients: Float64Array.from(terms, (term) => spread * coefficients[output][term]),
  }));
  const all = outputs.flatMap((output) => [...output.coefficients]);
  return { vectors: rowsOf(vectors), outputs, grid: gridOf(all, 1, 16) };
}
