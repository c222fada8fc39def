// Sums and products of kernels, each of which sees some of the features.

import {
  type FloatArray,
  type Matrix,
  matrixOfRows,
  type Row,
  rowReader,
} from "../../base/matrix.ts";
import { allPoints, type Points } from "../../base/points.ts";
import type { Kernel, RowKernel } from "../../contracts/kernel.ts";
import type { KernelPart } from "../../contracts/program.ts";
import { kernelValue } from "./pairwise.ts";

/** The parts of a kernel that is a sum or a product. */
export type Parts = NonNullable<RowKernel["combination"]>;

/** The parts of a kernel, if it has any. */
export function partsOf(kernel: Kernel): Parts | undefined {
  return kernel.measure === "rows" ? kernel.combination : undefined;
}

/** A row as a part sees it: its own features alone, numbered from 0. */
function rowWithin({ features }: KernelPart, row: Row): Row {
  if (!features) return row;
  const indices: number[] = [];
  const values: number[] = [];
  let entry = 0;
  let place = 0;
  for (const [first, end] of features) {
    for (; row.indices[entry] < end; entry++) {
      if (row.indices[entry] < first) continue;
      indices.push(place + row.indices[entry] - first);
      values.push(row.values[entry]);
    }
    place += end - first;
  }
  return { indices: new Int32Array(indices), values: new Float64Array(values) };
}

/** Points as a part sees them. */
export function pointsWithin(part: KernelPart, points: Points): Points {
  if (!part.features) return points;
  const readRow = rowReader(points.matrix);
  const rows = Array.from(points.indices, (index) => rowWithin(part, readRow(index)));
  const width = part.features.reduce((total, [first, end]) => total + end - first, 0);
  return allPoints(matrixOfRows(rows, width));
}

/** A matrix as a part sees it. */
export function matrixWithin(part: KernelPart, matrix: Matrix): Matrix {
  return pointsWithin(part, allPoints(matrix)).matrix;
}

/** Joins the values of the part at `position` to those of the parts before it. */
export function joinValues(
  { operator, parts }: Parts,
  position: number,
  values: FloatArray,
  out: FloatArray,
): void {
  const { weight } = parts[position];
  const { length } = values;
  if (position === 0) out.fill(operator === "sum" ? 0 : 1, 0, length);
  if (operator === "sum") for (let i = 0; i < length; i++) out[i] += weight * values[i];
  else for (let i = 0; i < length; i++) out[i] *= weight * values[i];
}

/** The kernel that some parts make. */
export function combinedKernel(combination: Parts): RowKernel {
  const isSum = combination.operator === "sum";
  return {
    measure: "rows",
    combination,
    value: (a, b) =>
      combination.parts
        .map(
          (part) => part.weight * kernelValue(part.kernel, rowWithin(part, a), rowWithin(part, b)),
        )
        .reduce((total, value) => (isSum ? total + value : total * value)),
  };
}
