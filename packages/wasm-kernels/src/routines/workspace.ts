import { MaxMarginError, type Workspace } from "@maxmargin/core";
import { bytesPerValue } from "@maxmargin/core/internal";
import { growTo, HEAP_START, type Instance, instantiate, roundUp } from "../memory.ts";
import { addressesIn } from "./address.ts";
import { bindRoutines, type RoutineExports } from "./bind.ts";

// Arrays start on a cache line. This slack pays for that in a thousand arrays.
const ALIGNMENT = 64;
const SLACK_BYTES = 1024 * ALIGNMENT;

/**
 * Hands out workspaces, each a whole instance of the routines module. Its memory grows only before
 * the first array is made, so views never detach. Released instances are used again, since touching
 * fresh pages costs more than a small solve.
 */
export function workspacePool(module: WebAssembly.Module): (bytes: number) => Workspace {
  const idle: Instance<RoutineExports>[] = [];

  return (bytes) => {
    const instance = idle.pop() ?? instantiate<RoutineExports>(module);
    const end = HEAP_START + bytes + SLACK_BYTES;
    growTo(instance.memory, end);
    const { buffer } = instance.memory;
    let next = HEAP_START;
    let isReleased = false;

    function take(size: number): number {
      const address = next;
      next += roundUp(size, ALIGNMENT);
      if (next <= end && !isReleased) return address;
      throw new MaxMarginError(
        "INVALID_PLUGIN",
        `A workspace of ${bytes} bytes is released or full. Ask for as much as its arrays need.`,
      );
    }

    return {
      float64: (length) => new Float64Array(buffer, take(length * 8), length).fill(0),
      int32: (length) => new Int32Array(buffer, take(length * 4), length).fill(0),
      kernelValues(precision, length) {
        const address = take(length * bytesPerValue(precision));
        return precision === "float32"
          ? new Float32Array(buffer, address, length)
          : new Float64Array(buffer, address, length);
      },
      release() {
        if (!isReleased) idle.push(instance);
        isReleased = true;
      },
      ...bindRoutines(instance.exports, addressesIn(buffer)),
    };
  };
}
