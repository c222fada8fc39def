import {
  isMaxMarginError,
  type Kernel,
  type Lookup,
  MaxMarginError,
  type ModelData,
} from "@maxmargin/core";
import { describeValue, findKernel } from "@maxmargin/core/internal";
import { isScalarKernel } from "@maxmargin/core/kit";
import { type Code, call, js, type ModuleSource } from "./source.ts";

/** A model's kernel, here and in its module. */
export interface KernelSource {
  /** The kernel itself, unless its plugin is known only to the module. */
  readonly known: Kernel | undefined;
  /** Writes it. */
  whole(): Code<Kernel>;
  /** Writes its function of the measure, if it is a scalar kernel. */
  value(): Code<(measure: number) => number>;
}

/** The model's kernel, or `undefined` if its plugin is not registered. */
export async function lookUpKernel(
  model: ModelData,
  registry: Lookup,
): Promise<Kernel | undefined> {
  try {
    const plugin = await findKernel(model, registry);
    return plugin.create(plugin.settings);
  } catch (error) {
    if (isMaxMarginError(error) && error.code === "UNKNOWN_PLUGIN") return undefined;
    throw error;
  }
}

/**
 * The one place where a module's kernel function is chosen. A kernel that is data is written into
 * the module, beside the function that evaluates it. One that is code is imported.
 */
export function kernelSource(
  source: ModuleSource,
  { kernel: spec }: ModelData,
  known: Kernel | undefined,
  kernelModule: string | undefined,
): KernelSource {
  if (known && isScalarKernel(known) && known.formula) {
    const { measure, formula } = known;
    const value = call("formulaValue", formula);
    return { known, value: () => value, whole: () => js`${{ measure, formula, value }}` };
  }

  function whole(): Code<Kernel> {
    if (known?.measure === "precomputed") return js`${{ measure: known.measure }}`;
    if (kernelModule === undefined) {
      throw new MaxMarginError(
        "UNSUPPORTED",
        `The kernel ${describeValue(spec.name)} is a plugin's code, which a compiled module has to import. Name the module that exports it, in the option kernelModule.`,
      );
    }
    const exports = source.import<object>("* as plugins", kernelModule);
    return source.declare("kernel", call("pluginKernel", exports, spec));
  }

  return { known, whole, value: () => js`${whole()}.value` };
}
