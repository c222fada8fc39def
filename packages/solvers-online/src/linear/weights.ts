import type { Matrix, Row, SparseMatrix } from "@maxmargin/core";
import { allPoints, lowerBound, matrixOfRows, transpose, usedColumns } from "@maxmargin/core/kit";

/** The weights of one feature. The classes rise. */
interface Entries {
  readonly classes: number[];
  readonly values: number[];
}

function insert({ classes, values }: Entries, code: number, value: number): void {
  let at = classes.length;
  for (; at > 0 && classes[at - 1] > code; at--) {
    classes[at] = classes[at - 1];
    values[at] = values[at - 1];
  }
  classes[at] = code;
  values[at] = value;
}

/**
 * Weights in float32, by feature and class. Those of a saved state stay in their arrays, and only a
 * feature that a row has changed gets lists of its own. So loading and saving are a copy, and no more.
 */
export class SparseWeights {
  /** The features of `#stored`, rising. */
  #features: Float64Array;
  /** A row for each of those, with a column for each class. */
  #stored: SparseMatrix;
  readonly #changed = new Map<number, Entries>();

  constructor(features: Float64Array = new Float64Array(0), stored: Matrix = matrixOfRows([], 0)) {
    const isRising = features.every(
      (feature, k) => Number.isInteger(feature) && feature > (features[k - 1] ?? -1),
    );
    if (stored.layout !== "sparse" || stored.rows !== features.length || !isRising)
      throw new Error("its weights are malformed");
    this.#features = features;
    this.#stored = stored;
  }

  /** From a matrix with a row for each class. */
  static of(byClass: Matrix): SparseWeights {
    const features = usedColumns(allPoints(byClass));
    const turned = transpose(byClass, features);
    return new SparseWeights(Float64Array.from(features), {
      ...turned,
      data: Float32Array.from(turned.data),
    });
  }

  /** Adds the row's product with each class's weights to `scores`, and returns that. */
  addProducts({ indices, values }: Row, scores: Float64Array): Float64Array {
    const { data, indices: classes } = this.#stored;
    for (let k = 0; k < indices.length; k++) {
      const own = this.#changed.get(indices[k]);
      if (own) {
        for (let at = 0; at < own.classes.length; at++)
          scores[own.classes[at]] += values[k] * own.values[at];
      } else {
        const [start, end] = this.#spanOf(indices[k]);
        for (let at = start; at < end; at++) scores[classes[at]] += values[k] * data[at];
      }
    }
    return scores;
  }

  /** Adds a multiple of a row to the weights of each of some classes. */
  add(codes: readonly number[], factors: readonly number[], { indices, values }: Row): void {
    for (let k = 0; k < indices.length; k++) {
      const own = this.#changed.get(indices[k]) ?? this.#copyOut(indices[k]);
      for (let c = 0; c < codes.length; c++) {
        const change = factors[c] * values[k];
        // A common feature soon has every class, each in its own place.
        const at = own.classes[codes[c]] === codes[c] ? codes[c] : own.classes.indexOf(codes[c]);
        if (at >= 0) own.values[at] = Math.fround(own.values[at] + change);
        else insert(own, codes[c], Math.fround(change));
      }
    }
  }

  /** All weights in two arrays, which it then goes on from. */
  merged(classes: number): { features: Float64Array; weights: SparseMatrix } {
    const [known, old] = [this.#features, this.#stored];
    const changed = [...this.#changed].sort(([a], [b]) => a - b);
    const room = changed.reduce((total, [, own]) => total + own.values.length, old.data.length);
    const [data, indices] = [new Float32Array(room), new Int32Array(room)];
    const features = new Float64Array(known.length + changed.length);
    const indptr = new Int32Array(features.length + 1);
    let [next, rows] = [0, 0];

    /** Takes over the stored features up to a position. */
    function keep(end: number): void {
      const shift = indptr[rows] - old.indptr[next];
      data.set(old.data.subarray(old.indptr[next], old.indptr[end]), indptr[rows]);
      indices.set(old.indices.subarray(old.indptr[next], old.indptr[end]), indptr[rows]);
      features.set(known.subarray(next, end), rows);
      while (next < end) indptr[++rows] = old.indptr[++next] + shift;
    }

    for (const [feature, own] of changed) {
      keep(lowerBound(known, feature));
      if (known[next] === feature) next++;
      data.set(own.values, indptr[rows]);
      indices.set(own.classes, indptr[rows]);
      features[rows] = feature;
      indptr[rows + 1] = indptr[rows++] + own.values.length;
    }
    keep(known.length);
    this.#features = features.subarray(0, rows);
    this.#stored = {
      layout: "sparse",
      rows,
      cols: classes,
      data: data.subarray(0, indptr[rows]),
      indices: indices.subarray(0, indptr[rows]),
      indptr: indptr.subarray(0, rows + 1),
    };
    this.#changed.clear();
    return { features: this.#features, weights: this.#stored };
  }

  /** A matrix with a row for each class. */
  byClass(classes: number, cols: number): SparseMatrix {
    const { features, weights } = this.merged(classes);
    const turned = transpose(weights);
    return { ...turned, cols, indices: turned.indices.map((place) => features[place]) };
  }

  #spanOf(feature: number): [start: number, end: number] {
    const place = lowerBound(this.#features, feature);
    const { indptr } = this.#stored;
    return this.#features[place] === feature ? [indptr[place], indptr[place + 1]] : [0, 0];
  }

  #copyOut(feature: number): Entries {
    const span = this.#spanOf(feature);
    const own = {
      classes: [...this.#stored.indices.subarray(...span)],
      values: [...this.#stored.data.subarray(...span)],
    };
    this.#changed.set(feature, own);
    return own;
  }
}
