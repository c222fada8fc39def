// The built-in kernels that are written as an outside author would write them.

import { MaxMarginError } from "../../base/errors.ts";
import type { PluginFactory } from "../../contracts/define.ts";
import type { KernelPlugin, Plugin, Registry } from "../../contracts/plugins.ts";
import { asReplaceable, isReplaceable } from "../plugins/lookup.ts";
import { defineFormulaKernel } from "./define-formula.ts";
import { scaleGamma } from "./gamma.ts";
import { productKernel, sumKernel } from "./sum-product.ts";

/** The options of the Matérn kernel. */
export interface MaternOptions {
  /** The smoothness. 0.5 is the exponential of the distance, and the RBF kernel is the limit. */
  nu: 0.5 | 1.5 | 2.5;
  /** The distance over which the kernel falls. `"scale"` is that of `rbf` with gamma `"scale"`. */
  lengthScale: number | "scale";
}

/** The option of the chi-squared kernel. */
export interface ChiSquaredOptions {
  /** How fast the kernel falls with the distance. */
  gamma: number;
}

const REACH = "(sqrt(2 * nu) * distance / lengthScale)";
const MATERN_FACTORS = {
  0.5: "",
  1.5: `(1 + ${REACH}) *`,
  2.5: `(1 + ${REACH} + ${REACH}^2 / 3) *`,
};
const COUNTS = { positiveDefinite: true, scalable: false };

/** The Matérn kernel, as in Rasmussen and Williams (2006), "Gaussian processes for machine learning", section 4.2. */
export const matern: PluginFactory<MaternOptions, KernelPlugin> = asReplaceable(
  defineFormulaKernel<MaternOptions>({
    name: "matern",
    description: "A radial kernel for functions that are rougher than the Gaussian one assumes.",
    options: {
      nu: { description: "The smoothness.", enum: [0.5, 1.5, 2.5], default: 1.5 },
      lengthScale: {
        description: 'The distance over which it falls. "scale" is sqrt(features x variance / 2).',
        anyOf: [{ type: "number", exclusiveMinimum: 0 }, { enum: ["scale"] }],
        default: "scale",
      },
    },
    adapt: (options, data, weights) =>
      options.lengthScale === "scale"
        ? { ...options, lengthScale: (2 * scaleGamma(data, weights)) ** -0.5 }
        : options,
    ranges: ({ squaredDistance }) => ({
      lengthScale: [8, 4, 2, 1, 0.5, 0.25, 0.125].map(
        (share) => share * Math.sqrt(squaredDistance),
      ),
    }),
    formula: ({ nu }) => `${MATERN_FACTORS[nu]} exp(-${REACH})`,
  }),
);

/** The cosine of the angle between two rows. It is 0 for a row of zeros. */
export const cosine: PluginFactory<Record<never, never>, KernelPlugin> = asReplaceable(
  defineFormulaKernel<Record<never, never>>({
    name: "cosine",
    description: "The cosine of the angle between rows, whatever their lengths.",
    options: {},
    formula: "dot / (normX * normZ)",
  }),
);

/** The Tanimoto kernel, which on rows of zeros and ones is the Jaccard index. It is 0 for a row of zeros. */
export const tanimoto: PluginFactory<Record<never, never>, KernelPlugin> = asReplaceable(
  defineFormulaKernel<Record<never, never>>({
    name: "tanimoto",
    description: "The share of their features that two rows have in common, for fingerprints.",
    capabilities: COUNTS,
    options: {},
    formula: "dot / (squaredNormX + squaredNormZ - dot)",
  }),
);

/** `exp(-gamma sum (x - z)² / (x + z))`, as scikit-learn's `chi2_kernel`. No feature may be negative. */
export const chiSquared: PluginFactory<ChiSquaredOptions, KernelPlugin> = asReplaceable(
  defineFormulaKernel<ChiSquaredOptions>({
    name: "chi-squared",
    description: "Exponential decay in the chi-squared distance, for histograms.",
    capabilities: COUNTS,
    options: {
      gamma: {
        description: "How fast the kernel falls with the distance.",
        type: "number",
        exclusiveMinimum: 0,
        default: 1,
      },
    },
    ranges: { gamma: "auto" },
    formula: "exp(-gamma * chiSquaredDistance)",
  }),
);

/** The histogram intersection kernel, `sum min(x, z)`. No feature may be negative. */
export const intersection: PluginFactory<Record<never, never>, KernelPlugin> = asReplaceable(
  defineFormulaKernel<Record<never, never>>({
    name: "intersection",
    description: "The sum of the smaller of each pair of features, for histograms.",
    capabilities: COUNTS,
    options: {},
    formula: "intersection",
  }),
);

/** The built-in kernels besides `builtinKernels`. A plugin of the same name takes the place of any of them. */
export const extraKernels: readonly (() => KernelPlugin)[] = [
  matern,
  cosine,
  tanimoto,
  chiSquared,
  intersection,
  sumKernel,
  productKernel,
];

/** Which of these plugins are a user's own, and have the name of an extra kernel. */
export function namesakesOfExtras(plugins: readonly Plugin[]): string[] {
  const names = extraKernels.map((make) => make().name);
  return plugins
    .filter((each) => each.kind === "kernel" && names.includes(each.name) && !isReplaceable(each))
    .map(({ name }) => name);
}

/**
 * A worker's registry, in which the name of each extra kernel means what it does to the sender of the
 * work. `own` lists those that the sender has replaced.
 */
export async function agreeOnExtras(registry: Registry, own: readonly string[]): Promise<Registry> {
  for (const name of own) {
    if (!isReplaceable(await registry.get("kernel", name))) continue;
    throw new MaxMarginError(
      "UNKNOWN_PLUGIN",
      `Your own kernel "${name}" is not registered in the worker, which has only the built-in one.`,
    );
  }
  return registry.overriding(...extraKernels.filter((make) => !own.includes(make().name)));
}
