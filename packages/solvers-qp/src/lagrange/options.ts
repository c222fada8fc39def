import type { OptionSchemas, PolicyPlugin, SolverCapabilities } from "@maxmargin/core";

/** The options that `alfpgm` and `nral` share. */
export interface DecompositionOptions {
  /** Whether to work on a part of the variables at a time. If not, the whole kernel matrix is stored. */
  decompose: boolean;
  /** Picks each working set. */
  policy: PolicyPlugin;
  /** The most variables that a working set may hold. */
  workingSet: number;
}

export const CAPABILITIES: SolverCapabilities = {
  formulations: ["c-svc"],
  losses: ["hinge"],
  biases: ["free"],
  kernels: "any",
  exact: true,
  weights: true,
  warmStart: true,
};

export function decompositionSchemas(workingSet: number): OptionSchemas<DecompositionOptions> {
  return {
    decompose: {
      description: "Whether to work on a part of the variables at a time, and not on all at once.",
      type: "boolean",
      default: true,
    },
    policy: {
      description: "The policy that picks each working set.",
      "x-plugin": "policy",
      "x-capabilities": { picks: "block" },
      default: "multi-wss7",
    },
    workingSet: {
      description: "The most variables that a working set may hold.",
      type: "integer",
      minimum: 8,
      default: workingSet,
    },
  };
}
