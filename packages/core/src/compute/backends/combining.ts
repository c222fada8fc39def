// Evaluates a sum or a product from its parts, each on the backend's own fast path.

import type { FloatArray, Matrix } from "../../base/matrix.ts";
import { type Points, slicePoints } from "../../base/points.ts";
import type { KernelEvaluator, PackedRows } from "../../contracts/backend.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import { COST } from "../costs.ts";
import { joinValues, matrixWithin, type Parts, pointsWithin } from "../kernels/combination.ts";

// So many values of a part are held at a time, which keeps them in the second-level cache.
const VALUES_PER_BATCH = 2 ** 16;
const MIN_COLUMNS_PER_BATCH = 4;

/** One part's evaluator, and the way from the points of a call to its own. */
interface Part {
  readonly evaluator: KernelEvaluator;
  within(points: Points): Points;
}

/** The evaluator of a combination. `open` gives that of a part on its own features. */
export async function combinedEvaluator(
  combination: Parts,
  data: Matrix,
  open: (kernel: Kernel, data: Matrix) => Promise<KernelEvaluator>,
): Promise<KernelEvaluator> {
  const parts: Part[] = [];
  for (const part of combination.parts) {
    const matrix = matrixWithin(part, data);
    parts.push({
      evaluator: await open(part.kernel, matrix),
      within: (points) =>
        points.matrix.data === data.data
          ? { matrix, indices: points.indices }
          : pointsWithin(part, points),
    });
  }
  return {
    cost: parts.reduce((total, { evaluator }) => total + evaluator.cost + COST.pickedValue, 0),
    isRemote: false,
    pack: (rows) => packParts(combination, parts, rows),
    release() {
      for (const { evaluator } of parts) evaluator.release?.();
    },
  };
}

function packParts(combination: Parts, parts: readonly Part[], rows: Points): PackedRows {
  const packed = parts.map(({ evaluator, within }) => evaluator.pack(within(rows)));
  const count = rows.indices.length;
  const batch = Math.max(MIN_COLUMNS_PER_BATCH, Math.floor(VALUES_PER_BATCH / Math.max(1, count)));
  const ofPart: Float64Array[] = [];
  const joined: Float64Array[] = [];

  function roomIn(store: Float64Array[], columns: Points): Float64Array[] {
    while (store.length < columns.indices.length) store.push(new Float64Array(count));
    return store.slice(0, columns.indices.length);
  }

  async function block(columns: Points, out: readonly FloatArray[]): Promise<void> {
    for (let start = 0; start < columns.indices.length; start += batch) {
      const some = slicePoints(columns, start, start + batch);
      const values = roomIn(ofPart, some);
      for (const [k, { within }] of parts.entries()) {
        await packed[k].block(within(some), values);
        for (const [c, own] of values.entries()) joinValues(combination, k, own, out[start + c]);
      }
    }
  }

  async function expandSum(
    columns: Points,
    factors: Float64Array,
    out: Float64Array,
  ): Promise<void> {
    for (const [k, { within }] of parts.entries()) {
      const { weight } = combination.parts[k];
      const weighted = factors.subarray(0, columns.indices.length).map((each) => weight * each);
      await packed[k].expand(within(columns), weighted, out);
    }
  }

  async function expandProduct(
    columns: Points,
    factors: Float64Array,
    out: Float64Array,
  ): Promise<void> {
    for (let start = 0; start < columns.indices.length; start += batch) {
      const some = slicePoints(columns, start, start + batch);
      const values = roomIn(joined, some);
      await block(some, values);
      for (const [c, own] of values.entries()) addScaled(factors[start + c], own, out);
    }
  }

  return {
    block,
    expand: combination.operator === "sum" ? expandSum : expandProduct,
    release() {
      for (const each of packed) each.release();
    },
  };
}

function addScaled(factor: number, values: Float64Array, out: Float64Array): void {
  for (let r = 0; r < values.length; r++) out[r] += factor * values[r];
}
