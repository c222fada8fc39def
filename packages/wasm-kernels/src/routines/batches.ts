import type { AddressOf } from "@maxmargin/core/internal";
import { type BatchRoutines, COST } from "@maxmargin/core/kit";
import { SHAPES } from "../kernels/formula.ts";
import type { Exports } from "../memory.ts";
import type { Run } from "./run.ts";

// As in the assembly.
const ROWS_PER_ITEM = 4;

export function bindBatches(wasm: Exports, at: AddressOf, run: Run): BatchRoutines {
  return {
    multiply({ values, rows, rowStep, columnStep }, b, width, out) {
      const args = [at(values), rows, rowStep, columnStep, at(b), b.length / width, width, at(out)];
      run("multiply", args, Math.ceil(rows / ROWS_PER_ITEM), rows * b.length * COST.batchProduct);
    },
    dotRows(a, b, width, out) {
      const rows = a.length / width;
      const args = [at(a), rows, at(b), b.length / width, width, at(out)];
      run("dotRows", args, rows / ROWS_PER_ITEM, rows * b.length * COST.batchProduct);
    },
    multiplyEach: (a, b, out) => wasm.multiplyEach(at(a), at(b), at(out), out.length),
    applyFormula: ({ name, gamma, coef0, degree }, values) =>
      wasm.applyToBatch(SHAPES.indexOf(name), gamma, coef0, degree, at(values), values.length),
  };
}
