// Vectors whose positions are trained, with the slopes that move them. With a scale s for each feature,
//
//   squared distance   m(x, z) = sum_f s_f^2 (x_f - z_f)^2        dot product   m(x, z) = x . z
//
// A row is staged as its features, then 1, then its squared length. So one product gives a batch's
// measures, and one with the transposed rows gives the slopes in the positions.

import type { DenseMatrix, FloatArray, Matrix, Points, ScalarKernel } from "@maxmargin/core";
import { COST, room, toDense, type WorkArrays } from "@maxmargin/core/kit";
import { BATCH_ROWS, type Batch, roundUpTo8, type Vectors } from "./batch.ts";
import { Stager, type Units } from "./staging.ts";

// The slope of a kernel with no simple derivative is a difference over this share of the usual measure.
const STEP_SHARE = 0.01;

function arraysFor(vectors: number, features: number) {
  const [width, stride] = [roundUpTo8(vectors), roundUpTo8(features + 2)];
  const floats = (length: number) => room.values("float32", length);
  return {
    rows: floats(BATCH_ROWS * stride),
    squares: floats(BATCH_ROWS * stride),
    factors: floats(stride),
    operand: floats((features + 2) * width),
    slopes: floats(BATCH_ROWS * width),
    pulls: floats(BATCH_ROWS * width),
    ones: floats(width),
    byRow: floats(BATCH_ROWS),
    byFeature: floats(stride),
    products: floats((features + 1) * width),
  };
}

/** What the vectors are compared with, and how. */
export interface Setting {
  readonly kernel: ScalarKernel;
  readonly points: Points;
  readonly units: Units;
}

export class MovingVectors implements Vectors {
  static readonly arrays = arraysFor;

  /** A line of the batch's width for each feature, in that feature's unit. Call `settle` after a change. */
  readonly positions: Float64Array;
  /** The logarithm of each feature's scale. Call `settle` after a change. */
  readonly logScales: Float64Array;
  /** The loss's slopes in the positions and in the logarithms of the scales, as `addSlopes` sums them. */
  readonly slopes: { readonly positions: Float64Array; readonly logScales: Float64Array };
  readonly cost: number;

  readonly #setting: Setting;
  readonly #batch: Batch;
  readonly #arrays: WorkArrays<typeof arraysFor>;
  readonly #features: number;
  readonly #stride: number;
  readonly #isDistance: boolean;
  readonly #units: Float64Array;
  readonly #stager: Stager;

