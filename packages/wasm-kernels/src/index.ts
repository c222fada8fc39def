/**
 * The WASM SIMD backend.
 *
 * @module @maxmargin/wasm-kernels
 */

export { type WasmOptions, wasm } from "./backend.ts";
export type { Variant } from "./modules.ts";
