import type { Workspace } from "@maxmargin/core";
import { addressesIn, createAllocator, memoryFor } from "@maxmargin/core/internal";
import { growTo, HEAP_START, type Instance, instantiate } from "../memory.ts";
import { bindRoutines } from "./bind.ts";
import { runAlone } from "./run.ts";

/**
 * Hands out workspaces, each a whole instance of the routines module. Its memory grows only before
 * the first array is made, so views never detach. Released instances are used again, since touching
 * fresh pages costs more than a small solve.
 */
export function workspacePool(module: WebAssembly.Module): (bytes: number) => Workspace {
  const idle: Instance[] = [];

  return (bytes) => {
    const instance = idle.pop() ?? instantiate(module);
    growTo(instance.memory, HEAP_START + memoryFor(bytes));
    const { buffer } = instance.memory;
    return {
      ...createAllocator(buffer, HEAP_START, bytes, () => idle.push(instance)),
      ...bindRoutines(instance.exports, addressesIn(buffer), runAlone(instance.exports)),
    };
  };
}
