import type { Workspace } from "@maxmargin/core";
import { createEngine, type Engine, type KernelExports } from "../kernels/engine.ts";
import { Scratch } from "../kernels/heap.ts";
import type { Instance } from "../memory.ts";
import type { RoutineExports } from "../routines/bind.ts";
import { type Run, runAlone } from "../routines/run.ts";

/** The exports of the routines module that lay rows out. Those that threads share go through `Run`. */
export interface TrainingExports extends KernelExports, RoutineExports {
  groupPivots(size: number, pivots: number, width: number, room: number): void;
  surveyRows(slice: number, survey: number): void;
  storeRows(slice: number, floor: number, step: number, shift: number, out: number): void;
  fillIntegers(term: number, rows: number, panels: number, width: number, mark: number): void;
}

/** An engine for training, on one thread or on several. */
export interface Machine extends Engine<TrainingExports> {
  /** Room for the groups of a batch of pivots. */
  readonly groups: Scratch;
  readonly run: Run;
  /** A workspace in the engine's own memory, if that can grow without detaching its arrays. */
  workspace?(bytes: number): Workspace | undefined;
  /** Ends its threads. */
  close(): void;
}

/** The machine that runs on the calling thread alone. */
export function soloMachine(instance: Instance<TrainingExports>): Machine {
  const engine = createEngine(instance);
  const run = runAlone(engine.exports, engine.tile);
  return { ...engine, groups: new Scratch(engine.heap), run, close() {} };
}
