import { fillCaps } from "./fill.ts";

/** A vertex of a reduced hull: a weighted mean of some of the points. */
export interface HullVertex {
  /** Its coordinates. */
  readonly point: number[];
  /** The positions of the points that it is made of. */
  readonly support: number[];
  /** Their weights, which sum to 1. */
  readonly weights: number[];
}

/** A facet of a hull: an edge in the plane, a triangle in space, and so on. */
export interface HullFacet {
  /** The positions of its vertices. */
  readonly vertices: number[];
  /** For each of its vertices, the position of the facet that shares all the others. */
  readonly neighbours: number[];
  /** The outward unit normal. */
  readonly normal: number[];
}

/** The vertices and the facets of a hull. */
export interface Boundary {
  /** The vertices. In a plane they go round the hull in order. */
  readonly vertices: HullVertex[];
  /** The facets. A face with more than `dimension` vertices is cut into several. */
  readonly facets: HullFacet[];
}

/** Points with caps on their weights, moved and scaled to lie in the unit ball. */
export interface Cloud {
  readonly points: readonly number[][];
  readonly caps: Float64Array;
}

/** Distances in a cloud that are below this are taken for zero. */
export const FLATNESS = 1e-10;

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

export function minus(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, k) => value - b[k]);
}

/** The sum of the vectors at some positions, each times its weight. */
export function combine(
  vectors: readonly number[][],
  positions: readonly number[],
  weights: readonly number[],
): number[] {
  return vectors[0].map((_, k) =>
    dot(
      weights,
      positions.map((position) => vectors[position][k]),
    ),
  );
}

/** The part of a vector at right angles to an orthonormal basis. */
export function reject(vector: readonly number[], basis: readonly number[][]): number[] {
  const rest = [...vector];
  // A second pass takes out what rounding left of the first.
  for (const axis of [...basis, ...basis]) {
    const along = dot(rest, axis);
    for (let k = 0; k < rest.length; k++) rest[k] -= along * axis[k];
  }
  return rest;
}

export function unit(vector: readonly number[]): number[] {
  const length = Math.sqrt(dot(vector, vector));
  return vector.map((value) => value / length);
}

/** The vertex furthest in a unit direction, made of points from `pool`. */
export function extremeVertex(
  { points, caps }: Cloud,
  direction: readonly number[],
  pool: readonly number[],
): HullVertex {
  const ranked = pool
    .map((position) => ({ position, height: dot(points[position], direction) }))
    .sort((a, b) => b.height - a.height);
  const positions = (): number[] => ranked.map(({ position }) => position);
  const cut = ranked[fillCaps(positions(), caps).length - 1].height;
  // Points that tie at the cut span a face. Ordering them by their coordinates picks a corner of it.
  const first = ranked.findIndex(({ height }) => height <= cut + FLATNESS);
  const end = ranked.findLastIndex(({ height }) => height >= cut - FLATNESS) + 1;
  const order = positions();
  const tied = order.slice(first, end).sort((a, b) => {
    return minus(points[b], points[a]).find((difference) => difference !== 0) ?? 0;
  });
  const filled = order.slice(0, first).concat(tied);
  const weights = fillCaps(filled, caps);
  const support = filled.slice(0, weights.length);
  return { point: combine(points, support, weights), support, weights };
}
