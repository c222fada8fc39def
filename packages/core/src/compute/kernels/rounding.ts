// Sums of kernel values by the definition, beside the same sums as float32 arithmetic gives them.

import {
  columnOf,
  type Matrix,
  type Row,
  rowReader,
  rowStart,
  valueAt,
} from "../../base/matrix.ts";
import type { Points } from "../../base/points.ts";
import { dot, sum } from "../../base/statistics.ts";
import { isScalarKernel, type Kernel, type ScalarKernel } from "../../contracts/kernel.ts";
import type { ProgramMeasure } from "../../contracts/program.ts";
import { measuredOf } from "./measured.ts";
import { kernelValue, TERMS } from "./pairwise.ts";
import { programFunction } from "./program.ts";

const { fround } = Math;
// A row is written out with its zeros if it is narrow, or that takes less memory than the vectors.
const NARROW_WIDTH = 512;
// A share of a kernel value that no tolerance can notice.
const NEGLIGIBLE = 1e-13;

/** A row at which the sums are taken. */
interface Place extends Row {
  /** Its values with their zeros. */
  readonly dense: Float64Array | undefined;
  /** Its measure with a row of zeros. */
  readonly size: number;
  readonly squaredNorm: number;
  /** Whether the part of `size` that a vector leaves uncovered can be found by subtraction. */
  readonly maySubtract: boolean;
}

/** The sums of an expansion at a few rows, to which its terms are added a part at a time. */
export class ExactSums {
  /** The sum at each row, in float64. */
  readonly exact: Float64Array;
  /** The sum of the squares of its terms. */
  readonly squares: Float64Array;
  /** The sum at each row, if asked for, with kernel values as a float32 predictor may form them. */
  readonly rounded: Float64Array;
  /** The three above, one after another. */
  readonly all: Float64Array;

  readonly #kernel: Kernel;
  readonly #vectors: Matrix;
  readonly #readVector: (index: number) => Row;
  readonly #places: readonly Place[];
  /** The kernel's measure, and its value in float32 for that and the squared norms. */
  readonly #rough:
    | { measure: ProgramMeasure; value(m: number, xx: number, zz: number): number }
    | undefined;

  /** The terms' vectors will be rows of `vectors`. */
  constructor(kernel: Kernel, vectors: Matrix, { matrix, indices }: Points, isRounding: boolean) {
    const width = Math.max(vectors.cols, matrix.cols);
    const isScalar = isScalarKernel(kernel);
    const isDense =
      isScalar && width <= Math.max(NARROW_WIDTH, vectors.data.length / indices.length);
    const readRow = rowReader(matrix);
    const measured = measuredOf(kernel);
    const program = measured?.formula ? undefined : measured?.program;
    this.#rough = measured && {
      measure: measured.measure,
      value: program ? programFunction(program.steps, fround) : (m) => fround(measured.value(m)),
    };
    this.#kernel = kernel;
    this.#vectors = vectors;
    this.#readVector = rowReader(vectors);
    this.#places = Array.from(indices, (index) => {
      const row = readRow(index);
      const dense = isDense ? new Float64Array(width) : undefined;
      for (let k = 0; dense && k < row.values.length; k++) dense[row.indices[k]] = row.values[k];
      const size = measured ? sizeOf(measured.measure, matrix, index) : 0;
      const squaredNorm = dot(row.values, row.values);
      const maySubtract = isScalar && isFlat(kernel, Number.EPSILON * size);
      return { indices: row.indices, values: row.values, dense, size, squaredNorm, maySubtract };
    });
    const { length } = indices;
    this.all = new Float64Array((measured && isRounding ? 3 : 2) * length);
    this.exact = this.all.subarray(0, length);
    this.squares = this.all.subarray(length, 2 * length);
    this.rounded = this.all.subarray(2 * length);
  }

  /** Adds the terms of some vectors, which are given by their rows. */
  add(indices: Int32Array, coefficients: Float64Array): void {
    const values = new Float64Array(indices.length);
    for (const [k, place] of this.#places.entries()) {
      this.#findValues(indices, place, values);
      for (let t = 0; t < values.length; t++) values[t] *= coefficients[t];
      this.exact[k] += sum(values);
      this.squares[k] += dot(values, values);
      if (this.rounded.length === 0) continue;
      for (let t = 0; t < values.length; t++) values[t] = this.#roundedValue(indices[t], place);
      this.rounded[k] += dot(values, coefficients);
    }
  }

  #findValues(indices: Int32Array, place: Place, out: Float64Array): void {
    const kernel = this.#kernel;
    const matrix = this.#vectors;
    const { data } = matrix;
    const { dense, size, maySubtract } = place;
    const isSquared = kernel.measure === "squared-distance";
    const isDot = kernel.measure === "dot";
    for (let t = 0; t < indices.length; t++) {
      const start = rowStart(matrix, indices[t]);
      const end = rowStart(matrix, indices[t] + 1);
      const isFull = end - start === dense?.length;
      if (kernel.measure === "precomputed") {
        out[t] = valueAt(place, indices[t]);
      } else if (kernel.measure === "rows" || !dense || !(isFull || maySubtract)) {
        out[t] = kernelValue(kernel, this.#readVector(indices[t]), place);
      } else {
        let total = 0;
        let covered = 0;
        for (let entry = start; entry < end; entry++) {
          const x = data[entry];
          const z = dense[isFull ? entry - start : columnOf(matrix, entry, start)];
          total += isSquared ? (x - z) * (x - z) : isDot ? x * z : Math.abs(x - z);
          covered += isSquared ? z * z : Math.abs(z);
        }
        out[t] = kernel.value(isFull || isDot ? total : total + Math.max(0, size - covered));
      }
    }
  }

  /** A measure starts from the sizes of both rows, and gains a term for each feature that they share. */
  #roundedValue(index: number, place: Place): number {
    if (!this.#rough) return Number.NaN;
    const { measure, value } = this.#rough;
    const matrix = this.#vectors;
    const isProduct = measure === "dot" || measure === "squared-distance";
    const factor = measure === "dot" ? 1 : -2;
    const termOf = TERMS[measure];
    const { dense } = place;
    const start = rowStart(matrix, index);
    const end = rowStart(matrix, index + 1);
    let total = fround(fround(sizeOf(measure, matrix, index)) + fround(place.size));
    let squaredNorm = 0;
    for (let entry = start; entry < end; entry++) {
      const column = columnOf(matrix, entry, start);
      const x = fround(matrix.data[entry]);
      const z = fround(dense ? dense[column] : valueAt(place, column));
      squaredNorm += x * x;
      if (z === 0) continue;
      const term = isProduct ? factor * x * z : termOf(x, z) - termOf(x, 0) - termOf(0, z);
      total = fround(total + fround(term));
    }
    return value(measure === "dot" ? total : Math.max(total, 0), squaredNorm, place.squaredNorm);
  }
}

/** Whether an error of this size in a measure leaves the kernel's value as good as unchanged. */
function isFlat(kernel: ScalarKernel, error: number): boolean {
  return Math.abs(kernel.value(error) - kernel.value(0)) <= NEGLIGIBLE * Math.abs(kernel.value(0));
}

/** The measure of a row with a row of zeros. */
function sizeOf(measure: ProgramMeasure, matrix: Matrix, row: number): number {
  if (measure === "dot" || measure === "intersection") return 0;
  const end = rowStart(matrix, row + 1);
  let total = 0;
  for (let entry = rowStart(matrix, row); entry < end; entry++) {
    const size = Math.abs(matrix.data[entry]);
    total += measure === "squared-distance" ? size * size : size;
  }
  return total;
}
