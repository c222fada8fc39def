import type { AddressOf, PairRoutines } from "@maxmargin/core/internal";
import type { GainRule } from "@maxmargin/core/kit";
import type { Exports } from "../memory.ts";

const RULES: Record<GainRule, number> = { unclipped: 0, linear: 1, exact: 2 };

export function bindPairs(wasm: Exports, at: AddressOf): PairRoutines {
  return {
    bestPartner({ score, value, lower, upper }, { start, end }, pivot, rule) {
      if (end - start < 2) return { position: -1, gain: 0 };
      const position = wasm.bestPartner(
        pivot.row.BYTES_PER_ELEMENT,
        RULES[rule],
        at(score),
        at(value),
        at(lower),
        at(upper),
        start,
        end,
        pivot.position,
        at(pivot.row),
        at(pivot.diagonal),
      );
      return { position, gain: wasm.partnerGain() };
    },
  };
}
