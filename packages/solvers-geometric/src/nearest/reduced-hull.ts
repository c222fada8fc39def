// The nearest points of the classes' reduced convex hulls:
//
//   minimise  W = a'Qa   subject to  0 <= a_i <= w_i mu,  a summing to 1 in each class
//
// which is nu-SVC with nu = 2 / (mu sum w). The squared hinge and the hard margin have no caps. With
// a penalised bias or none there is one hull, of all the signed points: the perceptron.
//
// After Goodrich (2012), "A geometric approach to support vector classification", chapter 5. We
// depart from it in three places:
// - Its step length has the wrong sign in print, and its gradient update mixes the classes' shares.
// - The sides of the margin are read off the vertices, not off the free weights, so that they are
//   the best for the direction found however loose the stop.
// - Its MDM steps after the stop go on only while each puts a weight on a bound.
//
// Hulls count as meeting once they are nearer than 1e-6 of the longest row, in the kernel's space.
// The fit then stops as "not-separable", and its model is of no use. If even the smallest default
// hulls meet, `classWeight: "balanced"` shrinks both to their centroids. The perceptron needs half
// the mu for the same nu. With the squared hinge, the report still names the formulation nu-svc.

import { defineSolver, MaxMarginError, type Problem } from "@maxmargin/core";
import { sum } from "@maxmargin/core/kit";
import { MASS_ROUNDING } from "../hull/fill.ts";
import { type Descent, descend } from "./descend.ts";
import { Gram, ridgeOf } from "./gram.ts";
import { HullPoint } from "./hull-point.ts";
import { PointKernel } from "./point-kernel.ts";
import { type Ending, HARD_MARGIN, readSeparator } from "./separator.ts";
import { descentArrays, Vertices } from "./vertex.ts";

/** The options of the solver `reduced-hull`. */
export interface ReducedHullOptions extends Descent {
  /** The most weight that a row can have in its hull, in place of `nu`. */
  mu?: number;
  /** Whether every row must lie on its own side. */
  hardMargin: boolean;
}

// Without nu or mu, a vertex spreads over these shares of the lighter class, until the hulls part.
const DEFAULT_SHARES = [0.5, 0.75, 0.9, 1];

/** Trains a nu-SVC, or a perceptron, as the nearest points of reduced convex hulls. */
export const reducedHull = defineSolver<ReducedHullOptions>({
  name: "reduced-hull",
  description: "Finds the nearest points of the classes' reduced convex hulls; takes nu or mu.",
  capabilities: {
    formulations: ["nu-svc"],
    losses: ["hinge", "squared-hinge"],
    biases: ["free", "penalised", "none"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: false,
  },
  options: {
    mu: {
      description: "The most weight that a row can have in its hull, in place of nu.",
      type: "number",
      exclusiveMinimum: 0,
    },
    step: {
      description: "Towards a vertex, between two rows (mdm), both, or to two vertices (gilbert).",
      enum: ["accelerated", "vertex", "mdm", "gilbert"],
      default: "accelerated",
    },
    stop: {
      description: "What the tolerance bounds: the hulls' distance, or each row's optimality.",
      enum: ["nearest-relative", "nearest-absolute", "kkt-relative", "kkt-absolute"],
      default: "nearest-relative",
    },
    hardMargin: HARD_MARGIN,
  },
  ignores: ({ hardMargin }) => (hardMargin ? ["C"] : []),

  async solve(problem, context, options) {
    const isCapped = problem.loss === "hinge" && !options.hardMargin;
    const matrix = await context.kernelMatrix("float64");
    const { length } = problem.targets;
    const store = new PointKernel(matrix, problem.targets, context, descentArrays);
    const ridge = isCapped || options.hardMargin ? undefined : ridgeOf(store, problem);
    const gram = new Gram(store, { constant: Number(problem.bias === "penalised"), ridge });
    const state = new HullPoint(gram, problem.bias === "free" ? 2 : 1, store.arrays.state);
    const vertices = new Vertices(state, store.arrays.vertices);
    const weights = store.arrange(problem.weights);
    const choices = capsToTry(problem, state, weights, options.mu, isCapped);
    const { maxIterations = Math.max(1e6, 100 * length) } = context;

    async function attempt(choice: number, spent: number): Promise<Ending> {
      const mu = choices[choice];
      const isLast = choice === choices.length - 1;
      // A default is dropped early, once the hulls are closer than one row's pull on them.
      const contact = isLast ? gram.contact : mu ** 2 * gram.scale;
      vertices.setCaps(weights.map((weight) => weight * mu));
      await vertices.restart();
      const limits = { ...context, contact, maxIterations: maxIterations - spent };
      const ending = await descend(state, vertices, options, limits);
      const iterations = spent + ending.iterations;
      if (ending.stop === "not-separable" && !isLast) return attempt(choice + 1, iterations);
      return { ...ending, iterations };
    }

    const ending = await attempt(0, 0);
    const levels = isCapped ? vertices.find().map(({ level }) => level) : undefined;
    return readSeparator(state, ending, context, levels);
  },
});

/** The values of mu: the one that was asked for, or the defaults. */
function capsToTry(
  { nu }: Problem,
  { hulls, gram }: HullPoint,
  weights: Float64Array,
  mu: number | undefined,
  isCapped: boolean,
): number[] {
  if (Number(nu !== undefined) + Number(mu !== undefined) + Number(!isCapped) > 1) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      'The solver "reduced-hull" takes only one of nu, mu, and hardMargin or the squared hinge.',
    );
  }
  if (!isCapped) return [Infinity];
  if (nu !== undefined) return [hulls.length / (nu * sum(weights))];
  const lighter = gram.store.lighterClass(weights);
  if (mu === undefined) return DEFAULT_SHARES.map((share) => hulls.length / (2 * share * lighter));
  const mass = hulls.length === 1 ? sum(weights) : lighter;
  if (mu * mass >= 1 - MASS_ROUNDING) return [mu];
  throw new MaxMarginError(
    "INFEASIBLE",
    `Option mu is ${mu}, but a hull of rows that weigh ${mass} in all needs at least 1/${mass}. Raise mu.`,
  );
}
