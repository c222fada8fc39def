import { defineKernel, type PluginFactory } from "../../contracts/define.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { FormulaKernelDefinition, KernelPlugin, Plugin } from "../../contracts/plugins.ts";
import { adaptGamma } from "./gamma.ts";
import { parseFormula } from "./parse-formula.ts";
import { programKernel } from "./program-kernel.ts";

/**
 * Defines a kernel by a formula. It runs in JavaScript, WASM SIMD and WGSL, and its models load
 * without it. An option `gamma` that allows `"scale"` or `"auto"` is resolved as that of `rbf` is.
 *
 * @example
 * const cauchy = defineFormulaKernel<{ width: number }>({
 *   name: "cauchy",
 *   description: "A long-tailed radial kernel.",
 *   options: { width: { type: "number", exclusiveMinimum: 0, default: 1, description: "Its reach." } },
 *   formula: "1 / (1 + squaredDistance / width)",
 * });
 */
export function defineFormulaKernel<Options extends object>({
  formula,
  ...definition
}: FormulaKernelDefinition<Options>): PluginFactory<Options, KernelPlugin> {
  const { name, adapt } = definition;

  function create(options: Options): Kernel {
    const text = typeof formula === "function" ? formula(options) : formula;
    return programKernel(parseFormula(name, text, options));
  }

  return defineKernel({
    ...definition,
    adapt: adapt
      ? (options, data, weights, columns) =>
          adaptGamma(adapt(options, data, weights, columns), data, weights)
      : adaptGamma,
    // On the function, the text cannot outlive it in a copy of the plugin that has another `create`.
    create: Object.assign(create, { formula }),
  });
}

/** The definition of a formula kernel as plain data, which can cross to a thread or a worker. */
export type PortableKernel = FormulaKernelDefinition<object>;

/** A plugin as plain data, unless it needs code of its own. Options that are fixed need no `adapt`. */
export function portableOf(plugin: Plugin, areOptionsFixed = false): PortableKernel | undefined {
  if (plugin.kind !== "kernel" || plugin.companions) return undefined;
  const { name, description, contract, options, capabilities, adapt, create } = plugin;
  const formula: unknown = Reflect.get(create, "formula");
  return typeof formula === "string" && (areOptionsFixed || adapt === adaptGamma)
    ? { name, description, contract, options, capabilities, formula }
    : undefined;
}
