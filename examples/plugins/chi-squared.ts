import { defineKernel, MaxMarginError, sumOverFeatures } from "maxmargin/plugin";

function term(x: number, z: number): number {
  if (x < 0 || z < 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The chi-squared kernel needs features of at least 0, but met ${Math.min(x, z)}. Pass counts.`,
    );
  }
  return x + z === 0 ? 0 : (x - z) ** 2 / (x + z);
}

/** `exp(-gamma sum (x - z)² / (x + z))`, for histograms. A function of two rows can be any code. */
export const chiSquared = defineKernel<{ gamma: number }>({
  name: "chi-squared",
  description: "Exponential decay in the chi-squared distance, for histograms.",
  contract: 1,
  capabilities: { positiveDefinite: true, scalable: false },
  ranges: { gamma: [1 / 16, 1 / 4, 1, 4] },
  options: {
    gamma: {
      description: "How fast the kernel falls with the distance.",
      type: "number",
      exclusiveMinimum: 0,
      default: 1,
    },
  },
  create: ({ gamma }) => ({
    measure: "rows",
    value: (a, b) => Math.exp(-gamma * sumOverFeatures(a, b, term)),
  }),
});
