import { defineKernel, type PluginFactory } from "../../contracts/define.ts";
import type { KernelPlugin } from "../../contracts/plugins.ts";
import { asReplaceable } from "../plugins/lookup.ts";
import { builtinKernels } from "./builtin.ts";
import { type ColumnName, columnsOf, featuresOf } from "./column-choice.ts";
import { combinedKernel, matrixWithin, type Parts } from "./combination.ts";
import { type CombinationOptions, checkLengths, notComputed } from "./part-options.ts";
import { MAX_PARTS } from "./stored.ts";

function defineCombination(
  operator: Parts["operator"],
  description: string,
): PluginFactory<CombinationOptions, KernelPlugin> {
  const column = { anyOf: [{ type: "integer", minimum: 0 }, { type: "string" }] } as const;
  return asReplaceable(
    defineKernel<CombinationOptions>({
      name: operator,
      description,
      companions: builtinKernels,
      options: {
        kernels: {
          description: "The kernels to join.",
          type: "array",
          items: { "x-plugin": "kernel" },
          minItems: 1,
          maxItems: MAX_PARTS,
          default: ["rbf", "linear"],
        },
        columns: {
          description:
            'For each kernel, its columns: names, features counted from 0, runs such as "0..9", or "*".',
          type: "array",
          items: { type: "array", items: column, minItems: 1 },
          default: [],
        },
        weights: {
          description: "For each kernel, a factor on its values.",
          type: "array",
          items: { type: "number", exclusiveMinimum: 0 },
          default: [],
        },
      },

      adapt(options: CombinationOptions, data, rowWeights, named = []) {
        checkLengths(operator, options);
        const columns: ColumnName[][] = [];
        const kernels = options.kernels.map((plugin, k) => {
          const features = featuresOf(options.columns[k], data.cols, named);
          columns.push(columnsOf(features));
          const own = matrixWithin({ features, weight: 1 }, data);
          // A part's own features are numbered anew, so only one that sees all can name columns.
          const settings = plugin.adapt?.(plugin.settings, own, rowWeights, features ? [] : named);
          return { ...plugin, settings: settings ?? plugin.settings };
        });
        return { ...options, kernels, columns };
      },

      create(options: CombinationOptions) {
        checkLengths(operator, options);
        const parts = options.kernels.map((plugin, k) => {
          const kernel = plugin.create(plugin.settings);
          if (kernel.measure === "precomputed") throw notComputed(operator);
          return {
            kernel,
            weight: options.weights[k] ?? 1,
            features: featuresOf(options.columns[k]),
          };
        });
        return combinedKernel({ operator, parts });
      },
    }),
  );
}

/**
 * The kernel `sum`: several kernels added up, each on columns of its own.
 *
 * @example
 * sumKernel({ kernels: [rbf(), "linear"], columns: [["age", "income"], ["plan"]] });
 */
export const sumKernel: PluginFactory<CombinationOptions, KernelPlugin> = defineCombination(
  "sum",
  "Several kernels added up, each on chosen columns.",
);

/** The kernel `product`: several kernels multiplied, each on columns of its own. */
export const productKernel: PluginFactory<CombinationOptions, KernelPlugin> = defineCombination(
  "product",
  "Several kernels multiplied, each on chosen columns.",
);
