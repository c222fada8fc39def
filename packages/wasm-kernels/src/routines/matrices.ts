import type { AddressOf, MatrixRoutines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";

export function bindMatrices(wasm: Exports, at: AddressOf): MatrixRoutines {
  return {
    solveLower: (factor, x) => wasm.solveLower(at(factor), at(x), x.length),
    solveUpper: (factor, x) => wasm.solveUpper(at(factor), at(x), x.length),
    removeRow: (factor, size, row, scratch) => wasm.removeRow(at(factor), size, row, at(scratch)),
    multiplySymmetric: (matrix, x, out) =>
      wasm.multiplySymmetric(at(matrix), at(x), at(out), x.length),
    addGram: (columns, count, weights, out) =>
      wasm.addGram(at(columns), count, at(weights), weights.length, at(out)),
  };
}
