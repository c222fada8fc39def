// The default block policy: the most violating variables in each direction, as in Joachims (1999),
// "Making large-scale SVM learning practical", joined by part of the last working set. Keeping
// that part stops the zigzag between two sets, after Serafini and Zanni (2005), "On the working set
// selection in gradient projection-based decomposition techniques for support vector machines".

import { definePolicy, type PolicyView } from "@maxmargin/core";
import { largestGap, range, sliceVariables } from "@maxmargin/core/kit";

/** The options of the policy `violators`. */
export interface ViolatorsOptions {
  /** The size of a working set. By default it grows with the problem, and when progress is slow. */
  size?: number;
}

const SIZE_PER_ROOT = 6;
const DIRECTIONS = [1, -1] as const;
const MIN_SIZE = 32;
const NEW_SHARE = 0.5;
// The working set grows each time that it could have covered the active variables and has not
// halved the gap. The free variables then need each other, and must be solved together.
const GROWTH = 1.5;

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
    const chosen = new Int32Array(capacity);
    const previous = new Int32Array(capacity);
    let count = 0;
    let leastSize = 0;
    let markedGap = Infinity;
    let sweeps = 0;

    function sizeFor(view: PolicyView): number {
      const { length } = view.ids;
      if (view.cost === Infinity) return Math.min(capacity, options.size ?? capacity);
      const natural = Math.max(leastSize, SIZE_PER_ROOT * Math.sqrt(length));
      const size = Math.min(capacity, options.size ?? Math.ceil(natural / MIN_SIZE) * MIN_SIZE);
      const gap = largestGap(view.groups, view.isSumFixed);
      sweeps += size / length;
      if (sweeps >= 1) leastSize = GROWTH * size;
      if (sweeps >= 1 || !(gap > markedGap / 2 && gap < 2 * markedGap)) {
        markedGap = gap;
        sweeps = 0;
      }
      return size;
    }

    return {
      select(view) {
        const { ids, value, lower, upper } = view;
        const size = sizeFor(view);
        const previousCount = count;
        count = 0;
        round++;
        // One working set of all active variables needs no updates of the rest.
        if (ids.length <= Math.min(capacity, options.size ?? capacity)) return range(ids.length);

        function choose(position: number): void {
          if (count === size || chosenInRound[ids[position]] === round) return;
          chosenInRound[ids[position]] = round;
          chosen[count++] = position;
        }

        const share = Math.max(1, Math.floor((size * NEW_SHARE) / (2 * view.groups.length)));
        const best = found.subarray(0, share);
        for (const { start, end, highest, lowest } of view.groups) {
          const group = sliceVariables(view, start, end);
          for (const direction of DIRECTIONS) {
            const limit = view.isSumFixed ? (direction > 0 ? lowest : highest) : 0;
            const taken = workspace.selection.top(group, direction, limit, best);
            for (let k = 0; k < taken; k++) choose(start + found[k]);
          }
        }

        for (let k = 0; k < previousCount; k++) {
          const at = view.positionOf(previous[k]);
          previous[k] = at;
          if (at >= 0 && value[at] > lower[at] && value[at] < upper[at]) choose(at);
        }
        for (let k = 0; k < previousCount; k++) if (previous[k] >= 0) choose(previous[k]);
        for (let k = 0; k < count; k++) previous[k] = ids[chosen[k]];
        return chosen.subarray(0, count);
      },
    };
  },
});
