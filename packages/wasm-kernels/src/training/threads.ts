import type { Crew, SharedCalls, Workspace } from "@maxmargin/core";
import { addressesIn, createAllocator, memoryFor, shareWith } from "@maxmargin/core/internal";
import { SCRATCH_BYTES } from "../kernels/engine.ts";
import { instantiate, largestSharedMemory, type SharedMemory } from "../memory.ts";
import { bindRoutines } from "../routines/bind.ts";
import type { Run } from "../routines/run.ts";
import { type Machine, soloMachine } from "./machine.ts";

// In nanoseconds: the least work worth a part of its own.
const MIN_PART_WORK = 15_000;
const PARTS_PER_THREAD = 8;
// The rest of the memory is kept for the rows.
const WORKSPACE_SHARE = 1 / 4;

// The size of a shared memory does not urge an engine to collect garbage, so those of several fits
// would pile up. The last one serves the next fit, unless it has been collected.
const spares = new WeakMap<WebAssembly.Module, WeakRef<SharedMemory>>();

/**
 * The machine on a shared memory. Its helper threads start when work first comes that they could share. They
 * split each call's items, and an item's values are the same whoever computes them. Workspaces lie
 * in the same memory, so the helpers also fill and read a solver's cache.
 */
export function threadedMachine(
  module: WebAssembly.Module,
  helpers: Crew | undefined,
): Machine | undefined {
  const spare = spares.get(module)?.deref();
  // A host that has put in its own kind of memory decides what it grants.
  const shared = spare?.memory instanceof WebAssembly.Memory ? spare : largestSharedMemory();
  spares.delete(module);
  if (!shared) return undefined;
  const { memory, maxBytes } = shared;
  const solo = soloMachine(instantiate(module, memory));
  const { heap, exports } = solo;
  const scratch = (): number => heap.allocate(SCRATCH_BYTES, heap.top);
  let calls: SharedCalls | undefined;

  const run: Run = (name, args, items, work) => {
    const threads = (helpers?.size ?? 0) + 1;
    const parts = Math.min(items, Math.floor(work / MIN_PART_WORK), PARTS_PER_THREAD * threads);
    if (!helpers || parts < 2) return solo.run(name, args, items, work);
    calls ??= shareWith(helpers, { module, memory, exports, scratch });
    calls.run(name, args, items, parts);
  };

  // Released room is used again, since touching fresh pages costs more than a small solve.
  const idle: { start: number; bytes: number }[] = [];
  let reserved = 0;

  function workspace(bytes: number): Workspace | undefined {
    const fitting = idle.findLastIndex((room) => room.bytes >= bytes);
    if (fitting < 0 && reserved + bytes > WORKSPACE_SHARE * maxBytes) return undefined;
    if (fitting < 0) reserved += memoryFor(bytes);
    const room =
      fitting < 0
        ? { start: heap.allocate(memoryFor(bytes), heap.top), bytes }
        : idle.splice(fitting, 1)[0];
    const { buffer } = heap.int32;
    return {
      ...createAllocator(buffer, room.start, bytes, () => idle.push(room)),
      ...bindRoutines(exports, addressesIn(buffer, room.start, room.start + memoryFor(bytes)), run),
    };
  }

  let isOpen = true;

  function close(): void {
    calls?.close();
    if (isOpen && shared) spares.set(module, new WeakRef(shared));
    isOpen = false;
  }

  return { ...solo, run, workspace, close };
}
