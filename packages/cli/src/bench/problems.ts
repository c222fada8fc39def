import type { NumericFeatures } from "@maxmargin/sdk";
import { createRandom } from "@maxmargin/sdk/internal";

/** A made-up problem of two classes. */
export interface Problem {
  readonly name: string;
  readonly x: NumericFeatures;
  readonly y: number[];
}

// Rows have about unit length, and a class is decided by this many of their features.
const TELLING_FEATURES = 8;
const NOISE = 0.5;
const NARROW_ROWS_PER_WIDE_ROW = 4;
const SPARSE = { cols: 20_000, nonZeros: 64 };

/** Wide, narrow and sparse rows, of which about a third become support vectors. */
export function makeProblems(rows: number): Problem[] {
  const random = createRandom(0);
  const centred = (): number => 2 * random.uniform() - 1;

  function draw(count: number, length: number): { data: Float32Array; y: number[] } {
    const scale = Math.sqrt(3 / length);
    const data = new Float32Array(count * length).map(() => scale * centred());
    const y = Array.from({ length: count }, (_, row) => {
      const telling = data.subarray(row * length, row * length + TELLING_FEATURES);
      const score = telling.reduce((sum, value) => sum + value / scale, NOISE * centred());
      return score > 0 ? 1 : -1;
    });
    return { data, y };
  }

  function dense(count: number, cols: number): Problem {
    const { data, y } = draw(count, cols);
    return { name: `${count} rows of ${cols}`, x: { data, rows: count, cols }, y };
  }

  function sparse(): Problem {
    const { cols, nonZeros } = SPARSE;
    const { data, y } = draw(rows, nonZeros);
    // Each place in a row has a range of features of its own, and the telling ones have just one.
    const span = Math.floor(cols / nonZeros);
    const indices = Int32Array.from(data, (_, entry) => {
      const place = entry % nonZeros;
      return place * span + (place < TELLING_FEATURES ? 0 : random.below(span));
    });
    const indptr = Int32Array.from({ length: rows + 1 }, (_, row) => row * nonZeros);
    return { name: `${rows} sparse rows of ${cols}`, x: { data, indices, indptr, cols }, y };
  }

  return [dense(rows, 768), dense(NARROW_ROWS_PER_WIDE_ROW * rows, 16), sparse()];
}
