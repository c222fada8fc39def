import { defineBackend, isScalarKernel, referenceEvaluator } from "@maxmargin/core";
import { kernelsModule } from "./embedded-kernels.ts";
import { routinesModule } from "./embedded-routines.ts";
import { createEngine } from "./kernels/engine.ts";
import { createEvaluator } from "./kernels/evaluator.ts";
import { createPredictor } from "./kernels/predictor.ts";
import type { Variant } from "./modules.ts";
import { workspacePool } from "./routines/workspace.ts";

/** The options of the WASM backend. */
export interface WasmOptions {
  /** Which build to run. By default, the relaxed one where the engine has it. */
  variant?: Variant;
}

/** The CPU backend: WASM SIMD in float32 and float64. */
export const wasm = defineBackend<WasmOptions>({
  name: "wasm",
  description: "WebAssembly SIMD on the CPU.",
  options: {
    variant: {
      description: 'Which build to run. "simd" gives the same bits on every processor.',
      enum: ["simd", "relaxed"],
    },
  },

  async open(_, { variant }) {
    const [kernels, routines] = await Promise.all([
      kernelsModule(variant),
      routinesModule(variant),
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

  predictor: async ({ variant }) => createPredictor(await kernelsModule(variant)),
});
