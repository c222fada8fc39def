import { defineBackend, isScalarKernel, referenceEvaluator } from "@maxmargin/core";
import { routinesModule } from "#routines";
import { createEngine } from "./kernels/engine.ts";
import { createEvaluator } from "./kernels/evaluator.ts";
import { givenModule } from "./modules.ts";
import type { WasmOptions } from "./options.ts";
import { loadKernels, wasmPrediction } from "./prediction.ts";
import { workspacePool } from "./routines/workspace.ts";

/** The CPU backend: WASM SIMD in float32 and float64. */
export const wasm = defineBackend<WasmOptions>({
  ...wasmPrediction,

  async open(_, options) {
    const [kernels, routines] = await Promise.all([
      loadKernels(options),
      givenModule("routines", options.routinesModule) ?? routinesModule(options.variant),
    ]);
    const engine = createEngine(kernels);
    return {
      name: "wasm",
      evaluator: (kernel, data, precision) =>
        isScalarKernel(kernel)
          ? createEvaluator(engine, kernel, data, precision)
          : referenceEvaluator(kernel, data),
      workspace: workspacePool(routines),
      // The instances go with the last reference to this backend.
      close() {},
    };
  },
});
