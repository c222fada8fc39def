// The arrays of a decision function, in the forms that take the fewest bytes of a module.

import type { Expansion, Matrix, SparseMatrix } from "@maxmargin/core";
import type { toByFeature } from "@maxmargin/core/internal";
import { call, type Given, rising } from "./source.ts";

type ByFeature = ReturnType<typeof toByFeature>;

function sparseOf(matrix: SparseMatrix, data: Given<Matrix["data"]>): Given<SparseMatrix> {
  return { ...matrix, data, indptr: rising(matrix.indptr) };
}

export function byFeatureOf({ turned, used }: ByFeature): Given<ByFeature> {
  return { turned: sparseOf(turned, turned.data), used: used && rising(used) };
}

export function vectorsOf({ vectors, quantized }: Expansion): Given<Matrix> {
  const data = quantized ? call("dequantize", quantized.vectors) : vectors.data;
  return vectors.layout === "sparse" ? sparseOf(vectors, data) : { ...vectors, data };
}

export function coefficientsOf({ coefficients, quantized }: Expansion): Given<Float64Array> {
  return quantized ? call("dequantize", quantized.coefficients) : coefficients;
}

/** An expansion for code that gets its kernel values elsewhere, and only has to know how many there are. */
export function sumsOf(expansion: Expansion): Given<Expansion> {
  const { rows } = expansion.vectors;
  return withVectors(expansion, { layout: "dense", rows, cols: 0, data: new Float64Array(0) });
}

/** A whole expansion. Only a precomputed kernel, whose vectors have no columns, needs their rows' numbers. */
export function expansionOf(expansion: Expansion): Given<Expansion> {
  const { vectors, sourceRows } = expansion;
  return withVectors(expansion, vectorsOf(expansion), vectors.cols === 0 ? sourceRows : undefined);
}

function withVectors(
  expansion: Expansion,
  vectors: Given<Matrix>,
  sourceRows?: Int32Array,
): Given<Expansion> {
  const { shape, starts, terms, biases, precision } = expansion;
  const coefficients = coefficientsOf(expansion);
  return {
    shape,
    vectors,
    sourceRows,
    starts,
    terms: rising(terms),
    coefficients,
    biases,
    precision,
  };
}
