// ClusterSVM, of Boley and Cao (2004), "Training support vector machine using adaptive clustering".
// Each class is clustered, and one member stands for each cluster. After a fit, the members on or
// inside the margin leave their clusters and are trained on one by one. Once none is left there, the
// rows left out meet their optimality conditions, and the fit is that of all rows. We depart from
// the print in three places:
// - Its Algorithm 1 drops the clusters that a pass does not split. They must be scanned again.
// - It returns the fit from before the last split; its tables, and we, use the one after.
// - Each fit starts from the last, which the paper only suggests.
//
// Every bounded support vector must join the last fit, so classes that overlap much gain nothing.

import {
  defineSolver,
  type PlainFunction,
  type Problem,
  restrictProblem,
  type Solution,
  type SolverCapabilities,
  type SolverContext,
} from "@maxmargin/core";
import {
  capabilitiesOf,
  float32Error,
  isFloat32Enough,
  norm,
  range,
  valuesAt,
} from "@maxmargin/core/kit";
import { CentredRows } from "../centred-rows.ts";
import {
  INNER_OPTIONS,
  type InnerOptions,
  plainFunction,
  ROUTED_CAPABILITIES,
  through,
} from "../inner.ts";
import { type Cluster, clusterOf, divide } from "./pddp.ts";

/** The options of the solver `cluster-svm`. */
export interface ClusterSvmOptions extends InnerOptions {
  /** The most refinements. The paper's is 1. Default: as many as the exact optimum takes. */
  passes?: number;
  /** The clusters in each class. Default: the square root of its number of rows. */
  clusters?: number;
}

const CAPABILITIES: SolverCapabilities = {
  ...ROUTED_CAPABILITIES,
  formulations: ["c-svc"],
  exact: true,
  warmStart: true,
};

/** Trains a classifier on cluster representatives, and splits the clusters along its margin. */
export const clusterSvm = defineSolver<ClusterSvmOptions>({
  name: "cluster-svm",
  description: "Trains on cluster representatives and the rows near the margin; exact by default.",
  capabilities: CAPABILITIES,
  ignores: ({ inner }) => inner.ignores?.(inner.settings) ?? [],
  capabilitiesWith: ({ inner, passes }) =>
    through(inner, { ...CAPABILITIES, exact: passes === undefined }),
  options: {
    ...INNER_OPTIONS,
    passes: {
      description: "The most refinements: by default as many as the exact optimum takes.",
      type: "integer",
      minimum: 0,
    },
    clusters: {
      description: "The clusters in each class: by default the square root of its rows.",
      type: "integer",
      minimum: 1,
    },
  },
  solve,
});

async function solve(
  problem: Problem,
  context: SolverContext,
  options: ClusterSvmOptions,
): Promise<Solution> {
  const { inner, passes = Infinity } = options;
  const rows = new CentredRows(problem.points);
  const all = range(problem.targets.length);
  let start = problem.start;
  const isSingle = Uint8Array.from(all, (i) => Number(start !== undefined && start[i] !== 0));
  let clusters: Cluster[] = [];
  for (const sign of [1, -1]) {
    const members = all.filter((i) => problem.targets[i] === sign && !isSingle[i]);
    const count = options.clusters ?? Math.round(Math.sqrt(members.length));
    if (members.length > 0) clusters = clusters.concat(await divide(rows, members, count, context));
  }

  for (let pass = 0, iterations = 0; ; pass++) {
    const centres = new Set(clusters.map(({ centre }) => centre));
    const reduced = all.filter((i) => isSingle[i] || centres.has(i));
    const warm = capabilitiesOf(inner).warmStart ? start : undefined;
    const [fit] = await context.solve(inner, [
      restrictProblem({ ...problem, start: warm }, reduced),
    ]);
    const found = onAllRows(plainFunction(fit, inner), reduced, all.length);
    const coefficients = found.shape === "expansion" ? undefined : found.coefficients;
    iterations += fit.iterations;
    start = coefficients;
    const counts = { passes: pass, reducedRows: reduced.length };
    const solution = {
      function: found,
      stop: fit.stop,
      objective: fit.objective,
      iterations,
      counts,
    };
    const isSound = fit.stop === "converged" || fit.stop === "completed" || fit.stop === "budget";
    if (pass === passes || !isSound) {
      return { ...solution, stop: fit.stop === "converged" ? "completed" : fit.stop, gap: null };
    }
    context.progress({ iterations, gap: null, coefficients: coefficients && (() => coefficients) });

    const clustered = all.filter((i) => !isSingle[i]);
    const values = await decisionValues(problem, found, clustered, context);
    // A free support vector is on the margin only to within the tolerance.
    const leaving = clustered.filter(
      (i, k) =>
        problem.targets[i] * values[k] <= 1 + context.tolerance || Boolean(coefficients?.[i]),
    );
    if (leaving.every((i) => centres.has(i))) return { ...solution, gap: fit.gap };
    for (const i of leaving) isSingle[i] = 1;
    clusters = clusters.flatMap((cluster) => {
      const members = cluster.members.filter((i) => !isSingle[i]);
      if (members.length === cluster.members.length) return cluster;
      return members.length > 0 ? clusterOf(rows, members) : [];
    });
  }
}

/** A function of the reduced rows, with a coefficient of 0 for each of the others. */
function onAllRows(found: PlainFunction, reduced: Int32Array, rows: number): PlainFunction {
  if (found.shape === "expansion" || !found.coefficients) return found;
  const coefficients = new Float64Array(rows);
  for (const [k, i] of reduced.entries()) coefficients[i] = found.coefficients[k];
  return found.shape === "dual"
    ? { shape: "dual", coefficients, bias: found.bias }
    : { ...found, coefficients };
}

async function decisionValues(
  problem: Problem,
  found: PlainFunction,
  positions: Int32Array,
  context: SolverContext,
): Promise<Float64Array> {
  const values = new Float64Array(positions.length).fill(found.bias);
  if (positions.length === 0) return values;
  const factors = found.shape === "linear" ? Float64Array.of(1) : found.coefficients;
  const error = float32Error(problem.kernel, problem.points.matrix);
  const isRough = isFloat32Enough(error, norm(factors), context.tolerance);
  const matrix = await context.kernelMatrix(isRough ? "float32" : "float64");
  const vectors =
    found.shape === "dual" ? undefined : found.shape === "linear" ? found.weights : found.vectors;
  return (await valuesAt(matrix.rows(positions), factors, vectors)).map(
    (value) => value + found.bias,
  );
}
