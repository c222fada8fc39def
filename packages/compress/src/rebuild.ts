import type { Expansion, ModelData } from "@maxmargin/core";
import { dequantize, encodeModel } from "@maxmargin/core/internal";
import { float32Error, isFloat32Enough, norm, rowsOf, type Steps } from "@maxmargin/core/kit";
import { gridOf, quantize, type VectorCoder } from "./quantize.ts";
import type { Reduction } from "./reduction.ts";
import type { Selected } from "./select.ts";

/** What a term takes in a file: its vector's number and its coefficient, in 16 bits each. */
export const TERM_BYTES = 4;
/** The most vectors that 16 bits can number. */
export const MAX_VECTORS = 2 ** 16;

/** The header grows by some digits with the arrays that it describes. */
export const HEADER_GROWTH = 96;

// As in a fit with the default tolerance.
const TOLERANCE = 1e-3;

/** An expansion's own terms, with their coefficients on a grid. */
export function asSelected({ vectors, starts, terms, coefficients, biases }: Expansion): Selected {
  const outputs = Array.from(biases, (_, o) => ({
    terms: [...terms.subarray(starts[o], starts[o + 1])],
    coefficients: coefficients.subarray(starts[o], starts[o + 1]),
  }));
  return { vectors: rowsOf(vectors), outputs, grid: gridOf(coefficients, 1, 16) };
}

/** The model with other vectors and terms, held as codes. All else stays as it is. */
export function* rebuild(
  { model, biases, kernel }: Pick<Reduction, "model" | "biases" | "kernel">,
  selected: Selected,
  coder: VectorCoder,
): Steps<ModelData> {
  const { vectors, quantized } = yield* coder.encode(selected.vectors);
  const terms = Uint16Array.from(selected.outputs.flatMap((output) => output.terms));
  const coded = quantize(
    selected.outputs.flatMap((output) => [...output.coefficients]),
    selected.grid,
    16,
  );
  const starts = new Int32Array(selected.outputs.length + 1);
  for (const [o, output] of selected.outputs.entries())
    starts[o + 1] = starts[o] + output.terms.length;
  const longest = selected.outputs.reduce(
    (most, output) => Math.max(most, norm(output.coefficients)),
    0,
  );
  const expansion: Expansion = {
    shape: "expansion",
    vectors,
    starts,
    terms: Int32Array.from(terms),
    coefficients: dequantize(coded),
    biases,
    precision: isFloat32Enough(float32Error(kernel, vectors), longest, TOLERANCE)
      ? "float32"
      : "float64",
    quantized: { vectors: quantized, terms, coefficients: coded },
  };
  return {
    ...model,
    function: expansion,
    report: { ...model.report, supportVectors: vectors.rows },
  };
}

export function sizeOf(model: ModelData): number {
  return encodeModel(model).length;
}
