import { isRecord } from "../base/archive.ts";
import type { SparseMatrix } from "../base/matrix.ts";
import type { DecisionFunction, Quantized, QuantizedWeights } from "../contracts/model-data.ts";

/** The numbers that the codes stand for. */
export function dequantize({ codes, offsets, steps }: Quantized): Float64Array {
  const values = new Float64Array(codes);
  for (let i = 0; i < values.length; i++) {
    values[i] = offsets[i % steps.length] + steps[i % steps.length] * values[i];
  }
  return values;
}

/** The weights that codes stand for. Codes that point past the last feature give a matrix that no check accepts. */
export function dequantizeWeights(
  { gaps, codes, steps }: QuantizedWeights,
  cols: number,
): SparseMatrix {
  const { length } = codes;
  const rows = steps.length;
  const places = new Float64Array(length);
  const indptr = new Int32Array(rows + 1);
  for (let k = 0, at = 0, place = -1; k < length; k++) {
    place++;
    for (let unit = 1; ; unit *= 128) {
      place += (gaps[at] & 127) * unit;
      if (!(gaps[at++] > 127)) break;
    }
    places[k] = place;
    indptr[(place % rows) + 1]++;
  }
  for (let row = 0; row < rows; row++) indptr[row + 1] += indptr[row];
  const next = indptr.slice();
  const [data, indices] = [new Float64Array(length), new Int32Array(length)];
  for (let k = 0; k < length; k++) {
    const row = places[k] % rows;
    indices[next[row]] = Math.min(Math.floor(places[k] / rows), cols);
    data[next[row]++] = codes[k] * steps[row];
  }
  return { layout: "sparse", rows, cols, data, indices, indptr };
}

/** A function as a file holds it: if it has codes, then without the arrays that follow from them. */
export function withoutValues(decision: DecisionFunction): object {
  if (decision.shape === "routed" || !decision.quantized) return decision;
  if (decision.shape === "linear") return { ...decision, weights: { cols: decision.weights.cols } };
  const vectors = { ...decision.vectors, data: undefined };
  return { ...decision, vectors, terms: undefined, coefficients: undefined };
}

function areWeightCodes(value: unknown): value is QuantizedWeights {
  const { gaps, codes, steps } = Object(value);
  const areCodes = codes instanceof Int8Array || codes instanceof Int16Array;
  return areCodes && gaps instanceof Uint8Array && steps instanceof Float32Array;
}

function isQuantized(value: unknown): value is Quantized {
  return isRecord(value) && [value.codes, value.offsets, value.steps].every(ArrayBuffer.isView);
}

/** Undoes {@link withoutValues} in place. What is malformed is left for the checks to refuse. */
export function restoreValues(stored: unknown): void {
  if (!isRecord(stored) || !isRecord(stored.quantized)) return;
  if (areWeightCodes(stored.quantized))
    stored.weights = dequantizeWeights(stored.quantized, Object(stored.weights).cols);
  if (!isRecord(stored.vectors)) return;
  const { vectors, coefficients, terms } = stored.quantized;
  if (!isQuantized(vectors) || !isQuantized(coefficients) || !(terms instanceof Uint16Array))
    return;
  stored.vectors.data = dequantize(vectors);
  stored.coefficients = dequantize(coefficients);
  stored.terms = new Int32Array(terms);
}
