import type { BackendDefinition } from "@maxmargin/core";
import type { Variant } from "./modules.ts";

/** The options of the WASM backend. */
export interface WasmOptions {
  /** Which build to run. By default, the relaxed one where the engine has it. */
  variant?: Variant;
  /**
   * When training uses integer arithmetic. `"exact"`, the default, does where the data is small whole
   * multiples of one step. 16 and 4 round any data to so many bits, which changes the model a little.
   */
  integers?: "exact" | "never" | 16 | 4;
  /** `kernels.wasm` of this package, compiled, for a host that will not compile bytes. */
  kernelsModule?: WebAssembly.Module;
  /** `routines.wasm` of this package, compiled. Training needs it, and prediction can do without. */
  routinesModule?: WebAssembly.Module;
}

/** How the WASM backend presents itself, with or without the code that trains. */
export const identity: Omit<BackendDefinition<WasmOptions>, "open" | "predictor"> = {
  name: "wasm",
  description: "WebAssembly SIMD on the CPU.",
  options: {
    variant: {
      description: 'Which build to run. "simd" gives the same bits on every processor.',
      enum: ["simd", "relaxed"],
    },
    integers: {
      description:
        "When to train in integers: where that is exact, never, or rounded to 16 or 4 bits.",
      enum: ["exact", "never", 16, 4],
    },
    kernelsModule: { description: "kernels.wasm as a WebAssembly.Module.", type: "object" },
    routinesModule: { description: "routines.wasm as a WebAssembly.Module.", type: "object" },
  },
};
