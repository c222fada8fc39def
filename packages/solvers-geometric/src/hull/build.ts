// The weighted reduced convex hull { sum a_i x_i : sum a = 1, 0 <= a_i <= w_i mu }, built from its
// extreme points alone. After Goodrich (2012), "A geometric approach to support vector
// classification", chapter 3. We first find the hull's own span, so that flat hulls are no special
// case, and we compare with a tolerance where the thesis tests for equality.
//
// Distances below 1e-10 of the points' extent count as zero.

import { MaxMarginError, type NumericFeatures, toDataset } from "@maxmargin/core";
import {
  checkOptionNames,
  checkValue,
  dot,
  range,
  sum,
  toDense,
  toWeights,
} from "@maxmargin/core/kit";
import { type Boundary, type Cloud, extremeVertex, FLATNESS, type HullVertex } from "./extremes.ts";
import { MASS_ROUNDING } from "./fill.ts";
import { buildPolygon } from "./polygon.ts";
import { buildPolytope } from "./polytope.ts";
import { combine, minus, reject, unit } from "./vectors.ts";

/** The options of `buildHull`. */
export interface HullOptions {
  /** The most weight that a point can have in a vertex. Default: no limit, which is the convex hull. */
  readonly mu?: number;
  /** A weight for each point, which multiplies its limit: weight `k` acts as `k` copies. */
  readonly sampleWeight?: ArrayLike<number>;
  /** The size at which to give up, since facets multiply with the dimension. Default: 50,000. */
  readonly maxFacets?: number;
}

/** A reduced convex hull. */
export interface ConvexHull extends Boundary {
  /** The dimension of the hull itself: 0 for a point, 1 for a segment, 2 for a polygon. */
  readonly dimension: number;
}

/**
 * Builds the reduced convex hull of some points.
 *
 * @example
 * const { vertices } = buildHull([[0, 0], [4, 0], [0, 4], [4, 4]], { mu: 0.5 });
 * vertices.map(({ point }) => point); // the midpoints of the square's sides
 */
export function buildHull(x: NumericFeatures, options: HullOptions = {}): ConvexHull {
  checkValue("options", { type: "object" }, options);
  checkOptionNames("buildHull", Object.keys(options), ["mu", "sampleWeight", "maxFacets"]);
  const { mu, sampleWeight, maxFacets = 50_000 } = options;
  if (mu !== undefined) checkValue("mu", { type: "number", exclusiveMinimum: 0 }, mu);
  checkValue("maxFacets", { type: "integer", minimum: 1 }, maxFacets);
  const { rows, cols, data } = toDense(toDataset(x).features);
  if (rows === 0 || cols === 0) throw new MaxMarginError("INVALID_DATA", "There are no points.");
  const weights = toWeights(sampleWeight, rows);
  const kept = [...range(rows)].filter((row) => weights[row] > 0);
  const caps = Float64Array.from(kept, (row) => weights[row] * (mu ?? Infinity));
  if (sum(caps) < 1 - MASS_ROUNDING) {
    throw new MaxMarginError(
      "INFEASIBLE",
      `Option mu is ${mu}, but points that weigh ${sum(weights)} in all need at least 1/${sum(weights)}. Raise mu.`,
    );
  }

  function checkSize(facets: number): void {
    if (facets <= maxFacets) return;
    throw new MaxMarginError(
      "TOO_LARGE",
      `The hull has more than ${maxFacets} facets. Raise maxFacets or mu, or use fewer features.`,
    );
  }

  const points = kept.map((row) => [...data.subarray(row * cols, (row + 1) * cols)]);
  const cloud = { points: normalise(points), caps };
  const { simplex, basis } = spanOf(cloud);
  let boundary: Boundary = { vertices: simplex, facets: [] };
  if (basis.length === 2) boundary = buildPolygon(cloud, cols === 2 ? axes(2) : basis, checkSize);
  else if (basis.length > 0) boundary = buildPolytope(cloud, simplex, checkSize);
  const vertices = boundary.vertices.map(({ support, weights }) => ({
    point: combine(points, support, weights),
    support: support.map((position) => kept[position]),
    weights,
  }));
  return { dimension: basis.length, vertices, facets: boundary.facets };
}

function normalise(points: readonly number[][]): number[][] {
  const moved = points.map((point) => minus(point, points[0]));
  const radius = moved.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0) || 1;
  return moved.map((point) => point.map((value) => value / radius));
}

function axes(count: number): number[][] {
  return Array.from(range(count), (axis) => Array.from(range(count), (k) => Number(k === axis)));
}

/** Vertices that span the hull, and an orthonormal basis of the edges between them. */
function spanOf(cloud: Cloud): { simplex: HullVertex[]; basis: number[][] } {
  const all = [...range(cloud.points.length)];
  const directions = axes(cloud.points[0].length);
  const origin = extremeVertex(cloud, directions[0], all);
  const simplex = [origin];
  const basis: number[][] = [];
  // The directions that are settled: those of the basis, and those in which the hull is flat.
  const settled: number[][] = [];
  while (settled.length < directions.length) {
    const direction = unit(longest(directions.map((axis) => reject(axis, settled))));
    const ends = [direction, direction.map((value) => -value)].map((way) => {
      const vertex = extremeVertex(cloud, way, all);
      return { vertex, height: dot(minus(vertex.point, origin.point), way) };
    });
    const { vertex, height } = ends[Number(ends[1].height > ends[0].height)];
    const edge = minus(vertex.point, origin.point);
    if (height > FLATNESS) {
      simplex.push(vertex);
      basis.push(unit(reject(edge, basis)));
    }
    settled.push(height > FLATNESS ? unit(reject(edge, settled)) : direction);
  }
  return { simplex, basis };
}

function longest(vectors: number[][]): number[] {
  return vectors.reduce((best, vector) => (dot(vector, vector) > dot(best, best) ? vector : best));
}
