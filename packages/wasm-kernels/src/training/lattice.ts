// Finds out whether a matrix is small whole multiples of one step, as pixels and one-hot rows are.

import type { Matrix, Precision } from "@maxmargin/core";
import { sliceRows } from "@maxmargin/core/internal";
import { eachSlice } from "../kernels/loading.ts";
import type { Machine } from "./machine.ts";

/** The values `floor + step * k`, for whole numbers `k`. */
interface Grid {
  readonly floor: number;
  readonly step: number;
}

/** How a matrix lies on a grid. See `Survey` in assembly/integers/lattice.ts; counts are for the average row. */
export type Lattice = Grid & Readonly<Record<(typeof FINDINGS)[number], number>>;

const FINDINGS = [
  "misses",
  "least",
  "most",
  "smallest",
  "maxSquaredLength",
  "longest",
  "singles",
  "pairs",
  "fours",
] as const;
const SAMPLED_VALUES = 2 ** 14;
const MAX_SHORT = 2 ** 15 - 1;
// A squared distance must fit 31 bits. It is at most four squared lengths, or two if nothing is negative.
const MAX_LENGTH = 0.99 * Math.sqrt(2 ** 29);
// A value may miss its multiple by the rounding that this precision would give it anyway.
const ROUNDING: Record<Precision, number> = { float32: 2 ** -23, float64: 2 ** -51 };
const MIN_FLOOR_SHARE = 0.4;
const FLOOR_SAMPLE = 1000;

function survey(
  machine: Machine,
  matrix: Matrix,
  { floor, step }: Grid,
  allowance: number,
): Lattice {
  const { heap, exports } = machine;
  const fields = FINDINGS.map((name) => (name === "smallest" ? Infinity : 0));
  const record = heap.store(Float64Array.of(floor, step, allowance, ...fields));
  eachSlice(machine, matrix, (slice) => exports.surveyRows(slice, record));
  const [misses, least, most, smallest, maxSquaredLength, longest, ...counts] =
    heap.float64.subarray(record / 8 + 3, record / 8 + 3 + fields.length);
  heap.free(record);
  const [singles, pairs, fours] = counts.map((count) => count / matrix.rows);
  return {
    floor,
    step,
    misses,
    least,
    most,
    smallest,
    maxSquaredLength,
    longest,
    singles,
    pairs,
    fours,
  };
}

/** The finest step that integers can hold these rows in, as a multiple of the lattice's own. */
function finestStep({ least, most, maxSquaredLength }: Lattice): number {
  const length = Math.sqrt(maxSquaredLength / (least < 0 ? 1 : 2));
  return Math.max(Math.max(most, -least) / MAX_SHORT, length / MAX_LENGTH);
}

/** How more rows lie on a lattice, with the extremes of both, unless they are off it or too large. */
export function extendLattice(
  machine: Machine,
  rows: Matrix,
  known: Lattice,
  precision: Precision,
): Lattice | undefined {
  const own = survey(machine, rows, known, ROUNDING[precision]);
  const both = {
    ...own,
    least: Math.min(own.least, known.least),
    most: Math.max(own.most, known.most),
    longest: Math.max(own.longest, known.longest),
    maxSquaredLength: Math.max(own.maxSquaredLength, known.maxSquaredLength),
  };
  return isSound(both) ? both : undefined;
}

function isSound(lattice: Lattice): boolean {
  return lattice.misses === 0 && lattice.longest > 0 && finestStep(lattice) <= 1;
}

/** The lattice on which the matrix lies as it is, if there is one: of its smallest value above the floor, or of 1. */
export function exactLattice(
  machine: Machine,
  matrix: Matrix,
  precision: Precision,
  floor = 0,
): Lattice | undefined {
  // Most data is on none, and its first rows show that. Otherwise they mostly show the step.
  const first = Math.ceil((SAMPLED_VALUES * matrix.rows) / Math.max(1, matrix.data.length));
  const sample = 4 * first < matrix.rows ? sliceRows(matrix, 0, first) : undefined;
  const on = (rows: Matrix, step: number): Lattice =>
    survey(machine, rows, { floor, step }, ROUNDING[precision]);
  const guess = sample && exactLattice(machine, sample, precision, floor);
  if (sample && !guess && on(sample, 1).smallest < Infinity) return undefined;
  const found = on(matrix, guess?.step ?? 1);
  // The grid is its own if the smallest value is one step.
  const isOwn = Math.abs(found.smallest - 1) <= ROUNDING.float32 || found.smallest === Infinity;
  const own = isOwn ? found : on(matrix, found.smallest * found.step);
  return (
    [own, found].find(isSound) ?? (found.step === 1 ? undefined : [on(matrix, 1)].find(isSound))
  );
}

/** The finest lattice whose multiples fit so many bits. Values are rounded to it. */
export function lossyLattice(machine: Machine, matrix: Matrix, bits: number): Lattice | undefined {
  const plain = survey(machine, matrix, { floor: 0, step: 1 }, Infinity);
  const levels = 2 ** (bits - Number(plain.least < 0)) - 1;
  const step = Math.max(Math.max(plain.most, -plain.least) / levels, finestStep(plain));
  return step > 0 ? survey(machine, matrix, { floor: 0, step }, Infinity) : undefined;
}

/**
 * The lowest value, if it is not zero and fills a good part of the matrix. Scaling sparse data to a
 * range such as [-1, 1] turns its zeros into that. No distance changes if it is taken from every
 * value, and the zeros can then be skipped again.
 */
export function commonFloor({ data, rows, cols }: Matrix): number | undefined {
  // Any value will do for the result to be right, so a sample can choose it.
  const sample = Float64Array.from(
    { length: Math.min(data.length, FLOOR_SAMPLE) },
    (_, k) => data[(k * 2654435761) % data.length],
  );
  const floor = Math.min(...sample);
  const share = sample.filter((value) => value === floor).length / sample.length;
  return floor !== 0 && share * data.length >= MIN_FLOOR_SHARE * rows * cols ? floor : undefined;
}
