import type { FloatArray, Group, PolicyView } from "@maxmargin/core";
import type { Dual } from "@maxmargin/core/kit";
import type { ActiveSet } from "./active-set.ts";

/** Shows a policy the active variables. Kernel values are computed only if it asks for them. */
export function viewOf(active: ActiveSet, dual: Dual, groups: readonly Group[]): PolicyView {
  const { ids, rows } = active;
  return {
    ...active.variables,
    ids,
    groups,
    // Each working set costs a round trip, whatever its size.
    cost: rows.isRemote ? Infinity : rows.matrix.cost,
    isSumFixed: dual.groups > 0,
    positionOf: (id) => active.positionOf(id),
    diagonal() {
      const diagonal = rows.matrix.diagonal();
      return Float64Array.from(ids, (id) => diagonal[dual.row[id]] + (dual.ridge?.[id] ?? 0));
    },
    async row(position): Promise<FloatArray> {
      const values = new Float64Array(ids.length);
      await rows.addTo(values, Int32Array.of(dual.row[ids[position]]), Float64Array.of(1));
      values[position] += dual.ridge?.[ids[position]] ?? 0;
      return values;
    },
  };
}
