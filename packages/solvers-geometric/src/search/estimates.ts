import type { Problem } from "@maxmargin/core";
import type { HullPoint } from "../nearest/hull-point.ts";
import { marginOf } from "../nearest/separator.ts";

/** A guess at the leave-one-out error from one fit. */
export type Estimate = "gacv" | "xi-alpha" | "support-vectors";

/** The weight of the rows that an estimate expects to be wrong, for hulls at the given levels. */
export function expectedErrors(
  estimate: Estimate,
  state: HullPoint,
  levels: readonly number[],
  { weights, kernel }: Problem,
): number {
  const { store, scale } = state.gram;
  const unit = marginOf(state, levels);
  // A bound on K_ii - K_ij. Kernels of a distance are taken to be positive.
  const reach = kernel.measure.endsWith("distance") ? scale : 2 * scale;
  let total = 0;
  for (const [h, { score, value, start }] of state.hulls.entries()) {
    for (let k = 0; k < value.length; k++) {
      if (value[k] === 0) continue;
      const weight = weights[store.order[start + k]];
      // In the units of a C-SVC, and for one of the row's copies.
      const alpha = value[k] / unit / weight;
      const slack = Math.max(0, (score[k] + levels[h]) / unit);
      if (estimate === "gacv") {
        total += weight * (slack + (slack > 2 ? 2 : 1) * alpha * store.diagonal[start + k]);
      } else if (estimate === "support-vectors" || 2 * alpha * reach + slack >= 1) {
        total += weight;
      }
    }
  }
  return total;
}
