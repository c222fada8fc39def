import type { AddressOf, SelectionRoutines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";

export function bindSelection(wasm: Exports, at: AddressOf): SelectionRoutines {
  return {
    extreme({ score, value, lower, upper }, direction) {
      const bound = at(direction > 0 ? upper : lower);
      return wasm.extreme(at(score), at(value), bound, score.length, direction);
    },
    top({ score, value, lower, upper }, direction, limit, out) {
      const bound = at(direction > 0 ? upper : lower);
      const { length } = score;
      return wasm.top(at(score), at(value), bound, length, direction, limit, at(out), out.length);
    },
  };
}
