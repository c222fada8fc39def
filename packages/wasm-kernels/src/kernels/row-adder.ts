import type { AddRows } from "@maxmargin/core";
import type { Engine } from "./engine.ts";

// The last pass over the sums takes 16 values, and so may read and write this far past the end.
const OVERRUN = 16;

/** Copies rows of weights into an engine, for many sums of a few of them. */
export function rowAdder({ heap, exports, results }: Engine, values: Float32Array): AddRows {
  const table = heap.allocate(4 * (values.length + OVERRUN));
  heap.float32.set(values, table / 4);
  return (starts, factors, count, sums) => {
    const { length } = sums;
    const out = results.reserve(8 * (length + OVERRUN) + 12 * count);
    const first = out / 8 + length + OVERRUN;
    const { float64, int32 } = heap;
    float64.set(sums, out / 8);
    for (let k = 0; k < count; k++) {
      float64[first + k] = factors[k];
      int32[2 * (first + count) + k] = starts[k];
    }
    exports.addRuns(table, 8 * (first + count), 8 * first, count, out, length);
    sums.set(float64.subarray(out / 8, out / 8 + length));
  };
}
