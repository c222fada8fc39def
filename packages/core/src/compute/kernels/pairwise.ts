import { MaxMarginError } from "../../base/errors.ts";
import { type Row, rowReader, valueAt } from "../../base/matrix.ts";
import type { Points } from "../../base/points.ts";
import type { Kernel, RowKernel, ScalarKernel } from "../../contracts/kernel.ts";
import type { ProgramMeasure } from "../../contracts/program.ts";

/** Adds up `term` over every feature that at least one of the rows stores. */
export function sumOverFeatures(a: Row, b: Row, term: (x: number, z: number) => number): number {
  let total = 0;
  if (a.indices === b.indices) {
    for (let k = 0; k < a.values.length; k++) total += term(a.values[k], b.values[k]);
    return total;
  }
  let i = 0;
  let j = 0;
  while (i < a.indices.length || j < b.indices.length) {
    const left = i < a.indices.length ? a.indices[i] : Infinity;
    const right = j < b.indices.length ? b.indices[j] : Infinity;
    total += term(left <= right ? a.values[i++] : 0, right <= left ? b.values[j++] : 0);
  }
  return total;
}

/** Refuses a negative feature, for a measure of counts, and passes any other on. */
export function checkCount(value: number): number {
  if (value >= 0) return value;
  throw new MaxMarginError(
    "INVALID_DATA",
    `This kernel needs features of at least 0, but met ${value}. Pass counts or shares.`,
  );
}

/** What one feature of two rows adds to each measure. */
export const TERMS: Record<ProgramMeasure, (x: number, z: number) => number> = {
  dot: (x, z) => x * z,
  "squared-distance": (x, z) => (x - z) * (x - z),
  "manhattan-distance": (x, z) => Math.abs(x - z),
  "chi-squared-distance": (x, z) => (checkCount(Math.min(x, z)) ? (x - z) ** 2 / (x + z) : x + z),
  intersection: (x, z) => checkCount(Math.min(x, z)),
};

/** One kernel value in float64, by the definition. Backends are tested against this. */
export function kernelValue(kernel: ScalarKernel | RowKernel, a: Row, b: Row): number {
  if (kernel.measure === "rows") return kernel.value(a, b);
  return kernel.value(sumOverFeatures(a, b, TERMS[kernel.measure]));
}

/** The kernel value of each point with itself. */
export function kernelDiagonal(kernel: Kernel, { matrix, indices }: Points): Float64Array {
  if (kernel.measure === "squared-distance" || kernel.measure === "manhattan-distance") {
    return new Float64Array(indices.length).fill(kernel.value(0));
  }
  const readRow = rowReader(matrix);
  return Float64Array.from(indices, (index) => {
    const row = readRow(index);
    return kernel.measure === "precomputed" ? valueAt(row, index) : kernelValue(kernel, row, row);
  });
}
