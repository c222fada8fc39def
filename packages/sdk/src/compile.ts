import type { Compilation, CompileOptions } from "@maxmargin/compile";
import type { Model } from "@maxmargin/core";
import { defaults } from "./defaults.ts";

/**
 * Compiles a model to one ES module with no dependency, and its declarations.
 *
 * @example
 * const { code, types } = await compile(model, { maxBytes: 12_000, data: rows });
 */
export function compile<M extends Model>(
  model: M,
  options?: CompileOptions,
): Promise<Compilation<M>>;
export async function compile(model: Model, options?: CompileOptions): Promise<Compilation> {
  const { compileWith } = await import("@maxmargin/compile");
  return compileWith(defaults, model, options);
}
