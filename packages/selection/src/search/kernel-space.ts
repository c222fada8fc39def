// What `tune` searches of a kernel when the user names no space: what the kernel declares, and gamma.

import {
  builtinKernels,
  type Kernel,
  type KernelPlugin,
  type KernelRanges,
  type Matrix,
  MaxMarginError,
  type Registry,
} from "@maxmargin/core";
import {
  findPlugin,
  matrixWithin,
  parseList,
  partsOf,
  resolvePlugin,
} from "@maxmargin/core/internal";
import type { Study } from "../validation/study.ts";
import { gammasFor, typicalMeasures } from "./ranges.ts";

/** The values to try for the options of a kernel, and of the kernels within it. */
export interface KernelSpace {
  /** Lists by option, named as in a space. */
  readonly values: Record<string, Exclude<KernelRanges[string], "auto">>;
  /** What the user should know about options that are not searched. */
  readonly warnings: string[];
}

/** One kernel, with the rows that it sees. */
interface Subject {
  /** The kernel as the user has chosen it. */
  readonly choice: unknown;
  readonly kernel: Kernel;
  readonly matrix: Matrix;
  /** How a space names it. */
  readonly path: string;
}

// The lists of several kernels multiply, so each then keeps only so many values.
const VALUES_AMONG_SEVERAL = 3;

/** The kernel's part of the default space. `choice` is the user's, or the default. */
export async function kernelSpace(
  study: Study,
  choice: unknown,
  registry: Registry,
): Promise<KernelSpace> {
  const { kernel, shared } = study.plan;
  const space: KernelSpace = { values: {}, warnings: [] };
  // The plan's own registry has the chosen plugins with all their options set, so it cannot tell which the user set.
  const names = registry.names("kernel");
  const wider = registry.with(...builtinKernels.filter((make) => !names.includes(make().name)));

  async function visit(subject: Subject): Promise<void> {
    const given = await findPlugin("kernel", subject.choice, wider);
    const plugin = await resolvePlugin("kernel", given, wider);
    const parts = partsOf(subject.kernel)?.parts;
    const inner: unknown =
      Reflect.get(given.settings, "kernels") ?? Reflect.get(plugin.settings, "kernels");
    const choices = typeof inner === "string" ? parseList(inner) : inner;
    if (!parts || !Array.isArray(choices)) return add(subject, plugin, given.settings);
    for (const [k, part] of parts.entries()) {
      const matrix = matrixWithin(part, subject.matrix);
      const path = `${subject.path}.kernels.${k}`;
      await visit({ choice: choices[k], kernel: part.kernel, matrix, path });
    }
  }

  function add({ kernel: own, matrix, path }: Subject, plugin: KernelPlugin, given: object): void {
    const { name, options, settings, ranges = {} } = plugin;
    const declared = typeof ranges === "function" ? ranges(typicalMeasures(study, matrix)) : ranges;
    // "scale" asks for a gamma that suits the data, even if the user has said so.
    const isGammaOpen = Reflect.get(settings, "gamma") === "scale";
    const isOpen = (option: string): boolean =>
      [undefined, "scale"].includes(Reflect.get(given, option));
    const all = { ...(isGammaOpen && { gamma: "auto" as const }), ...declared };
    for (const [option, range] of Object.entries(all)) {
      const values = range === "auto" && option === "gamma" ? gammasFor(study, own, matrix) : range;
      if (!(option in options) || !Array.isArray(values) || values.length === 0) {
        throw new MaxMarginError(
          "INVALID_PLUGIN",
          `The ranges of the kernel "${name}" must list values for options that it has, but do not for ${option}.`,
        );
      }
      const key = path === "kernel" && option === "gamma" ? option : `${path}.${option}`;
      if (isOpen(option)) space.values[key] = values;
    }
    const unsearched = Object.keys(options).filter(isOpen);
    if (
      !plugin.ranges &&
      !("gamma" in options && isStandard(own)) &&
      !isGammaOpen &&
      unsearched.length > 0
    ) {
      space.warnings.push(
        `The kernel "${name}" declares no ranges, so the search left out its ${unsearched.join(" and ")}. List values in the option space.`,
      );
    }
  }

  await visit({ choice, kernel, matrix: shared.matrix, path: "kernel" });
  const lists = Object.entries(space.values);
  if (partsOf(kernel) && lists.length > 1)
    for (const [key, values] of lists) space.values[key] = thinned(values);
  return space;
}

/** Whether a kernel is one of the classic ones, whose other options are left to the user by design. */
function isStandard(kernel: Kernel): boolean {
  return "formula" in kernel && kernel.formula !== undefined && kernel.program === undefined;
}

/** Some values from the middle of a list, evenly spaced. */
function thinned<T>(values: readonly T[]): readonly T[] {
  if (values.length <= VALUES_AMONG_SEVERAL) return values;
  return Array.from(
    { length: VALUES_AMONG_SEVERAL },
    (_, k) => values[Math.floor(((k + 0.5) * values.length) / VALUES_AMONG_SEVERAL)],
  );
}
