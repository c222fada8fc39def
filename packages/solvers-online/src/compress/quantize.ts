import type { Matrix, Quantized, Row } from "@maxmargin/core";
import { dequantize, matrixOfRows, toDense } from "@maxmargin/core/internal";

/** The width of a code. */
export type Bits = 8 | 16;

/** The values that codes can stand for. */
export type Grid = Omit<Quantized, "codes">;

const INDEX_BYTES = 4;
const GRID_BYTES_PER_COLUMN = 8;

/** The even grid that spans each of `columns` interleaved columns. */
export function gridOf(values: ArrayLike<number>, columns: number, bits: Bits): Grid {
  const offsets = new Float32Array(columns).fill(values.length > 0 ? Infinity : 0);
  const highs = offsets.map((offset) => -offset);
  for (let i = 0; i < values.length; i++) {
    offsets[i % columns] = Math.min(offsets[i % columns], values[i]);
    highs[i % columns] = Math.max(highs[i % columns], values[i]);
  }
  return { offsets, steps: highs.map((high, k) => (high - offsets[k]) / (2 ** bits - 1)) };
}

/** The code whose value is nearest to that of number `i`. */
export function codeOf({ offsets, steps }: Grid, value: number, i: number, bits: Bits): number {
  const k = i % steps.length;
  return Math.min(Math.max(Math.round((value - offsets[k]) / steps[k]) || 0, 0), 2 ** bits - 1);
}

export function quantize(values: ArrayLike<number>, grid: Grid, bits: Bits): Quantized {
  const codes = bits === 8 ? new Uint8Array(values.length) : new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) codes[i] = codeOf(grid, values[i], i, bits);
  return { codes, ...grid };
}

/** Rounds a model's vectors, in the layout that is smaller for them. */
export interface VectorCoder {
  readonly bits: Bits;
  /** What one more vector adds to a file. */
  bytesOf(row: Row): number;
  /** Some of the vectors, as they will be read back, with their codes. */
  encode(rows: readonly Row[]): { vectors: Matrix; quantized: Quantized };
}

/** Dense vectors get a grid for each column, and sparse ones a single grid. */
export function vectorCoder(all: readonly Row[], cols: number, bits: Bits): VectorCoder {
  const size = bits / 8;
  const sparse = matrixOfRows(all, cols);
  const sparseBytes = sparse.data.length * (size + INDEX_BYTES) + all.length * INDEX_BYTES;
  const isDense = (all.length * size + GRID_BYTES_PER_COLUMN) * cols <= sparseBytes;
  const grid = isDense ? gridOf(toDense(sparse).data, cols, bits) : gridOf(sparse.data, 1, bits);
  return {
    bits,
    bytesOf: ({ values }) =>
      isDense ? cols * size : values.filter(Boolean).length * (size + INDEX_BYTES) + INDEX_BYTES,
    encode(rows) {
      const exact = isDense ? toDense(matrixOfRows(rows, cols)) : matrixOfRows(rows, cols);
      const quantized = quantize(exact.data, grid, bits);
      return { vectors: { ...exact, data: dequantize(quantized) }, quantized };
    },
  };
}
