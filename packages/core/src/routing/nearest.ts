// Yianilos (1993), "Data structures and algorithms for nearest neighbor search in general metric spaces".

import type { NeighbourTree } from "./routed.ts";

/** The `count` nodes nearest to a query, the nearest first. Ties go to the lowest row. */
export function nearestNodes(
  { rows, radii }: NeighbourTree,
  distanceTo: (row: number) => number,
  count: number,
): number[] {
  const nodes: number[] = [];
  const distances: number[] = [];
  let reach = Infinity;

  function keep(node: number, distance: number): void {
    let at = Math.min(nodes.length, count);
    for (; at > 0 && (distances[at - 1] - distance || rows[nodes[at - 1]] - rows[node]) > 0; at--) {
      nodes[at] = nodes[at - 1];
      distances[at] = distances[at - 1];
    }
    nodes[at] = node;
    distances[at] = distance;
    reach = distances[count - 1] ?? Infinity;
  }

  function visit(start: number, end: number): void {
    if (start >= end) return;
    const distance = distanceTo(rows[start]);
    if (!(distance > reach)) keep(start, distance);
    const middle = (start + 1 + end) >> 1;
    const beyond = distance - radii[start];
    if (beyond < 0) visit(start + 1, middle);
    else visit(middle, end);
    if (Math.abs(beyond) > reach) return;
    if (beyond < 0) visit(middle, end);
    else visit(start + 1, middle);
  }

  visit(0, rows.length);
  return nodes.slice(0, count);
}
