import { builtinKernels, createRegistry, js, type Registry } from "@maxmargin/core";
import { grid, halving } from "@maxmargin/selection";
import { blockSmo, violators } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { auto } from "./auto.ts";

/**
 * Every built-in plugin. Add your own with `registry.with(...)`, which makes a new registry.
 *
 * @example
 * await trainClassifier(x, y, { kernel: "cauchy", registry: registry.with(cauchy) });
 */
export const registry: Registry = createRegistry(
  ...builtinKernels,
  ...[auto, wasm, js],
  ...[blockSmo, violators],
  ...[grid, halving],
);
