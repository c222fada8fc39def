// The default block policy: the most violating variables in each direction, as in Joachims (1999),
// "Making large-scale SVM learning practical", joined by part of the last working set. Keeping
// that part stops the zigzag between two sets, after Serafini and Zanni (2005), "On the working set
// selection in gradient projection-based decomposition techniques for support vector machines".

import { definePolicy, type PolicyView, sliceVariables } from "@maxmargin/core";

/** The options of the policy `violators`. */
export interface ViolatorsOptions {
  /** The size of a working set. By default it grows with the square root of the variables in play. */
  size?: number;
}

const SIZE_PER_ROOT = 4;
const MIN_SIZE = 32;
const NEW_SHARE = 0.5;

/** Picks the most violating variables, and keeps the free ones of the last working set. */
export const violators = definePolicy<ViolatorsOptions>({
  name: "violators",
  description: "The most violating variables, joined by the free ones of the last working set.",
  capabilities: { picks: "block" },
  options: {
    size: {
      description: "The size of a working set. By default it grows with the problem.",
      type: "integer",
      minimum: 8,
    },
  },

  start({ variables, capacity, workspace }, options) {
    const found = workspace.int32(capacity);
    const chosenInRound = new Int32Array(variables);
    let round = 0;
    let previousIds: number[] = [];

    function sizeFor(view: PolicyView): number {
      const natural = Math.ceil((SIZE_PER_ROOT * Math.sqrt(view.ids.length)) / MIN_SIZE) * MIN_SIZE;
      return Math.min(capacity, options.size ?? natural);
    }

    return {
      select(view) {
        const { ids, value, lower, upper } = view;
        const size = sizeFor(view);
        const chosen: number[] = [];
        round++;

        function choose(position: number): void {
          if (chosen.length === size || chosenInRound[ids[position]] === round) return;
          chosenInRound[ids[position]] = round;
          chosen.push(position);
        }

        const share = Math.max(1, Math.floor((size * NEW_SHARE) / (2 * view.groups.length)));
        for (const { start, end, highest, lowest } of view.groups) {
          const group = sliceVariables(view, start, end);
          for (const direction of [1, -1] as const) {
            const limit = view.isSumFixed ? (direction > 0 ? lowest : highest) : 0;
            const count = workspace.selection.top(
              group,
              direction,
              limit,
              found.subarray(0, share),
            );
            for (let k = 0; k < count; k++) choose(start + found[k]);
          }
        }

        const previous = previousIds.map((id) => view.positionOf(id)).filter((at) => at >= 0);
        for (const at of previous) {
          if (value[at] > lower[at] && value[at] < upper[at]) choose(at);
        }
        for (const at of previous) choose(at);
        previousIds = chosen.map((position) => ids[position]);
        return chosen;
      },
    };
  },
});
