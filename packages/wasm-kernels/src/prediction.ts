import type { BackendDefinition } from "@maxmargin/core";
import { kernelsModule } from "#kernels";
import { compileWithParts } from "./kernels/parts.ts";
import { createPredictor } from "./kernels/predictor.ts";
import { givenModule } from "./modules.ts";
import { identity, type WasmOptions } from "./options.ts";

/** The kernels module: the caller's, or else this package's own. */
async function loadKernels(options: WasmOptions): Promise<WebAssembly.Module> {
  return givenModule("kernels", options.kernelsModule) ?? kernelsModule(options.variant);
}

/** The WASM backend without `open`, so that a bundle which only predicts leaves training out. */
export const wasmPrediction: Omit<BackendDefinition<WasmOptions>, "open"> = {
  ...identity,
  predictor: async (options) => createPredictor(await loadKernels(options), compileWithParts),
};
