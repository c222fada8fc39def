// A kernel on its way into a model, and back.

import { corrupt } from "../../base/archive.ts";
import { describeValue, MaxMarginError } from "../../base/errors.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { Spec } from "../../contracts/options.ts";
import type { KernelPlugin, Lookup } from "../../contracts/plugins.ts";
import type { KernelPart } from "../../contracts/program.ts";
import type { StoredKernel } from "../../contracts/stored-kernel.ts";
import { isReplaceable } from "../plugins/lookup.ts";
import { resolvePlugin } from "../plugins/resolve.ts";
import { innerPlugins, isSpec, specOf } from "../plugins/spec.ts";
import { combinedKernel, partsOf } from "./combination.ts";
import { isNamesake } from "./fixed.ts";
import { isProgram, programKernel } from "./program-kernel.ts";

/** The most parts in one sum or product. */
export const MAX_PARTS = 64;
// How deep sums and products may lie within each other.
const MAX_DEPTH = 8;

// A live model's spec holds its kernel under this key. Copies of the model's data share the spec, while
// files and messages leave the key out. It is the same key in every bundle.
const LIVE = Symbol.for("maxmargin.kernel");

function remember(spec: Spec, kernel: Kernel): Kernel {
  Reflect.defineProperty(spec, LIVE, { value: kernel });
  return kernel;
}

/** What a model stores of a plugin whose options are all fixed, and of the kernel that it has made. */
export function storeKernel(plugin: KernelPlugin, kernel: Kernel, depth = 0): StoredKernel {
  const spec = specOf(plugin);
  remember(spec, kernel);
  const stored = { kernel: spec, hasOwnKernel: isNamesake(plugin) || undefined };
  if ("program" in kernel && kernel.program) {
    if (isProgram(kernel.program)) return { ...stored, kernelData: kernel.program };
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The kernel "${plugin.name}" has a program that cannot be run. Make it with defineFormulaKernel.`,
    );
  }
  const combination = partsOf(kernel);
  const inner = innerPlugins(plugin).filter((each) => each.kind === "kernel");
  // An outside plugin that makes a combination by itself is stored by its name alone.
  if (!combination || !isReplaceable(plugin)) return stored;
  if (depth >= MAX_DEPTH) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Sums and products of kernels can lie at most ${MAX_DEPTH} deep.`,
    );
  }
  const parts = combination.parts.map((part, k) => ({
    ...part,
    ...storeKernel(inner[k], part.kernel, depth + 1),
  }));
  return { ...stored, kernelData: { ...combination, parts } };
}

/** Makes the kernel of a model of so many features: from its data, or else from the plugin that it names. */
export async function openKernel(
  stored: StoredKernel,
  registry: Lookup,
  features: number,
  depth = 0,
): Promise<Kernel> {
  const { kernel: spec, kernelData: data } = stored;
  const live: Kernel | undefined = Reflect.get(spec, LIVE);
  if (live) return live;
  if (data === undefined) {
    const plugin = await findKernel(stored, registry);
    return remember(spec, plugin.create(plugin.settings));
  }
  if (isProgram(data)) return programKernel(data);
  const { operator, parts } = Object(data);
  ensure(operator === "sum" || operator === "product");
  ensure(
    Array.isArray(parts) && parts.length > 0 && parts.length <= MAX_PARTS && depth < MAX_DEPTH,
  );
  const opened = [];
  for (const part of parts) {
    ensure(isSpec(part?.kernel) && isScope(part, features));
    const kernel = await openKernel(part, registry, features, depth + 1);
    ensure(kernel.measure !== "precomputed");
    opened.push({ ...part, kernel });
  }
  return remember(spec, combinedKernel({ operator, parts: opened }));
}

function ensure(condition: unknown): asserts condition {
  if (!condition) throw corrupt("does not hold a valid model: see its kernel");
}

function isScope({ weight, features = [[0, 1]] }: KernelPart, width: number): boolean {
  const isRuns =
    Array.isArray(features) && features.every((run) => Array.isArray(run) && run.length === 2);
  const ends = isRuns ? features.flat() : [];
  return (
    Number.isFinite(weight) &&
    ends.length > 0 &&
    ends.every((end, k) => Number.isInteger(end) && end > (ends[k - 1] ?? -1) && end <= width)
  );
}

/** Resolves the kernel that a saved model or learner names. A built-in one never stands in for a plugin. */
export async function findKernel(
  { kernel, hasOwnKernel }: StoredKernel,
  registry: Lookup,
): Promise<KernelPlugin> {
  if (registry.names("kernel").includes(kernel.name)) {
    const plugin = await registry.get("kernel", kernel.name);
    // A replaceable kernel is stored as data, so a file that has only its name means another.
    const isMeant = hasOwnKernel
      ? isNamesake({ ...plugin, settings: kernel })
      : !isReplaceable(plugin);
    if (isMeant) return resolvePlugin("kernel", kernel, registry);
  }
  throw new MaxMarginError(
    "UNKNOWN_PLUGIN",
    `This model needs ${hasOwnKernel ? "its own" : "the"} kernel ${describeValue(kernel.name)}, which is not registered. Pass that plugin in the option kernels, or with --plugin on the command line.`,
  );
}
