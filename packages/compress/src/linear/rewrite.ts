// Writes the weights that were kept into a model of their own.

import type {
  ModelData,
  QuantizedWeights,
  SparseMatrix,
  TextEncoding,
  WideEncoding,
} from "@maxmargin/core";
import { dequantizeWeights, joinTerms, nameFeatures, termsOf } from "@maxmargin/core/internal";
import { lowerBound, range, sum } from "@maxmargin/core/kit";
import type { Bits } from "../quantize.ts";
import { type Appraisal, shareOfRows } from "./prune.ts";

/** The weights of a model that has lost the terms which none of them uses. */
export interface Pruned {
  /** The model's feature map, without those terms. */
  readonly map: Pick<ModelData, "features" | "encoding">;
  /** The features that have a weight, rising. */
  readonly features: Int32Array;
  /** A row for each of those, and a column for each output. */
  readonly weights: SparseMatrix;
}

/** Keeps the marked weights. */
export function keepOnly(
  model: ModelData,
  { features, weights }: Appraisal,
  kept: Uint8Array,
): Pruned {
  const entries = range(kept.length).filter((k) => kept[k] === 1);
  const ends = weights.indptr.map((entry) => lowerBound(entries, entry));
  const places = range(features.length).filter((place) => ends[place + 1] > ends[place]);
  const used = places.map((place) => features[place]);
  const isUsed = (feature: number): boolean => used[lowerBound(used, feature)] === feature;

  const dropped: number[] = [];
  const firsts = nameFeatures(model).slice(model.encoding?.columns.length);
  const wideColumns = model.encoding?.wideColumns?.map((column, c): WideEncoding => {
    if (column.kind !== "text") return column;
    const stays = Array.from(column.rarities, (_, term) => isUsed(firsts[c].first + term));
    for (const [term, isKept] of stays.entries()) if (!isKept) dropped.push(firsts[c].first + term);
    return withTerms(column, stays);
  });
  return {
    map: {
      features: model.features - dropped.length,
      encoding: model.encoding && { ...model.encoding, wideColumns },
    },
    features: used.map((feature) => feature - lowerBound(dropped, feature)),
    weights: {
      ...weights,
      rows: places.length,
      data: Float64Array.from(entries, (k) => weights.data[k]),
      indices: entries.map((k) => weights.indices[k]),
      indptr: Int32Array.from([0, ...places.map((place) => ends[place + 1])]),
    },
  };
}

/**
 * A term that is dropped still counts towards a text's length, as all unknown terms do. Their one
 * rarity becomes the root mean square of the dropped ones', so that lengths stay about as they were.
 */
function withTerms(column: TextEncoding, stays: readonly boolean[]): TextEncoding {
  const lost = Float64Array.from(column.rarities.filter((_, term) => !stays[term]));
  const meanSquare =
    sum(lost.map((rarity) => shareOfRows(rarity) * rarity ** 2)) / sum(lost.map(shareOfRows));
  return {
    ...column,
    terms: joinTerms(termsOf(column).filter((_, term) => stays[term])),
    rarities: column.rarities.filter((_, term) => stays[term]),
    // Spare features have weights that were learnt at the old one.
    otherRarity:
      lost.length > 0 && !column.spare ? Math.round(Math.sqrt(meanSquare)) : column.otherRarity,
  };
}

/** The model with these weights, rounded to codes. */
export function withCodes(
  model: ModelData,
  { map, features, weights }: Pruned,
  biases: Float64Array,
  bits: Bits,
): ModelData {
  const { data, indices: outputs, indptr } = weights;
  const largest = new Float64Array(biases.length);
  for (let k = 0; k < data.length; k++)
    largest[outputs[k]] = Math.max(largest[outputs[k]], Math.abs(data[k]));
  const steps = Float32Array.from(largest, (size) => size / (2 ** (bits - 1) - 1));
  const gaps: number[] = [];
  const codes: number[] = [];
  for (let row = 0, last = -1; row < features.length; row++) {
    for (let k = indptr[row]; k < indptr[row + 1]; k++) {
      const code = Math.round(data[k] / steps[outputs[k]]);
      if (!code) continue;
      const place = features[row] * biases.length + outputs[k];
      let gap = place - last - 1;
      for (; gap >= 128; gap = Math.floor(gap / 128)) gaps.push(128 + (gap % 128));
      gaps.push(gap);
      codes.push(code);
      last = place;
    }
  }
  const quantized: QuantizedWeights = {
    gaps: Uint8Array.from(gaps),
    codes: bits === 8 ? Int8Array.from(codes) : Int16Array.from(codes),
    steps,
  };
  return {
    ...model,
    ...map,
    function: {
      shape: "linear",
      weights: dequantizeWeights(quantized, map.features),
      biases,
      quantized,
    },
  };
}
