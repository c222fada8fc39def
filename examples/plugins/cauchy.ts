import { defineFormulaKernel } from "maxmargin/plugin";

/** The options of the Cauchy kernel. */
export interface CauchyOptions {
  /** The squared distance at which it has fallen to a half. */
  width: number;
}

/** A kernel as a formula: it runs in SIMD and on a GPU, and its models load without this package. */
export const cauchy = defineFormulaKernel<CauchyOptions>({
  name: "cauchy",
  description: "A long-tailed radial kernel.",
  contract: 1,
  options: {
    width: {
      description: "The squared distance at which it has fallen to a half.",
      type: "number",
      exclusiveMinimum: 0,
      default: 1,
    },
  },
  ranges: ({ squaredDistance }) => ({
    width: [1 / 16, 1 / 4, 1, 4, 16].map((share) => share * squaredDistance),
  }),
  formula: "1 / (1 + squaredDistance / width)",
});
