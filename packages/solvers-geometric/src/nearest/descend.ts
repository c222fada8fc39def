// The loop of reduced-hull: measure the gap by one of four rules, and take one of four steps.
//
// The rules bound:
// - nearest-relative: how far a hull's vertex reaches past its point, over the squared distance
//   between the points. The distance is then right to within twice the tolerance.
// - nearest-absolute: the same, over the distance.
// - kkt-relative: the most violating pair of a class, in units of the margin, as in C-SVC.
// - kkt-absolute: the same without a unit, which is loose when the margin is narrow.

import type { SolverContext, StopReason } from "@maxmargin/core";
import { COST } from "@maxmargin/core/kit";
import type { HullPoint } from "./hull-point.ts";
import { type Ending, marginOf } from "./separator.ts";
import type { Vertex, Vertices } from "./vertex.ts";

/** How to move, and when to stop. */
export interface Descent {
  /**
   * `vertex` moves one hull towards its vertex (Schlesinger-Kozinec), `mdm` moves weight between
   * two points, `accelerated` does one and then the other, and `gilbert` moves both hulls at once.
   */
  step: "accelerated" | "vertex" | "mdm" | "gilbert";
  /** Whether the tolerance bounds the hulls' distance or each row's optimality, and in what unit. */
  stop: "nearest-relative" | "nearest-absolute" | "kkt-relative" | "kkt-absolute";
}

/** What bounds a descent. */
export interface Limits extends Pick<SolverContext, "tolerance" | "pace"> {
  readonly maxIterations: number;
  /** The squared distance at which to give up, because the hulls meet. */
  readonly contact: number;
  readonly progress?: SolverContext["progress"];
}

/** The spread of the most violating pair, in units of the margin if `isRelative`. */
export function kktGap(state: HullPoint, isRelative: boolean): number {
  const { selection } = state.gram.store.workspace;
  let violation = state.gram.noise;
  const levels = state.hulls.map((hull) => {
    const [highest, lowest] = [selection.extreme(hull, 1), selection.extreme(hull, -1)];
    violation = Math.max(violation, highest - lowest);
    return Number.isFinite(highest) ? -(highest + lowest) / 2 : -lowest;
  });
  return isRelative ? violation / marginOf(state, levels) : violation;
}

/** Brings the state's points together. */
export async function descend(
  state: HullPoint,
  vertices: Vertices,
  { step, stop: rule }: Descent,
  limits: Limits,
): Promise<Ending> {
  const { gram } = state;
  const { tolerance } = limits;
  const isKkt = rule.startsWith("kkt");
  const isRelative = rule.endsWith("relative");
  const counts = { vertexSteps: 0, pairSteps: 0 };
  const pace = (): Promise<void> | undefined =>
    limits.pace(COST.step + COST.scan * gram.store.size);

  async function transfer(hull = state.worstHull()): Promise<boolean> {
    const hasMoved = (await state.transfer(hull)) !== "stalled";
    if (hasMoved) counts.pairSteps++;
    return hasMoved;
  }

  async function improve(found: Vertex[], widest: Vertex | undefined, W: number): Promise<boolean> {
    // Steps to a vertex never clear a weight, so only pairs can meet the KKT conditions.
    const enough = Math.max(isKkt ? tolerance * W : 0, gram.noise);
    if (step === "mdm" || !widest || widest.gap <= enough) return transfer();
    await vertices.approach(step === "gilbert" ? found : [widest]);
    counts.vertexSteps++;
    if (step === "accelerated") await transfer(widest.hull);
    return true;
  }

  /** Clears the crumbs of weight that steps to vertices leave, which would be support vectors. */
  async function tidy(): Promise<void> {
    for (const hull of state.hulls) {
      for (let left = hull.value.length; left > 0; left--) {
        if ((await state.transfer(hull)) !== "clipped") break;
        await pace();
      }
    }
  }

  let iterations = 0;
  let checkedAt = 0;
  let isTidy = step === "mdm";
  let gap: number | null = null;
  let stop: StopReason | undefined;
  while (!stop) {
    const W = state.squaredLength();
    if (W <= limits.contact) {
      return { stop: gram.ridge ? "stalled" : "not-separable", iterations, gap: null, counts };
    }
    const found = isKkt && step === "mdm" ? [] : vertices.find();
    const widest = found.toSorted((a, b) => b.gap - a.gap).at(0);
    gap = isKkt
      ? kktGap(state, isRelative)
      : Math.max(widest?.gap ?? 0, gram.noise) / (isRelative ? W : Math.sqrt(W));
    limits.progress?.({ iterations, gap });
    if (gap <= tolerance && checkedAt < iterations) {
      if (!isTidy) await tidy();
      await state.refresh();
      isTidy = true;
      checkedAt = iterations;
    } else if (gap <= tolerance) {
      stop = "converged";
    } else if (iterations >= limits.maxIterations) {
      stop = "max-iterations";
    } else if (await improve(found, widest, W)) {
      iterations++;
      await pace();
    } else {
      stop = "stalled";
    }
  }
  return { stop, iterations, gap, counts };
}
