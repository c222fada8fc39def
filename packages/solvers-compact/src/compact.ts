// A kernel model with a fixed number of vectors z, which all outputs share and which are trained too:
//
//   minimise  sum over outputs of  1/2 w' K(z, z) w + C sum_i weight_i miss_i^2   over w, b, z and s
//
// where f(x) = sum_j w_j K(z_j, s x) + b, and a miss is the distance of f(x_i) from the far side of the
// margin, or from the tube. Burges (1996), "Simplified support vector decision rules", ICML, moves
// vectors to imitate a trained machine. Wu, Schölkopf and Bakır (2006), "A direct method for building
// sparse kernel learning algorithms", JMLR 7, make them variables of the problem itself. We depart
// from them in three places:
// - They solve for w anew at each move. Here w, b and z take small steps together on batches of rows,
//   so that time is linear in the rows. Only before and after that is w solved for.
// - The loss is the squared hinge, which has a gradient. For labels it levels off; see loss.ts.
// - A scale s for each feature is learnt too.
//
// Newton's method first fits the coefficients of some random rows. Adam then moves the vectors,
// coefficients and scales together, and Newton's method ends the fit. The problem is not convex.

import {
  defineSolver,
  type JointFunction,
  type OutputProblem,
  type Problem,
  type Random,
  type Solution,
  type SolverContext,
  selectPoints,
} from "@maxmargin/core";
import { COST, copyPoints, dot, norm, range, sum } from "@maxmargin/core/kit";
import { BATCH_ROWS } from "./batch.ts";
import { beyondMargin, collectGoals, type Goals } from "./goals.ts";
import { LABEL_REACH } from "./loss.ts";
import { asMovable, keepVectors, moveVectors, stepsFor } from "./train.ts";

/** The options of the solver `compact`. */
export interface CompactOptions {
  /** How many vectors the model has. Default: 64, and 128 past 100,000 rows, or ten for each output up to 512. */
  vectors?: number;
  /** Passes over the rows. Default: from 100 on a thousand rows down to 2 on millions. */
  epochs?: number;
  /** Whether to learn a scale for each feature, which joins the model's scaling. */
  scales: boolean;
  /** Whether a classifier gives up rows that lie far on the wrong side, as wrong labels do. */
  robust: boolean;
}

const USUAL_VECTORS = 64;
// Past so many rows, twice the vectors no longer overfit.
const MANY_ROWS = 100_000;
const VECTORS_PER_OUTPUT = 10;
const MAX_USUAL_VECTORS = 512;

/**
 * Trains a small model in time linear in the rows, by moving a few vectors that all classes share.
 *
 * @example
 * await trainClassifier(x, y, { solver: "compact:vectors=64" });
 */
export const compact = defineSolver<CompactOptions>({
  name: "compact",
  description:
    "Moves a few vectors that all classes share: a small model, in time linear in the rows.",
  capabilities: {
    formulations: ["c-svc", "epsilon-svr"],
    losses: ["squared-hinge"],
    biases: ["free"],
    kernels: "computed",
    exact: false,
    weights: true,
    warmStart: false,
    joint: true,
  },
  options: {
    vectors: {
      description:
        "How many vectors the model has. By default 64, or more for many rows or classes.",
      type: "integer",
      minimum: 1,
      maximum: 4096,
    },
    epochs: {
      description: "Passes over the rows. By default from 100 on few rows down to 2 on millions.",
      type: "integer",
      minimum: 1,
    },
    scales: {
      description: "Whether to learn a scale for each feature.",
      type: "boolean",
      default: true,
    },
    robust: {
      description: "Whether a classifier gives up rows that lie far on the wrong side.",
      type: "boolean",
      default: true,
    },
  },
  ignores: () => ["tolerance"],
  solve,
});

