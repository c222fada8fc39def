import type { AddressOf, VectorRoutines } from "@maxmargin/core/internal";
import { COST } from "@maxmargin/core/kit";
import type { Exports } from "../memory.ts";
import type { Run } from "./run.ts";

// As in the assembly: an item of `addRows` is so many values, and one of the others so many rows.
const VALUES_PER_ITEM = 16;
const ROWS_PER_ITEM = 4;

export function bindVectors(wasm: Exports, at: AddressOf, run: Run): VectorRoutines {
  return {
    dot: (x, y) => wasm.dot(x.BYTES_PER_ELEMENT, at(x), at(y), y.length),
    addScaled: (factor, x, y) =>
      wasm.addScaled(x.BYTES_PER_ELEMENT, factor, at(x), at(y), y.length),
    addRows(values, starts, factors, y) {
      const args = [
        values.BYTES_PER_ELEMENT,
        at(values),
        at(starts),
        at(factors),
        starts.length,
        at(y),
        y.length,
      ];
      run(
        "addRows",
        args,
        Math.ceil(y.length / VALUES_PER_ITEM),
        starts.length * y.length * COST.storedValue,
      );
    },
    addColumns(values, starts, positions, factors, y) {
      const [rows, columns] = [starts.length, positions.length];
      const args = [
        values.BYTES_PER_ELEMENT,
        at(values),
        at(starts),
        rows,
        at(positions),
        at(factors),
        columns,
        at(y),
      ];
      run("addColumns", args, Math.ceil(rows / ROWS_PER_ITEM), rows * columns * COST.distantValue);
    },
    copyBlock(values, rowPairs, columnPairs, out) {
      const [rows, columns] = [rowPairs.length / 2, columnPairs.length / 2];
      const args = [
        values.BYTES_PER_ELEMENT,
        at(values),
        at(rowPairs),
        rows,
        at(columnPairs),
        columns,
        at(out),
      ];
      run("copyBlock", args, Math.ceil(rows / ROWS_PER_ITEM), rows * columns * COST.distantValue);
    },
    gather(values, positions, out) {
      wasm.gather(values.BYTES_PER_ELEMENT, at(values), at(positions), positions.length, at(out));
    },
    gatherRows(values, starts, positions, out, stride) {
      const size = values.BYTES_PER_ELEMENT;
      wasm.gatherRows(
        size,
        at(values),
        at(starts),
        starts.length,
        at(positions),
        positions.length,
        at(out),
        stride,
      );
    },
  };
}
