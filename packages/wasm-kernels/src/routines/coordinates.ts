import type { AddressOf, CoordinateRoutines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";

export function bindCoordinates(wasm: Exports, at: AddressOf): CoordinateRoutines {
  return {
    sweep({ records, entries, columns, weights, constant, epsilon }, order, limit, shouldMove) {
      const places = columns ? at(columns) : 0;
      const { length } = weights;
      wasm.setLinearDual(at(records), at(entries), places, at(weights), length, constant, epsilon);
      const size = entries.BYTES_PER_ELEMENT;
      const kept = wasm.sweep(size, at(order), order.length, limit, Number(shouldMove));
      return { kept, violation: wasm.sweptViolation() };
    },
  };
}
