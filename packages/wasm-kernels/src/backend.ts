import { type Crew, defineBackend, type Workload } from "@maxmargin/core";
import { kernelValueCost } from "@maxmargin/core/internal";
import { COST } from "@maxmargin/core/kit";
import { routinesModule, sharedRoutinesModule } from "#routines";
import { instantiate } from "./memory.ts";
import { givenModule } from "./modules.ts";
import type { WasmOptions } from "./options.ts";
import { wasmPrediction } from "./prediction.ts";
import { workspacePool } from "./routines/workspace.ts";
import { withThreads } from "./shared-prediction.ts";
import { withBulk } from "./training/bulk.ts";
import { createEvaluator } from "./training/evaluator.ts";
import { type Machine, soloMachine } from "./training/machine.ts";
import { threadedMachine } from "./training/threads.ts";

/** The CPU backend: WASM SIMD in float32 and float64. */
export const wasm = defineBackend<WasmOptions>({
  ...wasmPrediction,

  async predictor(options) {
    const plain = await wasmPrediction.predictor(options);
    const predictor = options.kernelsModule ? plain : withThreads(plain, options.variant);
    // A host that hands in the kernels alone cannot compile the routines.
    const isAlone = options.kernelsModule && !options.routinesModule;
    if (isAlone || options.integers === "never") return predictor;
    const module = await loadRoutines(options);
    return withBulk(predictor, {
      solo: () => soloMachine(instantiate(module)),
      shared: (helpers) => sharedMachine(helpers, options, () => {}),
    });
  },

  async open({ crew: helpers, workload, warn }, options) {
    const { integers } = options;
    const module = await loadRoutines(options);
    const isOneMemory = isBetterInOneMemory(workload, helpers !== undefined);
    const shared = helpers || isOneMemory ? await sharedMachine(helpers, options, warn) : undefined;
    const machine = shared ?? soloMachine(instantiate(module));
    const apart = workspacePool(module);
    return {
      name: "wasm",
      evaluator: (kernel, data, precision) =>
        createEvaluator(machine, kernel, data, { precision, integers, warn }),
      workspace: (bytes) => (isOneMemory && machine.workspace?.(bytes)) || apart(bytes),
      // The instances go with the last reference to this backend.
      close: machine.close,
    };
  },
});

/**
 * Whether rows and workspaces should lie in one memory. That must be a shared one, whose arrays
 * outlive its growth. Only block-smo and compact gain by it, and another solver might post such arrays and
 * expect a copy. Engines are slow to free a shared memory, so a large cache goes there only for threads.
 */
function isBetterInOneMemory(workload: Workload | undefined, hasHelpers: boolean): boolean {
  if (typeof SharedArrayBuffer !== "function") return false;
  if (workload?.solver !== "block-smo") return hasHelpers && workload?.solver === "compact";
  return hasHelpers || kernelValueCost(workload.nonZeros) < COST.costlyValue;
}

async function loadRoutines(options: WasmOptions): Promise<WebAssembly.Module> {
  return givenModule("routines", options.routinesModule) ?? routinesModule(options.variant);
}

async function sharedMachine(
  helpers: Crew | undefined,
  options: WasmOptions,
  warn: (message: string) => void,
): Promise<Machine | undefined> {
  if (options.routinesModule || !sharedRoutinesModule) return undefined;
  const module = await sharedRoutinesModule(options.variant);
  const machine = threadedMachine(module, helpers);
  if (!machine && helpers)
    warn("This runtime grants no shared WASM memory, so the fit ran on one thread.");
  return machine;
}
