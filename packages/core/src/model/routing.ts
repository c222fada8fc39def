import {
  lowerBound,
  type Matrix,
  matrixOfRows,
  range,
  rowReader,
  sliceRows,
} from "../base/matrix.ts";
import { kernelValue } from "../compute/kernels/pairwise.ts";
import type { Decide } from "../contracts/backend.ts";
import type { Expansion, Routed } from "../contracts/model-data.ts";
import type { LazyRouter, NearestRouter, Router, SlabRouter } from "../contracts/routed.ts";
import { type ComputedKernel, distancesIn, projectionOf } from "../kit/distances.ts";
import { nearestNodes } from "../kit/nearest.ts";
import { decideLazily } from "./lazy-fit.ts";

type Compile = (expansion: Expansion) => Decide;

/** Gives one output of a matrix of one row. The router's local models begin at `firstLocal`. */
type Route<R> = (router: R, firstLocal: number, query: Matrix) => number;

/** Prepares the routers of one shape. */
type Routing<R> = (routed: Routed, kernel: ComputedKernel, compile: Compile) => Route<R>;

/** A slab's model is compiled when it is first needed. */
export const routeToSlab: Routing<SlabRouter> = ({ locals }, kernel, compile) => {
  const { vectors, starts, terms, coefficients, biases } = locals;
  const slabs: Decide[] = [];
  const out = new Float64Array(1);

  function compileSlab(local: number): Decide {
    const own = terms.subarray(starts[local], starts[local + 1]);
    return compile({
      ...locals,
      vectors: matrixOfRows(Array.from(own, rowReader(vectors)), vectors.cols),
      starts: Int32Array.of(0, own.length),
      terms: range(own.length),
      coefficients: coefficients.subarray(starts[local], starts[local + 1]),
      biases: biases.subarray(local, local + 1),
    });
  }

  return (router, firstLocal, query) => {
    const projection = projectionOf(router, kernel)(rowReader(query)(0));
    const local = firstLocal + lowerBound(router.thresholds, projection);
    slabs[local] ??= compileSlab(local);
    slabs[local](query, out);
    return out[0];
  };
};

/** Neighbourhoods are small and many, so a packed copy of each would cost more than it saves. */
export const routeToNearest: Routing<NearestRouter> = ({ points, locals }, kernel) => {
  const { vectors, starts, terms, coefficients, biases } = locals;
  const distances = distancesIn(kernel, points);
  const readVector = rowReader(vectors);
  return (router, firstLocal, query) => {
    const row = rowReader(query)(0);
    const local = firstLocal + router.owners[nearestNodes(router, distances(row), 1)[0]];
    let total = biases[local];
    for (let term = starts[local]; term < starts[local + 1]; term++) {
      total += coefficients[term] * kernelValue(kernel, row, readVector(terms[term]));
    }
    return total;
  };
};

/** Fits the query's neighbours. */
export const routeLazily: Routing<LazyRouter> = ({ points }, kernel) => {
  const distances = distancesIn(kernel, points);
  const readPoint = rowReader(points);
  return (router, _, query) => {
    const row = rowReader(query)(0);
    const nodes = nearestNodes(router, distances(row), router.neighbours);
    const near = nodes.map((node) => readPoint(router.rows[node]));
    const bounds = nodes.map((node) => router.bounds[node]);
    return decideLazily(kernel, near, bounds, router.tolerance, row);
  };
};

/** Prepares a routed function for many calls, given the route for each shape that its routers have. */
export function routeBy(
  { routers, firstLocals }: Routed,
  routes: Partial<Record<Router["shape"], Route<never>>>,
): Decide {
  return (rows, out) => {
    routers.forEach((router, output) => {
      const route = routes[router.shape] as Route<Router>;
      for (let row = 0; row < rows.rows; row++) {
        const query = sliceRows(rows, row, row + 1);
        out[row * routers.length + output] = route(router, firstLocals[output], query);
      }
    });
  };
}

/** Prepares a routed function for many calls. */
export function compileRouted(routed: Routed, kernel: ComputedKernel, compile: Compile): Decide {
  const routings = { slabs: routeToSlab, nearest: routeToNearest, lazy: routeLazily };
  const routes: Parameters<typeof routeBy>[1] = {};
  for (const { shape } of routed.routers)
    routes[shape] ??= routings[shape](routed, kernel, compile);
  return routeBy(routed, routes);
}
