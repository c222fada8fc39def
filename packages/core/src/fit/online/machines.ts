import type { Row } from "../../base/matrix.ts";
import type { Random } from "../../base/random.ts";
import type { Pacer } from "../../compute/work/pacer.ts";
import type { Backend } from "../../contracts/backend.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import type { MachineContext, OnlineMethod } from "../../contracts/plugins.ts";
import type { Solution } from "../../contracts/problem.ts";
import type { Arrival } from "./examples.ts";
import type { LearnerData, LearnerSettings, StreamShape } from "./learner-file.ts";

/** What the machines of a learner are made with. */
export interface MachineSetup {
  readonly settings: LearnerSettings;
  readonly method: OnlineMethod<object>;
  readonly options: object;
  readonly backend: Backend;
  readonly cacheBytes: number;
  readonly pacer: Pacer;
}

/** What machines have to tell the report. The count is since the learner was made or loaded. */
export interface Ledger {
  readonly warnings: Set<string>;
  kernelEvaluations: number;
}

/** The function of a learner's model, with how each of its machines stands. */
export interface Snapshot extends Pick<ModelData, "function" | "multiclass"> {
  readonly solutions: readonly Omit<Solution, "function">[];
}

/** What learns a learner's rows: a machine for each pair of classes, or one for all. */
export interface Machines {
  readonly ledger: Ledger;
  /** Makes room for classes up to this many. */
  widen(classes: number): Promise<void>;
  learn(arrival: Arrival): Promise<void>;
  /** By how much the row's likeliest class beats its closest rival; 0 before there are two. */
  confidence(row: Row): number;
  snapshot(shape: StreamShape, kernel: Kernel): Promise<Snapshot>;
  /** `mayPool` says that the file needs version 2 in any case, so machines may share their rows in it. */
  save(features: number, mayPool: boolean): Pick<LearnerData, "ensemble" | "linear">;
}

/** The context of one machine. Its share of the cache falls as more machines come. */
export function machineContext(
  { settings, backend, cacheBytes, pacer }: MachineSetup,
  random: Random,
  ledger: Ledger,
  sharers: () => number,
): MachineContext {
  return {
    tolerance: settings.tolerance,
    get cacheBytes() {
      return cacheBytes / sharers();
    },
    random,
    workspace: (bytes) => backend.workspace(bytes),
    pace: pacer.pace,
    warn: (message) => void ledger.warnings.add(message),
    countKernelValues(count) {
      ledger.kernelEvaluations += count;
    },
  };
}
