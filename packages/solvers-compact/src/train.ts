// The method's three steps: fit the coefficients, move everything, and fit the coefficients again.

import {
  type JointFunction,
  type Kernel,
  type KernelMatrix,
  type Matrix,
  MaxMarginError,
  type Points,
  type Random,
  type ScalarKernel,
} from "@maxmargin/core";
import {
  allocate,
  COST,
  float32Error,
  isScalarKernel,
  profileOf,
  range,
  storedValues,
  sum,
} from "@maxmargin/core/kit";
import { BATCH_ROWS, Batch, type Host, roundUpTo8 } from "./batch.ts";
import { type Descent, descend, stepCost } from "./descend.ts";
import type { Coefficients } from "./fitting.ts";
import { fixedVectors } from "./fixed-vectors.ts";
import type { Goals } from "./goals.ts";
import { MovingVectors } from "./moving-vectors.ts";
import { refit } from "./refit.ts";
import { unitsOf } from "./staging.ts";

/** What is to be learnt, and from which start. */
export interface Training {
  readonly points: Points;
  readonly goals: Goals;
  /** Where the vectors begin. */
  readonly start: Matrix;
  /** The vectors that each output may use, rising. Default: all. */
  readonly terms?: readonly Int32Array[];
  /** Biases that are to stay as they are. Default: they are fitted. */
  readonly biases?: Float64Array;
  readonly random: Random;
}

/** How the vectors move. */
export interface Movement extends Descent {
  readonly kernel: ScalarKernel;
  /** Takes fewer steps if they would need more than these rough nanoseconds. */
  readonly maxWork?: number;
  /** Changes the vectors once they have moved. The coefficients then make up for that. */
  round?(vectors: Matrix): Promise<Matrix>;
}

// The first fit only gives the descent a start, so it takes a sample and few steps. Large coefficients
// that cancel each other would not survive a move, so all its rows together weigh little for each vector.
const FIRST_WEIGHT_PER_VECTOR = 10;
const FIRST_FIT = { steps: 3, enough: 0.01 };
const FIRST_ROWS_PER_VECTOR = 10;
const MIN_FIRST_ROWS = 2000;
const LAST_FIT = { steps: 8, enough: 0.001 };
const ONLY_FIT = { steps: 30, enough: 1e-4 };

// By default the steps grow as the root of the rows, within these numbers of passes over them.
const STEPS_PER_ROOT_OF_ROWS = 12;
const MIN_EPOCHS = 2;
const MAX_EPOCHS = 100;

// Vectors that move have a value for every feature, which wide sparse rows cannot afford.
const NARROW_FEATURES = 1024;
const MAX_FEATURES_PER_NON_ZERO = 16;
const MAX_NUMBERS = 2 ** 23;

/** How many steps make so many passes over the rows, or the usual number. */
export function stepsFor(rows: number, epochs?: number): number {
  const perEpoch = Math.max(1, rows / BATCH_ROWS);
  const usual = (STEPS_PER_ROOT_OF_ROWS * Math.sqrt(rows)) / perEpoch;
  return Math.ceil(perEpoch * (epochs ?? Math.min(Math.max(usual, MIN_EPOCHS), MAX_EPOCHS)));
}

/** The kernel, if so many vectors can move under it among these rows, and else the reason why not. */
export function asMovable(kernel: Kernel, rows: Matrix, vectors: number): ScalarKernel | string {
  if (!isScalarKernel(kernel) || kernel.measure === "manhattan-distance")
    return "the kernel has no gradient";
  const widest = Math.max(
    NARROW_FEATURES,
    MAX_FEATURES_PER_NON_ZERO * profileOf(rows).meanNonZeros,
  );
  if (rows.cols > widest || rows.cols * vectors > MAX_NUMBERS)
    return `each would need a value for all ${rows.cols} features`;
  const isInRange = float32Error({ measure: kernel.measure, value: kernel.value }, rows) < Infinity;
  return isInRange ? kernel : "the kernel's values or the features leave the range of float32";
}

