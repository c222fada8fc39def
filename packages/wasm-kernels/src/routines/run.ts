import type { Exports } from "../memory.ts";

/** The exports that threads can share. Each takes `(...args, scratch, firstItem, endItem)`. */
type SharedExport =
  | "evaluate"
  | "evaluateIntegers"
  | "fillPanels"
  | "copyRuns"
  | "addRows"
  | "addColumns"
  | "copyBlock"
  | "multiply"
  | "dotRows";

/** Calls such an export on all items. `work` is the rough nanoseconds that this takes on one thread. */
export type Run = (
  name: SharedExport,
  args: readonly number[],
  items: number,
  work: number,
) => void;

/** Runs every call on the calling thread. */
export function runAlone(exports: Exports, scratch = 0): Run {
  return (name, args, items) => exports[name](...args, scratch, 0, items);
}
