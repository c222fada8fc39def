// The options of `sum` and `product`, as far as a fit or a host has to look into them.

import { MaxMarginError } from "../../base/errors.ts";
import type { KernelPlugin } from "../../contracts/plugins.ts";
import { isReplaceable } from "../plugins/lookup.ts";
import type { ColumnName } from "./column-choice.ts";

/** The options of the kernels `sum` and `product`. */
export interface CombinationOptions {
  /** The kernels to join. */
  kernels: readonly KernelPlugin[];
  /**
   * For each kernel, the columns that it sees: names of a record's columns, features counted from 0,
   * runs such as `"0..9"`, or `"*"` for all. Default: each sees all.
   */
  columns: readonly (readonly (string | number)[])[];
  /** For each kernel, a factor on its values. Default: 1. */
  weights: readonly number[];
}

/** The parts of a resolved `sum` or `product`, each with its columns. Any other kernel has none. */
export function partPlugins(
  plugin: KernelPlugin,
): { plugin: KernelPlugin; columns: readonly ColumnName[] }[] | undefined {
  if (!isReplaceable(plugin) || !("kernels" in plugin.settings)) return undefined;
  const { kernels, columns }: CombinationOptions = Object(plugin.settings);
  return kernels.map((part, k) => ({ plugin: part, columns: columns[k] ?? ["*"] }));
}

/** Refuses what is wrong with any sum or product within a resolved kernel, whatever the data. */
export function checkCombinations(plugin: KernelPlugin): void {
  const parts = partPlugins(plugin);
  if (parts) checkLengths(plugin.name, Object(plugin.settings));
  for (const part of parts ?? []) {
    if (part.plugin.name === "precomputed") throw notComputed(plugin.name);
    checkCombinations(part.plugin);
  }
}

/** The error for a precomputed kernel among the parts. */
export function notComputed(operator: string): MaxMarginError {
  return new MaxMarginError(
    "UNSUPPORTED",
    `A precomputed kernel cannot be part of a ${operator}. Join the matrices yourself.`,
  );
}

/** Refuses columns or weights that do not pair up with the kernels. */
export function checkLengths(
  operator: string,
  { kernels, columns, weights }: CombinationOptions,
): void {
  for (const [name, { length }] of Object.entries({ columns, weights })) {
    if (length === 0 || length === kernels.length) continue;
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option ${name} of kernel "${operator}" needs an entry for each of the ${kernels.length} kernels, but has ${length}.`,
    );
  }
}
