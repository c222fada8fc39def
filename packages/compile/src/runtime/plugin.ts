import { type Kernel, MaxMarginError, type Spec } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";

/** Makes a model's kernel from the plugin of its name among a module's exports, alone or in an array. */
export function pluginKernel(exports: object, { name, ...settings }: Spec): Kernel {
  for (const each of Object.values(exports).flat()) {
    if (each?.kind !== "kernel") continue;
    const plugin = typeof each === "function" ? each() : each;
    if (plugin.name === name && plugin.create) return plugin.create(settings);
  }
  throw new MaxMarginError(
    "UNKNOWN_PLUGIN",
    `The kernel's module exports no kernel ${describeValue(name)}. Export what defineKernel returns.`,
  );
}
