import type { AddressOf, PanelRoutines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";

export function bindPanels(wasm: Exports, at: AddressOf): PanelRoutines {
  return {
    refresh: ({ values, stride, offsets, stamps }, count, since, query, out) =>
      wasm.refreshPanels(
        values.BYTES_PER_ELEMENT,
        at(values),
        stride,
        at(offsets),
        at(stamps),
        count,
        since,
        at(query.lines),
        at(query.factors),
        query.count,
        query.offset,
        query.gamma,
        at(out),
      ),
    boundMerges: (own, coefficients, values, out) =>
      wasm.boundMerges(own, at(coefficients), at(values), coefficients.length, at(out)),
    smallest: (values) => wasm.smallest(at(values), values.length),
  };
}
