// The built-in kernels as prediction needs them. builtin.ts adds the choice of gamma from training data.

import { MaxMarginError } from "../../base/errors.ts";
import { defineKernel } from "../../contracts/define.ts";
import type { ScalarKernel } from "../../contracts/kernel.ts";
import type { KernelDefinition, KernelPlugin, OptionSchema } from "../../contracts/plugins.ts";
import { type CLASSIC, kernelOf } from "./classic.ts";

/** The option of the RBF and Laplacian kernels. */
export interface GammaOptions {
  /** A number; `"scale"` for 1 / (features x variance of the data); or `"auto"` for 1 / features. */
  gamma: number | "scale" | "auto";
}

/** The options of the sigmoid kernel. */
export interface SigmoidOptions extends GammaOptions {
  /** The constant term. */
  coef0: number;
}

/** The options of the polynomial kernel. */
export interface PolynomialOptions extends SigmoidOptions {
  /** The exponent. */
  degree: number;
}

const gamma: OptionSchema = {
  description:
    'How fast the kernel changes. "scale" is 1 / (features x variance), "auto" is 1 / features.',
  anyOf: [{ type: "number", exclusiveMinimum: 0 }, { enum: ["scale", "auto"] }],
  default: "scale",
};

const coef0: OptionSchema = { description: "The constant term.", type: "number", default: 0 };

function scalarKernel(
  name: keyof typeof CLASSIC,
  { gamma = 1, coef0 = 0, degree = 1 }: Partial<PolynomialOptions>,
): ScalarKernel {
  if (typeof gamma !== "number") {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `gamma "${gamma}" needs training data to work from. Give gamma as a number.`,
    );
  }
  return kernelOf(name, { gamma, coef0, degree });
}

export const POLYNOMIAL: KernelDefinition<PolynomialOptions> = {
  name: "polynomial",
  description: "A power of the dot product, for interactions between features.",
  options: {
    gamma,
    coef0,
    degree: { description: "The exponent.", type: "integer", minimum: 1, maximum: 64, default: 3 },
  },
  create: (options) => scalarKernel("polynomial", options),
};

export const RBF: KernelDefinition<GammaOptions> = {
  name: "rbf",
  description: "The Gaussian kernel, a good first choice for scaled data.",
  options: { gamma },
  create: (options) => scalarKernel("rbf", options),
};

export const SIGMOID: KernelDefinition<SigmoidOptions> = {
  name: "sigmoid",
  description: "The hyperbolic tangent of the dot product; not positive definite.",
  capabilities: { positiveDefinite: false },
  options: { gamma, coef0 },
  create: (options) => scalarKernel("sigmoid", options),
};

export const LAPLACIAN: KernelDefinition<GammaOptions> = {
  name: "laplacian",
  description: "Exponential decay in the Manhattan distance.",
  options: { gamma },
  create: (options) => scalarKernel("laplacian", options),
};

/** The linear kernel, `x . z`. */
export const linear = defineKernel<Record<never, never>>({
  name: "linear",
  description: "The dot product, for a flat boundary.",
  options: {},
  create: () => scalarKernel("linear", {}),
});

/** Trains on a square kernel matrix, and predicts from kernel values with the training rows. */
export const precomputed = defineKernel<Record<never, never>>({
  name: "precomputed",
  description: "Each row holds its kernel values with all training rows.",
  options: {},
  create: () => ({ measure: "precomputed" }),
});

/** The six kernels for a bundle that only predicts, where every option is already a number. */
export const fixedKernels: readonly (() => KernelPlugin)[] = [
  linear,
  ...[POLYNOMIAL, RBF, SIGMOID, LAPLACIAN].map((definition) => defineKernel<object>(definition)),
  precomputed,
];

/**
 * Whether a resolved kernel has the name of a built-in one, and is another function. It goes by
 * what the plugin makes, so a built-in kernel from another copy of this package is still built in.
 */
export function isNamesake(plugin: KernelPlugin): boolean {
  const { name, settings } = plugin;
  const builtin = fixedKernels.map((make) => make()).find((each) => each.name === name);
  if (!builtin) return false;
  // Options that still depend on the data get a stand-in.
  const gamma: unknown = Reflect.get(settings, "gamma");
  const fixed = typeof gamma === "string" ? { ...settings, gamma: 1 } : settings;
  const [own, usual] = [plugin, builtin].map((each) => {
    const kernel = each.create(fixed);
    return `${kernel.measure} ${"formula" in kernel && Object.values(kernel.formula ?? {})}`;
  });
  return own !== usual;
}
