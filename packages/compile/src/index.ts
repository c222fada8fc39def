/**
 * Compiles a model to a typed ES module with no dependency.
 *
 * @module @maxmargin/compile
 */

export { type Compilation, compileWith } from "./compile.ts";
export type { CompileOptions, CompileRuntime } from "./options.ts";
