import type { Formula } from "../../contracts/kernel.ts";
import type { Workspace } from "../../contracts/workspace.ts";
import { ensureClose } from "../check.ts";
import { randomValues } from "../samples.ts";
import type { RoutineCheck } from "./routine-check.ts";

const FLOAT32_ERROR = 1e-5;

function floats(workspace: Workspace, length: number, seed: number): Float32Array | Float64Array {
  const values = workspace.kernelValues("float32", length);
  values.set(randomValues(length, seed));
  return values;
}

function sumOver(count: number, term: (k: number) => number): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += term(k);
  return total;
}

/** These routines are optional, so a workspace without them passes. */
export const BATCH_CHECKS: RoutineCheck[] = [
  {
    name: "products of batches follow the definition, for a matrix and for its transpose",
    run(workspace) {
      const { batches } = workspace;
      if (!batches) return;
      for (const [rows, inner, width] of [
        [1, 1, 8],
        [7, 13, 24],
        [12, 5, 16],
      ]) {
        const [values, b] = [
          floats(workspace, rows * inner, 1),
          floats(workspace, inner * width, 2),
        ];
        for (const [rowStep, columnStep] of [
          [inner, 1],
          [1, rows],
        ]) {
          const out = floats(workspace, (rows + 1) * width, 3);
          const expected = Float64Array.from(out, (old, i) => {
            const [r, c] = [Math.floor(i / width), i % width];
            if (r === rows) return old;
            return sumOver(inner, (k) => values[r * rowStep + k * columnStep] * b[k * width + c]);
          });
          batches.multiply({ values, rows, rowStep, columnStep }, b, width, out);
          ensureClose("a product", out, expected, FLOAT32_ERROR);
        }
        const [a, dots] = [floats(workspace, 8 * width, 4), floats(workspace, 8 * inner, 5)];
        batches.dotRows(a, b, width, dots);
        const expected = Float64Array.from(dots, (_, i) =>
          sumOver(width, (c) => a[(i % 8) * width + c] * b[Math.floor(i / 8) * width + c]),
        );
        ensureClose("dot products", dots, expected, FLOAT32_ERROR);
      }
    },
  },
  {
    name: "a batch's values are multiplied, and taken through each formula, one by one",
    run(workspace) {
      const { batches } = workspace;
      if (!batches) return;
      const [a, b, out] = [1, 2, 3].map((seed) => floats(workspace, 24, seed));
      batches.multiplyEach(a, b, out);
      ensureClose(
        "products",
        out,
        a.map((value, i) => value * b[i]),
        FLOAT32_ERROR,
      );
      const formulas: [Formula["name"], (measure: number) => number][] = [
        ["identity", (m) => m],
        ["power", (m) => (0.7 * m + 0.2) ** 3],
        ["decay", (m) => Math.exp(-0.7 * Math.max(m, 0))],
        ["tanh", (m) => Math.tanh(0.7 * m + 0.2)],
      ];
      for (const [name, definition] of formulas) {
        out.set(a);
        batches.applyFormula({ name, gamma: 0.7, coef0: 0.2, degree: 3 }, out);
        ensureClose(name, out, a.map(definition), FLOAT32_ERROR);
      }
    },
  },
];
