import {
  isMaxMarginError,
  type Kernel,
  type Lookup,
  MaxMarginError,
  type ModelData,
} from "@maxmargin/core";
import { describeValue, openKernel, partsOf } from "@maxmargin/core/internal";
import { type ComputedKernel, isScalarKernel } from "@maxmargin/core/kit";
import { type Code, call, js, type ModuleSource } from "./source.ts";

type Stored = Pick<ModelData, "kernel" | "kernelData">;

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
    return await openKernel(model, registry, model.features);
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
  model: ModelData,
  known: Kernel | undefined,
  kernelModule: string | undefined,
): KernelSource {
  let plugins: Code<object> | undefined;

  function write({ kernel: spec, kernelData: data }: Stored, kernel?: Kernel): Code<Kernel> {
    if (kernel?.measure === "precomputed") return js`${{ measure: kernel.measure }}`;
    if (kernel && isScalarKernel(kernel) && kernel.formula) {
      const { measure, formula } = kernel;
      return js`${{ measure, formula, value: call("formulaValue", formula) }}`;
    }
    if (data && "steps" in data) return call("programKernel", data);
    if (data) {
      const opened = kernel && partsOf(kernel)?.parts;
      const parts = data.parts.map((part, k) => ({
        weight: part.weight,
        features: part.features,
        kernel: js<ComputedKernel>`${write(part, opened?.[k].kernel)}`,
      }));
      return call("combinedKernel", { operator: data.operator, parts });
    }
    if (kernelModule === undefined) {
      throw new MaxMarginError(
        "UNSUPPORTED",
        `The kernel ${describeValue(spec.name)} is a plugin's code, which a compiled module has to import. Name the module that exports it, in the option kernelModule.`,
      );
    }
    plugins ??= source.import<object>("* as plugins", kernelModule);
    return call("pluginKernel", plugins, spec);
  }

  const whole = (): Code<Kernel> => write(model, known);
  const formula = known && isScalarKernel(known) ? known.formula : undefined;
  return {
    known,
    whole,
    value: () => (formula ? call("formulaValue", formula) : js`${whole()}.value`),
  };
}
