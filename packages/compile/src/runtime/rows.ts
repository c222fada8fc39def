import { type DenseMatrix, type Matrix, MaxMarginError } from "@maxmargin/core";
import {
  atOnce,
  describeValue,
  type FeatureMap,
  isList,
  scaleFeatures,
  scaleOne,
} from "@maxmargin/core/internal";

/** Checks one row as the user gave it, and makes it a matrix of features, which the next call may overwrite. */
export type Read = (row: unknown) => Matrix;

/** Scales a sparse row. A model with no scaling has none, and is spared its code. */
export type ScaleSparse = (map: FeatureMap, row: Matrix) => Matrix;

export const scaleSparseRow: ScaleSparse = (map, row) => atOnce(scaleFeatures(map, row));

/** One row of zeros. */
export function denseRow(cols: number): DenseMatrix & { data: Float64Array } {
  return { layout: "dense", rows: 1, cols, data: new Float64Array(cols) };
}

/** One row, from its rising columns and their values. */
export function sparseRow(cols: number, indices: ArrayLike<number>, values: ArrayLike<number>) {
  const { length } = indices;
  return {
    layout: "sparse",
    rows: 1,
    cols,
    data: new Float64Array(values),
    indices: new Int32Array(indices),
    indptr: Int32Array.of(0, length),
  } as const;
}

/** Makes the reader of an array of numbers. */
export function numberReader(map: FeatureMap): Read {
  const { features } = map;
  let matrix: ReturnType<typeof denseRow> | undefined;
  function refuse(fault: string): never {
    throw new MaxMarginError(
      "INVALID_DATA",
      `Row 0 ${fault}, but the model takes an array of ${features} finite numbers.`,
    );
  }
  return (input) => {
    const row = input as ArrayLike<number>;
    if (!isList(row)) refuse(`is ${describeValue(row)}`);
    if (row.length !== features) refuse(`has ${row.length} values`);
    // The widest models may only ever be given sparse rows.
    matrix ??= denseRow(features);
    for (let k = 0; k < features; k++) {
      if (!Number.isFinite(row[k])) refuse(`has ${describeValue(row[k])} in column ${k}`);
      matrix.data[k] = row[k];
    }
    scaleOne(map, matrix.data);
    return matrix;
  };
}

/** Makes a reader that takes `{ indices, values }` too. */
export function wideReader(map: FeatureMap, scale?: ScaleSparse): Read {
  const readDense = numberReader(map);
  return (input) => {
    const { indices, values } = Object(input);
    if (!isList(indices)) return readDense(input);
    const isSound = (index: number, k: number): boolean =>
      index === (index | 0) && index > (indices[k - 1] ?? -1) && Number.isFinite(values[k]);
    if (indices.length !== values?.length || ![...indices].every(isSound)) {
      throw new MaxMarginError(
        "INVALID_DATA",
        "Row 0 needs rising indices from 0 on, and a finite value for each.",
      );
    }
    const row = sparseRow(Math.max(map.features, 1 + (indices.at(-1) ?? 0)), indices, values);
    return scale ? scale(map, row) : row;
  };
}
