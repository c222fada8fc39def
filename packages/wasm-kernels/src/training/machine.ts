import type { Workspace } from "@maxmargin/core";
import { createEngine, type Engine } from "../kernels/engine.ts";
import { Scratch } from "../kernels/heap.ts";
import type { Instance } from "../memory.ts";
import { type Run, runAlone } from "../routines/run.ts";

/** An engine for training, on one thread or on several. */
export interface Machine extends Engine {
  /** Room for the groups of a batch of pivots. */
  readonly groups: Scratch;
  readonly run: Run;
  /** A workspace in the engine's own memory, if that can grow without detaching its arrays. */
  workspace?(bytes: number): Workspace | undefined;
  /** Ends its threads. */
  close(): void;
}

/** The machine that runs on the calling thread alone. */
export function soloMachine(instance: Instance): Machine {
  const engine = createEngine(instance);
  const run = runAlone(engine.exports, engine.tile);
  return { ...engine, groups: new Scratch(engine.heap), run, close() {} };
}
