// The outer loop of the ellipsoidal solver: settle the pairs, then move g, and so on.
//
// If |w| <= 1 is slack, g tends to 0, w to 0/0, and the pairs never settle. So once g would fall far
// enough to slow them, it stays, and prices |w - anchor|² in place of |w|², with the anchor following
// w. That is the proximal point method, which ends at the optimum without the constraint. If w leaves
// the ball on the way, the constraint is tight after all, and g goes on falling.

import type { SolverContext, StopReason } from "@maxmargin/core";
import type { Ending } from "../nearest/separator.ts";
import { BLOCK_ROWS, type Ellipsoid } from "./ellipsoid.ts";
import { WorkingSet } from "./working-set.ts";

// A working set is solved to this share of the gap, or for this many steps.
const INNER_SHARE = 0.1;
const INNER_STEPS = 10 * BLOCK_ROWS;
// Pairs settle quickly while a row's own term in f is at most this many times its margin.
const STIFFNESS = 10;
// Rounds in a row that may fail to raise D or to lower the gap before the fit counts as stalled.
const PATIENCE = 50;

/** How far a state is from the optimum. Both gaps bound the duality gap as a share of `load`. */
interface Standing {
  /** The spread of the most violating pair, over `meanMargin`. */
  readonly pairGap: number;
  /** How far `w` is from its length of 1, or from its anchor. */
  readonly lengthGap: number;
  /** `sum a_i W_ii`. */
  readonly load: number;
  readonly meanMargin: number;
  /** The least `g` at which pairs settle quickly. */
  readonly softG: number;
}

function measure(state: Ellipsoid): Standing {
  const { value, margins, sums, g } = state;
  const { selection } = state.workspace;
  const diagonal = state.matrix.diagonal();
  const spread = Math.max(selection.extreme(state, 1) - selection.extreme(state, -1), 0);
  let [load, mass, ownTerms, drift] = [0, 0, 0, 0];
  for (let i = 0; i < value.length; i++) {
    load += Math.abs(value[i]) * margins[i];
    mass += Math.abs(value[i]);
    ownTerms += value[i] ** 2 * diagonal[i];
    drift = Math.max(drift, Math.abs(sums[i]) / (2 * g));
  }
  if (!(load > 0)) {
    return { pairGap: Math.sign(spread), lengthGap: 0, load, meanMargin: spread, softG: 0 };
  }
  const meanMargin = load / mass;
  const excess = state.length - 1;
  // Falling short of 1 can cost no more than g.
  const shortfall = state.isAnchored
    ? Math.max(drift / meanMargin, Math.sqrt(state.q) / load)
    : Math.min(-excess, g / load);
  const softG = ownTerms / (2 * STIFFNESS * load);
  return {
    pairGap: spread / meanMargin,
    lengthGap: Math.max(excess, shortfall),
    load,
    meanMargin,
    softG,
  };
}

/** Maximises the dual. `maySlacken` says whether the constraint on `w` can be slack. */
export async function ascend(
  state: Ellipsoid,
  context: SolverContext,
  maySlacken: boolean,
): Promise<Ending> {
  const { tolerance, maxIterations = Math.max(2e5, 200 * state.value.length) } = context;
  const set = new WorkingSet(state);
  const counts = { workingSets: 0, rescalings: 0, anchorings: 0 };
  const best = { dual: -Infinity, gap: Infinity, age: 0 };
  let iterations = 0;

  function moveCentre({ softG, load }: Standing): void {
    const wanted = Math.sqrt(state.q) / 2;
    const isWorthTrying = maySlacken && counts.anchorings === 0 && wanted < softG;
    if (state.length < 1 && (state.isAnchored || isWorthTrying)) {
      state.anchorHere(softG);
      counts.anchorings++;
      // D may fall while the anchor travels, so the limit on iterations bounds this instead.
      iterations++;
      best.age = 0;
    } else {
      state.rescale(Math.max(wanted, Math.min(state.g, (tolerance * load) / 2)));
      counts.rescalings++;
    }
  }

  await state.refresh();
  for (;;) {
    const standing = measure(state);
    const { pairGap, lengthGap, meanMargin } = standing;
    const gap = Math.max(pairGap, lengthGap, Number.EPSILON);
    const end = (stop: StopReason): Ending => ({ stop, iterations, gap, counts });
    context.progress({ iterations, gap });
    best.age = state.dual > best.dual || gap < best.gap ? 0 : best.age + 1;
    [best.dual, best.gap] = [Math.max(best.dual, state.dual), Math.min(best.gap, gap)];
    if (gap <= tolerance) return end("converged");
    if (iterations >= maxIterations) return end("max-iterations");
    if (best.age > PATIENCE) return end("stalled");
    if (pairGap <= Math.min(lengthGap, 1)) {
      moveCentre(standing);
      await context.pace(100 * state.value.length);
      continue;
    }
    await set.choose();
    const slack = meanMargin * INNER_SHARE * pairGap;
    const last = Math.min(iterations + INNER_STEPS, maxIterations);
    while (iterations < last && set.step(slack)) {
      iterations++;
      await context.pace(5000 + set.rows.length ** 2);
    }
    set.commit();
    await state.refresh();
    counts.workingSets++;
  }
}
