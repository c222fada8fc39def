// Local SVMs, after Segata and Blanzieri (2008), "Fast local support vector machines for large
// datasets". Rows are visited in random order. One that has no owner yet becomes a centre: a machine
// is fitted to its k nearest rows, and owns those of the nearest k' that are still free. A query is
// answered by the owner of its nearest training row. We depart from the print in three places:
// - The search is round the shuffled row; line 9 of their pseudo-code leaves the shuffle out.
// - Neighbours come from a vantage-point tree, which the paper only suggests.
// - A neighbourhood of one class is a constant, and needs no solver.
// Routing by the nearest centre is from their "Fast and scalable local kernel machines" (2010), JMLR 11.
//
// Nearness is distance in the kernel's feature space. The sigmoid kernel has none, and uses the
// Euclidean distance. With a few features, a search of the tree measures some dozens of rows. With
// more than about twenty that vary independently, it measures most of them. Routing by centres
// measures fewer and stores fewer, and gives up a little accuracy.

import {
  defineSolver,
  MaxMarginError,
  type NeighbourTree,
  type Problem,
  type Random,
  rowReader,
  type Solution,
  type SolverCapabilities,
} from "@maxmargin/core";
import { copyPoints, distancesIn, nearestNodes, pickIndices, range } from "@maxmargin/core/kit";
import {
  computedKernel,
  fitParts,
  INNER_OPTIONS,
  type InnerOptions,
  ROUTED_CAPABILITIES,
  through,
} from "../inner.ts";
import { buildTree } from "./tree.ts";

/** The options of the solver `fast-local`. */
export interface FastLocalOptions extends InnerOptions {
  /** The rows that each local model is fitted to. Default: 256, or 32 for the lazy variant. */
  neighbours?: number;
  /** The nearest among them, which it may own. Default: a quarter. */
  assigned?: number;
  /** A model for each centre of a `"cover"`, one `"per-point"`, or one for each query (`"lazy"`). */
  variant: "cover" | "per-point" | "lazy";
  /** Whether a query goes by its nearest among all `"rows"`, or among the `"centres"`, which is quicker. Default: rows. */
  route?: "rows" | "centres";
}

const NEIGHBOURS = 256;
const LAZY_NEIGHBOURS = 32;

// A model carries no solver, so the lazy variant has the one that prediction has.
const LAZY_CAPABILITIES: SolverCapabilities = {
  ...ROUTED_CAPABILITIES,
  formulations: ["c-svc"],
  losses: ["hinge"],
  biases: ["free"],
};

