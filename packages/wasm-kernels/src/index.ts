/**
 * The WASM SIMD backend.
 *
 * @module @maxmargin/wasm-kernels
 */

export { wasm } from "./backend.ts";
export type { WasmOptions } from "./options.ts";
