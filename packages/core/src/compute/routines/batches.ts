import type { Formula } from "../../contracts/kernel.ts";
import type { BatchRoutines } from "../../contracts/routines/batches.ts";

function applyTo({ name, gamma, coef0, degree }: Formula, measure: number): number {
  if (name === "identity") return measure;
  if (name === "decay") return Math.exp(-gamma * Math.max(measure, 0));
  const line = gamma * measure + coef0;
  return name === "tanh" ? Math.tanh(line) : line ** degree;
}

/** The reference for {@link BatchRoutines}, and what a solver uses where a workspace has none. */
export const batchRoutines: BatchRoutines = {
  multiply({ values, rows, rowStep, columnStep }, b, width, out) {
    const inner = b.length / width;
    const sums = new Float64Array(width);
    for (let r = 0; r < rows; r++) {
      sums.fill(0);
      for (let k = 0; k < inner; k++) {
        const factor = values[r * rowStep + k * columnStep];
        for (let c = 0; c < width; c++) sums[c] += factor * b[k * width + c];
      }
      out.set(sums, r * width);
    }
  },

  dotRows(a, b, width, out) {
    const rows = a.length / width;
    for (let k = 0; k < b.length / width; k++) {
      for (let r = 0; r < rows; r++) {
        let total = 0;
        for (let c = 0; c < width; c++) total += a[r * width + c] * b[k * width + c];
        out[k * rows + r] = total;
      }
    }
  },

  multiplyEach(a, b, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
  },

  applyFormula(formula, values) {
    for (let i = 0; i < values.length; i++) values[i] = applyTo(formula, values[i]);
  },
};
