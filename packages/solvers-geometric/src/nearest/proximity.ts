// The shortest z = u - v, with u and v in the convex hulls of the two classes. That is the hard
// margin, and on the kernel K + diag(1 / (2 C w)) the squared hinge. Wolfe's method keeps z at the
// shortest point of the hull of a few differences, the corral, and adds the most opposed one.
//
// After Sideris and Estévez Castella, "A proximity algorithm for support vector machine
// classification". We depart from them in two places:
// - Their update of the factor loses the terms that come from ee'.
// - C prices C xi², as in all our solvers, so it is half of theirs.
//
// With the default `cacheMB`, every fit of up to 3,600 rows has room. A larger one has room for 13
// million / rows support vectors, or 1,000 if that is more, and then stops as "budget".

import {
  defineSolver,
  type Problem,
  type Solution,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import { room } from "@maxmargin/core/kit";
import { Corral, type Pair } from "./corral.ts";
import { Gram, ridgeOf } from "./gram.ts";
import { HullPoint } from "./hull-point.ts";
import { PointKernel } from "./point-kernel.ts";
import { type Ending, HARD_MARGIN, readSeparator } from "./separator.ts";

/** The options of the solver `proximity`. */
export interface ProximityOptions {
  /** Whether every row must lie on its own side. */
  hardMargin: boolean;
}

// A factor of this many rows takes 1 MiB, which is allowed whatever the limit on memory.
const MIN_FACTOR_ROWS = 512;
// Columns of this size can be computed anew at each iteration, whatever the limit on memory.
const MIN_COLUMN_BYTES = 32 * 2 ** 20;

/** The most rows that a factor of a problem may have, in so many bytes. */
export function factorCapacity({ targets }: Problem, bytes: number): number {
  return Math.min(targets.length, Math.max(MIN_FACTOR_ROWS, Math.floor(Math.sqrt(bytes / 4))));
}

/**
 * Every iteration reads the columns of the whole corral. Once they outgrow their memory it computes
 * them all anew, and the fit would take hours to fill the factor, so it ends there.
 */
function corralCapacity(problem: Problem, bytes: number): number {
  const rows = problem.targets.length;
  const columns = Math.max(bytes, MIN_COLUMN_BYTES) / (8 * rows);
  const pairs = columns >= rows ? rows : Math.floor(columns / 2);
  return Math.min(factorCapacity(problem, bytes), Math.max(MIN_FACTOR_ROWS, pairs));
}

/** Trains the squared hinge or the hard margin in about one iteration for each support vector. */
export const proximity = defineSolver<ProximityOptions>({
  name: "proximity",
  description: "Wolfe's nearest-point method; squared hinge or hard margin, for large C.",
  capabilities: {
    formulations: ["c-svc"],
    losses: ["squared-hinge"],
    biases: ["free"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: false,
  },
  options: { hardMargin: HARD_MARGIN },
  ignores: ({ hardMargin }) => (hardMargin ? ["C"] : []),
  solve: solveByWolfe,
});

/** Declares the work arrays of the point and of the corral. */
export function wolfeArrays(points: number) {
  return { state: HullPoint.arrays(points), products: room.float64(points) };
}

/** The whole of the solver. Half of the memory is for the factor, and half for kernel columns. */
export async function solveByWolfe(
  problem: Problem,
  context: SolverContext,
  { hardMargin }: ProximityOptions,
): Promise<Solution> {
  const cacheBytes = context.cacheBytes / 2;
  const matrix = await context.kernelMatrix("float64");
  const store = new PointKernel(matrix, problem.targets, { ...context, cacheBytes }, wolfeArrays);
  const gram = new Gram(store, { ridge: hardMargin ? undefined : ridgeOf(store, problem) });
  const state = new HullPoint(gram, 2, store.arrays.state);
  const corral = new Corral(
    gram,
    context,
    corralCapacity(problem, cacheBytes),
    store.arrays.products,
  );
  return readSeparator(state, await majorCycles(state, corral, context), context);
}

/** Adds the contact pair to the corral until no pair reaches nearer to the origin than `z` does. */
export async function majorCycles(
  state: HullPoint,
  corral: Corral,
  context: SolverContext,
): Promise<Ending> {
  const { gram, score, hulls } = state;
  const { maxIterations = 1000 + 50 * gram.store.size } = context;
  let iterations = 0;
  let hasRefactored = false;

  /** False if rounding kept `z` from getting shorter. */
  async function advance(pair: Pair, Z: number): Promise<boolean> {
    if (!(await corral.add(pair))) return false;
    await context.pace((corral.settle() + 1) * corral.pairs.length ** 2);
    corral.fold(state.value);
    await state.refresh();
    return state.squaredLength() < Z;
  }

  function end(stop: StopReason, gap: number | null): Ending {
    const counts = { pairs: corral.pairs.length, removedPairs: corral.removed };
    return { stop, iterations, gap, counts };
  }

  await advance([0, gram.store.split], Infinity);
  for (;;) {
    const Z = state.squaredLength();
    if (Z <= gram.contact) return end(gram.ridge ? "stalled" : "not-separable", null);
    const contact: Pair = [state.keenest(hulls[0], 1), state.keenest(hulls[1], 1)];
    const gap = Math.max(Z + score[contact[0]] + score[contact[1]], gram.noise) / Z;
    context.progress({ iterations, gap });
    if (gap <= context.tolerance) return end("converged", gap);
    if (iterations >= maxIterations) return end("max-iterations", gap);
    if (corral.pairs.length === corral.factor.capacity) {
      context.warn(
        `The fit filled its memory at ${corral.pairs.length} pairs of rows, and its model is unfinished. Raise cacheMB, or use the solver "block-smo" with the squared hinge.`,
      );
      return end("budget", gap);
    }
    iterations++;
    if (await advance(contact, Z)) continue;
    if (hasRefactored || !(await corral.refactor())) return end("stalled", gap);
    hasRefactored = true;
  }
}