async function solve(
  problem: Problem,
  context: SolverContext,
  options: CompactOptions,
): Promise<Solution> {
  const { points, kernel } = problem;
  const { random, maxIterations = Infinity } = context;
  const rows = points.indices.length;
  const outputs = problem.outputs ?? [{ ...problem, positions: range(rows) }];
  const usual = Math.max(
    USUAL_VECTORS * (rows > MANY_ROWS ? 2 : 1),
    VECTORS_PER_OUTPUT * outputs.length,
  );
  const count = Math.min(rows, options.vectors ?? Math.min(usual, MAX_USUAL_VECTORS));
  context.progress({ iterations: 0, gap: null });
  const targets = problem.formulation === "c-svc" ? undefined : spreadOf(outputs[0]);
  const goals = goalsOf(problem, outputs, targets);
  const start = copyPoints(selectPoints(points, drawRows(goals, count, random)));
  await context.pace(COST.item * goals.output.length);

  const training = { points, goals, start, random };
  const movable = asMovable(kernel, points.matrix, count);
  const planned = stepsFor(rows, options.epochs);
  let iterations = 0;
  let found: JointFunction;
  if (typeof movable === "string") {
    context.warn(
      `The vectors stay at random rows, and no scales are learnt, since ${movable}. Such a model needs more vectors for the same accuracy.`,
    );
    // A device has float64 only for a solver that began in float32.
    await context.kernelMatrix("float32");
    found = await keepVectors(training, await context.kernelMatrix("float64"), context);
  } else {
    const movement = {
      kernel: movable,
      steps: Math.min(planned, maxIterations),
      learnsScales: options.scales && problem.mayScale === true,
      reach: options.robust && !targets ? LABEL_REACH : Infinity,
      onStep(steps: number): void {
        iterations = steps;
        context.progress({ iterations, gap: null });
      },
    };
    found = await moveVectors(training, movement, context);
    context.countKernelValues(iterations * Math.min(rows, BATCH_ROWS) * count);
  }
  const joint = targets ? inUnitsOf(targets, found) : found;
  const { vectors, coefficients, biases } = joint;
  return {
    function: { shape: "expansion", vectors, coefficients: coefficients[0], bias: biases[0] },
    joint: problem.outputs && joint,
    stop: iterations > 0 && iterations < planned ? "max-iterations" : "completed",
    iterations,
    objective: null,
    gap: null,
  };
}

/** A regression is solved for its targets less their centre, over their spread. Its optimum is the same. */
interface Spread {
  readonly centre: number;
  readonly spread: number;
}

function spreadOf({ targets, weights }: OutputProblem): Spread {
  const centre = dot(targets, weights) / sum(weights);
  const spread = norm(targets.map((target) => target - centre)) / Math.sqrt(targets.length);
  return { centre, spread: spread || 1 };
}

function inUnitsOf({ centre, spread }: Spread, found: JointFunction): JointFunction {
  return {
    ...found,
    coefficients: found.coefficients.map((line) => line.map((each) => spread * each)),
    biases: found.biases.map((bias) => centre + spread * bias),
  };
}

function goalsOf(
  { C, epsilon, points }: Problem,
  outputs: readonly OutputProblem[],
  regression: Spread | undefined,
): Goals {
  const { centre = 0, spread = 1 } = regression ?? {};
  return collectGoals(points.indices.length, outputs.length, (add) => {
    for (const [output, { positions, targets, weights }] of outputs.entries()) {
      for (let i = 0; i < positions.length; i++) {
        const target = targets[i];
        const [low, high] = regression
          ? [(target - centre - epsilon) / spread, (target - centre + epsilon) / spread]
          : beyondMargin(target);
        add(positions[i], { output, low, high, weight: C * weights[i] });
      }
    }
  });
}

/** Random rows, taken from each class in turn, so that a rare one has vectors too. */
function drawRows({ starts, output, high }: Goals, count: number, random: Random): Int32Array {
  const classes = new Map<number, number[]>();
  for (const row of random.shuffle(range(starts.length - 1))) {
    let own = -1;
    for (let at = starts[row]; at < starts[row + 1]; at++)
      if (high[at] === Infinity) own = output[at];
    const members = classes.get(own) ?? [];
    if (members.length < count) members.push(row);
    classes.set(own, members);
  }
  const turns = [...classes.values()].flatMap((members) =>
    members.map((row, turn) => ({ row, turn })),
  );
  return Int32Array.from(turns.sort((a, b) => a.turn - b.turn).slice(0, count), ({ row }) => row);
}
