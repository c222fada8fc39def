// Predicts with a sum or a product of kernels.

import type { Kernel, Matrix } from "@maxmargin/core";
import {
  decideByBlocks,
  joinValues,
  matrixWithin,
  measuredOf,
  packReference,
  partsOf,
  pointsWithin,
} from "@maxmargin/core/internal";
import { allPoints } from "@maxmargin/core/kit";
import type { Engine } from "./engine.ts";
import { compileOn } from "./expansion.ts";
import { cancels, chooseLayout, estimateNonZeros } from "./layout.ts";
import { type BlockSource, packVectors } from "./vectors.ts";

/** Like `compileOn`, and a sum or a product runs in SIMD too. */
export const compileWithParts: typeof compileOn = (engineFor, expansion, kernel) => {
  if (!partsOf(kernel)) return compileOn(engineFor, expansion, kernel);
  const { vectors } = expansion;
  return decideByBlocks(expansion, packParts(engineFor(vectors.data.byteLength), kernel, vectors));
};

/** Lays out vectors for any kernel in float64. Each part of a sum or a product takes its own fastest path. */
function packParts(engine: Engine, kernel: Kernel, vectors: Matrix): BlockSource {
  const combination = partsOf(kernel);
  if (!combination) {
    const measured = measuredOf(kernel);
    const layout =
      measured && chooseLayout(measured.measure, vectors, "float64", estimateNonZeros(vectors));
    return layout && !cancels(measured, layout, vectors)
      ? packVectors(engine, measured, vectors, layout)
      : packReference(kernel, allPoints(vectors));
  }
  const { parts } = combination;
  const packed = parts.map((part) => packParts(engine, part.kernel, matrixWithin(part, vectors)));
  const values = new Float64Array(vectors.rows);
  return {
    // Predictors ask for one query at a time.
    block(query, [out]) {
      parts.forEach((part, k) => {
        packed[k].block(pointsWithin(part, query), [values]);
        joinValues(combination, k, values, out);
      });
    },
  };
}
