/**
 * Compiles a model to a typed ES module with no dependency.
 *
 * @module @maxmargin/compile
 */

export { type Compilation, type CompileOptions, compileWith } from "./compile.ts";
export type { CompileRuntime } from "./expansion.ts";
