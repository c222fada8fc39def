// The backends under their usual names, with none of the code that trains.

import { defineBackend, MaxMarginError } from "@maxmargin/core";
import { referencePredictor } from "@maxmargin/core/internal";
import type { WasmOptions } from "@maxmargin/wasm-kernels";
import { wasmPrediction } from "@maxmargin/wasm-kernels/internal";
import { orPlain } from "./fallback.ts";

async function open(): Promise<never> {
  throw new MaxMarginError("UNSUPPORTED", 'To train, import "maxmargin", not "maxmargin/predict".');
}

/** WASM SIMD. */
export const wasm = defineBackend<WasmOptions>({ ...wasmPrediction, open });

/** Plain JavaScript. */
export const js = defineBackend<Record<never, never>>({
  name: "js",
  description: "Plain JavaScript.",
  options: {},
  open,
  predictor: async () => referencePredictor,
});

/** WASM, or JavaScript where WASM is forbidden. `model.backend` says which. */
export const auto = defineBackend<Record<never, never>>({
  name: "auto",
  description: "The fastest backend that works here.",
  options: {},
  open,
  predictor: () => orPlain(wasmPrediction.predictor({})),
});