/** Trains many small classifiers on neighbourhoods, behind a nearest-neighbour router. */
export const fastLocal = defineSolver<FastLocalOptions>({
  name: "fast-local",
  description: "Local models on neighbourhoods, for many rows with few features.",
  capabilities: ROUTED_CAPABILITIES,
  ignores: ({ inner }) => inner.ignores?.(inner.settings) ?? [],
  capabilitiesWith: ({ inner, variant }) =>
    variant === "lazy" ? LAZY_CAPABILITIES : through(inner, ROUTED_CAPABILITIES),
  options: {
    ...INNER_OPTIONS,
    neighbours: {
      description: "The rows that each local model is fitted to: by default 256, or 32 if lazy.",
      type: "integer",
      minimum: 1,
    },
    assigned: {
      description: "The nearest among them, which it may own: by default a quarter.",
      type: "integer",
      minimum: 1,
    },
    variant: {
      description: "A model for each centre of a cover, for each row, or for each query (lazy).",
      enum: ["cover", "per-point", "lazy"],
      default: "cover",
    },
    route: {
      description:
        "A query goes by its nearest row (the default), or sooner by its nearest centre.",
      enum: ["rows", "centres"],
    },
  },

  async solve(problem, context, options) {
    const count = problem.targets.length;
    const sizes = sizesOf(options, count);
    const matrix = copyPoints(problem.points);
    const distances = distancesIn(computedKernel(problem), matrix);
    const readRow = rowReader(matrix);
    const from = (position: number) => distances(readRow(position));
    const width = matrix.data.length / count;
    const tree = await buildTree(count, from, context, width);
    if (!tree.radii.every(Number.isFinite)) {
      throw new MaxMarginError(
        "NUMERICAL_FAILURE",
        "Distances overflow. Scale the features (scale: true).",
      );
    }
    if (options.variant === "lazy")
      return lazySolution(problem, tree, sizes.neighbours, context.tolerance);

    const owners = new Int32Array(count).fill(-1);
    const near = (centre: number): number[] =>
      nearestNodes(tree, from(centre), sizes.neighbours).map((node) => tree.rows[node]);
    const centres: number[] = [];
    const parts = cover(near, sizes, context.random, { owners, centres });
    const { locals, ...fits } = await fitParts(problem, parts, options.inner, context);
    let routes = { ...tree, owners: pickIndices(owners, tree.rows) };
    if (options.route === "centres") {
      const fromCentre = (model: number) => {
        const distanceTo = from(centres[model]);
        return (other: number) => distanceTo(centres[other]);
      };
      const { rows, radii } = await buildTree(centres.length, fromCentre, context, width);
      routes = { rows: rows.map((model) => centres[model]), radii, owners: rows };
    }
    const router = {
      shape: "nearest" as const,
      ...inDataRows(routes, problem),
      owners: routes.owners,
    };
    return { ...fits, function: { shape: "routed", router, locals } };
  },
});

interface Sizes {
  readonly neighbours: number;
  readonly assigned: number;
}

function sizesOf({ variant, assigned, ...options }: FastLocalOptions, rows: number): Sizes {
  const wanted = options.neighbours ?? (variant === "lazy" ? LAZY_NEIGHBOURS : NEIGHBOURS);
  if (assigned !== undefined && (assigned > wanted || variant !== "cover")) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option assigned of solver "fast-local" is ${assigned}. It is for the variant "cover", and can be at most neighbours, ${wanted}.`,
    );
  }
  if (options.route === "centres" && variant === "lazy") {
    throw new MaxMarginError(
      "INVALID_OPTION",
      'Option route of solver "fast-local" is "centres", but the variant "lazy" has none.',
    );
  }
  const share = variant === "cover" ? (assigned ?? Math.max(1, Math.floor(wanted / 4))) : 1;
  return { neighbours: Math.min(wanted, rows), assigned: Math.min(share, rows) };
}

/** Yields each centre's neighbourhood, nearest first, and notes the centres and which of them owns each row. */
function* cover(
  near: (centre: number) => number[],
  { neighbours, assigned }: Sizes,
  random: Random,
  { owners, centres }: { readonly owners: Int32Array; readonly centres: number[] },
): Iterable<Int32Array> {
  for (const centre of random.shuffle(range(owners.length))) {
    if (owners[centre] >= 0) continue;
    // Among duplicates, the centre could lose its own place to a tie.
    const others = near(centre).filter((position) => position !== centre);
    const positions = new Int32Array([centre].concat(others).slice(0, neighbours));
    for (const position of positions.subarray(0, assigned)) {
      if (owners[position] < 0) owners[position] = centres.length;
    }
    centres.push(centre);
    yield positions;
  }
}

function inDataRows({ rows, radii }: NeighbourTree, { points }: Problem): NeighbourTree {
  return { rows: rows.map((position) => points.indices[position]), radii };
}

function lazySolution(
  problem: Problem,
  tree: NeighbourTree,
  neighbours: number,
  tolerance: number,
): Solution {
  const { targets, weights, C } = problem;
  const bounds = Float64Array.from(tree.rows, (i) => targets[i] * weights[i] * C);
  const router = {
    shape: "lazy" as const,
    ...inDataRows(tree, problem),
    neighbours,
    bounds,
    tolerance,
  };
  return {
    function: { shape: "routed", router, locals: [] },
    stop: "completed",
    iterations: 0,
    objective: null,
    gap: null,
  };
}
