// Decision functions of one row, other than those on panels.

import type { Decide, Expansion, Kernel } from "@maxmargin/core";
import { decideByBlocks, referencePredictor } from "@maxmargin/core/internal";
import { dot } from "@maxmargin/core/kit";

/** Sums an expansion's outputs from what `values` gives: the row's kernel value with each vector. */
export function sumOutputs(expansion: Expansion, values: Decide): Decide {
  return decideByBlocks(expansion, {
    block: ({ matrix }, [out]) => values(matrix, out as Float64Array),
  });
}

/**
 * The kernel values of a row with sparse vectors, from its `products` with them. With the vectors'
 * squared `norms`, the measure is the squared distance.
 */
export function sparseValues(
  products: Decide,
  value: (measure: number) => number,
  norms?: Float64Array,
): Decide {
  return (row, out) => {
    products(row, out);
    const own = dot(row.data, row.data);
    for (let vector = 0; vector < out.length; vector++) {
      const product = out[vector];
      out[vector] = value(norms ? Math.max(0, norms[vector] + own - 2 * product) : product);
    }
  };
}

/** Finishes a product with weights that are codes: each output counts in its own step. */
export function withSteps(products: Decide, steps: Float32Array, biases: Float64Array): Decide {
  return (row, out) => {
    products(row, out);
    for (let output = 0; output < out.length; output++)
      out[output] = biases[output] + steps[output] * out[output];
  };
}

/** Any expansion in any kernel, as the `js` backend computes it. */
export function decideByDefinition(expansion: Expansion, kernel: Kernel): Decide {
  return referencePredictor.compile(expansion, kernel);
}