/** Trains the vectors and their coefficients. */
export async function moveVectors(
  training: Training,
  { kernel, maxWork = Infinity, round, ...descent }: Movement,
  host: Host,
): Promise<JointFunction> {
  const { points, goals, start, random } = training;
  const coefficients = zeroCoefficients(training);
  const isDistance = kernel.measure !== "dot";
  const arrays = allocate(host, {
    batch: Batch.arrays(start.rows, goals.outputs),
    vectors: MovingVectors.arrays(start.rows, points.matrix.cols),
  });
  const batch = new Batch(arrays.batch);
  const units = unitsOf(points, isDistance);
  await host.pace(2 * COST.pass * storedValues(points));
  const vectors = new MovingVectors({ kernel, points, units }, batch, arrays.vectors);
  vectors.place(start);
  const fitting = { batch, vectors, goals, coefficients, host, random };
  const rows = range(points.indices.length);
  const sampled = Math.max(MIN_FIRST_ROWS, FIRST_ROWS_PER_VECTOR * start.rows);
  const ownValue = Math.abs(kernel.value(isDistance ? 0 : profileOf(start).meanSquaredNorm)) || 1;
  const totalWeight = (ownValue * sum(goals.weight) * rows.length) / goals.weight.length;
  const lossFactor = Math.min(1, (FIRST_WEIGHT_PER_VECTOR * start.rows) / totalWeight);
  await refit(fitting, random.shuffle(rows.slice()).slice(0, sampled), {
    ...FIRST_FIT,
    lossFactor,
  });

  // In a dot product, moving the vectors does all that a scale could.
  const learnsScales = descent.learnsScales && isDistance;
  const steps = Math.min(descent.steps, Math.ceil(maxWork / stepCost(fitting)));
  await descend(fitting, { ...descent, steps, learnsScales }, ownValue);
  const moved = round ? await round(vectors.toMatrix()) : vectors.toMatrix();
  vectors.place(moved);
  await refit(fitting, rows, { ...LAST_FIT, reach: descent.reach });
  arrays.workspace.release();
  const found = toFunction(moved, coefficients);
  return learnsScales ? { ...found, scales: vectors.logScales.map(Math.exp) } : found;
}

/** Trains the coefficients alone. `matrix` is the kernel among the points. */
export async function keepVectors(
  training: Training,
  matrix: KernelMatrix,
  host: Host,
): Promise<JointFunction> {
  const { points, goals, start, random } = training;
  const coefficients = zeroCoefficients(training);
  const batch = new Batch(allocate(host, Batch.arrays(start.rows, goals.outputs)));
  const vectors = fixedVectors(start, matrix, batch);
  const fitting = { batch, vectors, goals, coefficients, host, random };
  await refit(fitting, range(points.indices.length), ONLY_FIT);
  return toFunction(start, coefficients);
}

function zeroCoefficients({ goals: { outputs }, start, terms, biases }: Training): Coefficients {
  if (outputs * Math.max(start.rows, BATCH_ROWS) > MAX_NUMBERS) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `There are ${outputs} outputs for ${start.rows} shared vectors. Take fewer vectors, or set multiclass to "ovr".`,
    );
  }
  return {
    weights: new Float64Array(outputs * roundUpTo8(start.rows)),
    biases: biases?.slice() ?? new Float64Array(outputs),
    terms: terms ?? Array<Int32Array>(outputs).fill(range(start.rows)),
    areBiasesFixed: biases !== undefined,
  };
}

function toFunction(vectors: Matrix, { weights, biases }: Coefficients): JointFunction {
  const width = roundUpTo8(vectors.rows);
  const coefficients = Array.from(biases, (_, output) =>
    weights.slice(output * width, output * width + vectors.rows),
  );
  return { vectors, coefficients, biases };
}