  constructor(setting: Setting, batch: Batch, arrays: WorkArrays<typeof arraysFor>) {
    const { kernel, points, units } = setting;
    const features = points.matrix.cols;
    this.#setting = setting;
    this.#batch = batch;
    this.#arrays = arrays;
    this.#features = features;
    this.#stride = roundUpTo8(features + 2);
    this.#isDistance = kernel.measure !== "dot";
    this.#units = units.units;
    this.#stager = new Stager(points, units, this.#stride);
    this.positions = new Float64Array(features * batch.width);
    this.logScales = new Float64Array(features);
    this.slopes = { positions: this.positions.slice(), logScales: this.logScales.slice() };
    const perValue = kernel.formula ? COST.kernelValue : 2 * COST.pluginFormula;
    this.cost =
      batch.priceOf(this.#stride * batch.width) + perValue * batch.width + COST.scan * features;
    for (const array of [arrays.rows, arrays.factors, arrays.operand]) array.fill(0);
    arrays.ones.fill(1);
  }

  /** Puts the vectors at these rows, which the scales have been applied to. */
  place(vectors: Matrix): void {
    const { data, cols, rows } = toDense(vectors);
    const { centres } = this.#setting.units;
    for (let f = 0; f < Math.min(cols, this.#features); f++) {
      const scale = Math.exp(this.logScales[f]);
      for (let j = 0; j < rows; j++) {
        const position = (data[j * cols + f] / scale - centres[f]) / this.#units[f];
        this.positions[f * this.#batch.width + j] = position;
      }
    }
    this.settle();
  }

  /** The vectors as rows, with the scales applied. */
  toMatrix(): DenseMatrix {
    const { vectors: rows, width } = this.#batch;
    const cols = this.#features;
    const { centres } = this.#setting.units;
    const data = new Float64Array(rows * cols);
    for (let f = 0; f < cols; f++) {
      const scale = Math.exp(this.logScales[f]);
      for (let j = 0; j < rows; j++)
        data[j * cols + f] = scale * (centres[f] + this.#units[f] * this.positions[f * width + j]);
    }
    return { layout: "dense", rows, cols, data };
  }

  /** Brings what the products read in line with the positions and the scales. */
  settle(): void {
    const { operand, factors } = this.#arrays;
    const { width } = this.#batch;
    const { positions } = this;
    const lengths = new Float64Array(width);
    const sign = this.#isDistance ? -2 : 1;
    for (let f = 0; f < this.#features; f++) {
      const factor = (Math.exp(this.logScales[f]) * this.#units[f]) ** 2;
      factors[f] = factor;
      for (let j = 0, at = f * width; j < width; j++, at++) {
        operand[at] = sign * factor * positions[at];
        lengths[j] += factor * positions[at] * positions[at];
      }
    }
    if (!this.#isDistance) return;
    operand.set(lengths, this.#features * width);
    operand.fill(1, (this.#features + 1) * width);
  }

  compare(rows: Int32Array): void {
    this.#stager.stage(rows, this.#arrays.rows);
    this.#measure(rows.length);
  }

  compareOwn(first: number, end: number): void {
    const staged = this.#arrays.rows;
    const { width } = this.#batch;
    for (let j = first, to = 0; j < end; j++, to += this.#stride) {
      for (let f = 0; f < this.#features; f++) staged[to + f] = this.positions[f * width + j];
      staged[to + this.#features] = 1;
    }
    this.#measure(end - first);
  }

  /** Takes the staged rows to kernel values. */
  #measure(count: number): void {
    const { rows, squares, factors, byRow, operand } = this.#arrays;
    const { routines, width, values } = this.#batch;
    const stride = this.#stride;
    if (this.#isDistance) {
      const used = squares.subarray(0, roundUpTo8(count) * stride);
      for (let r = 0; r < count; r++) rows[r * stride + this.#features + 1] = 0;
      routines.multiplyEach(rows, rows, used);
      routines.dotRows(used, factors, stride, byRow);
      for (let r = 0; r < count; r++) rows[r * stride + this.#features + 1] = byRow[r];
    }
    const staged = { values: rows, rows: count, rowStep: stride, columnStep: 1 };
    routines.multiply(staged, operand, width, values);
    const measures = values.subarray(0, count * width);
    if (this.#setting.kernel.formula?.name !== "decay") this.#arrays.slopes.set(measures);
    this.#applyKernel(measures);
  }

  #applyKernel(measures: FloatArray): void {
    const { kernel } = this.#setting;
    if (kernel.formula) {
      this.#batch.routines.applyFormula(kernel.formula, measures);
      return;
    }
    // Rounding can leave a distance just below zero.
    const least = this.#isDistance ? 0 : -Infinity;
    for (let i = 0; i < measures.length; i++)
      measures[i] = kernel.value(Math.max(least, measures[i]));
  }

  /** The kernel's slope at each measure of the last comparison, as some numbers and a factor on them. */
  #kernelSlopes(count: number): [FloatArray, number] {
    const { values, width } = this.#batch;
    const { formula } = this.#setting.kernel;
    if (formula?.name === "decay") return [values, -formula.gamma];
    const slopes = this.#arrays.slopes.subarray(0, count * width);
    let total = 0;
    for (let i = 0; i < slopes.length; i++) total += Math.abs(slopes[i]);
    const step = (STEP_SHARE * total) / slopes.length || 1;
    for (let i = 0; i < slopes.length; i++) slopes[i] += step;
    this.#applyKernel(slopes);
    for (let i = 0; i < slopes.length; i++) slopes[i] -= values[i];
    return [slopes, 1 / step];
  }

  /** Adds the slopes that follow from the batch's misses at the `count` rows last compared, and this share of those in the scales. */
  addSlopes(count: number, scaleShare: number): void {
    const { rows, products, factors } = this.#arrays;
    const { routines, width } = this.#batch;
    const features = this.#features;
    const pulls = this.#arrays.pulls.subarray(0, count * width);
    const [kernelSlopes, kernelFactor] = this.#kernelSlopes(count);
    this.#batch.valueSlopes(count, pulls);
    routines.multiplyEach(pulls, kernelSlopes, pulls);
    const transposed = { values: rows, rows: features + 1, rowStep: 1, columnStep: this.#stride };
    routines.multiply(transposed, pulls, width, products);
    const ofRows = scaleShare > 0 ? this.#pullOnSquares(count) : undefined;
    const { positions, slopes } = this;
    const totals = features * width;
    for (let f = 0; f < features; f++) {
      if (this.#setting.units.spreads[f] === 0) continue;
      const factor = kernelFactor * factors[f] * (this.#isDistance ? 2 : -1);
      let ofVectors = 0;
      for (let j = 0, at = f * width; j < width; j++, at++) {
        const own = this.#isDistance ? products[totals + j] * positions[at] : 0;
        slopes.positions[at] += factor * (own - products[at]);
        ofVectors += positions[at] * (own - 2 * products[at]);
      }
      if (ofRows) slopes.logScales[f] += scaleShare * factor * (ofRows[f] + ofVectors);
    }
  }

  /** For each feature, the sum over the rows of its square times the row's total pull. */
  #pullOnSquares(count: number): FloatArray {
    const { pulls, ones, byRow, squares, byFeature } = this.#arrays;
    const { routines, width } = this.#batch;
    routines.dotRows(pulls.subarray(0, roundUpTo8(count) * width), ones, width, byRow);
    const totals = { values: byRow, rows: 1, rowStep: 0, columnStep: 1 };
    routines.multiply(totals, squares.subarray(0, count * this.#stride), this.#stride, byFeature);
    return byFeature;
  }
}
