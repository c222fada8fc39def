import type { Choice } from "./options.ts";
import type {
  BackendDefinition,
  BackendPlugin,
  KernelDefinition,
  KernelPlugin,
  Plugin,
  PluginIdentity,
  PluginKind,
  PolicyDefinition,
  PolicyPlugin,
  SolverDefinition,
  SolverPlugin,
  StrategyDefinition,
  StrategyPlugin,
} from "./plugins.ts";

/** The version of the plugin contracts. It rises only if an existing plugin would stop working. */
export const CONTRACT_VERSION = 1;

/** Options as a user gives them: each may be left out, and a plugin may be given by name. */
export type Settings<Options> = {
  readonly [Name in keyof Options]?: NonNullable<Options[Name]> extends PluginIdentity<PluginKind>
    ? Choice<NonNullable<Options[Name]>>
    : NonNullable<Options[Name]> extends readonly (infer Item extends PluginIdentity<PluginKind>)[]
      ? Options[Name] | readonly Choice<Item>[]
      : Options[Name];
};

/** Makes a plugin with the given options. They are checked when the plugin is used. */
export type PluginFactory<Options, P> = (settings?: Settings<Options>) => P;

/** The common part of `defineKernel`, `defineSolver` and their siblings. */
function pluginFactory<Kind extends PluginKind, Definition>(
  kind: Kind,
  definition: Definition,
): (settings?: object) => Definition & PluginIdentity<Kind> {
  const make = (settings = {}) => ({ contract: CONTRACT_VERSION, ...definition, kind, settings });
  // The mark lets a loader pick the plugins out of a module's exports without calling the rest.
  return Object.assign(make, { kind });
}

/** Tells a plugin from a spec. */
export function isPlugin(value: unknown): value is Plugin {
  return typeof value === "object" && value !== null && "kind" in value && "contract" in value;
}

/**
 * Defines a kernel by a function. `defineFormulaKernel` makes a faster one, where a formula will do.
 *
 * @example
 * const cauchy = defineKernel<{ width: number }>({
 *   name: "cauchy",
 *   description: "A long-tailed radial kernel.",
 *   options: { width: { type: "number", exclusiveMinimum: 0, default: 1, description: "Its reach." } },
 *   create: ({ width }) => ({ measure: "squared-distance", value: (m) => 1 / (1 + m / width) }),
 * });
 */
export function defineKernel<Options extends object>(
  definition: KernelDefinition<Options>,
): PluginFactory<Options, KernelPlugin> {
  const { capabilities = { positiveDefinite: true } } = definition;
  return pluginFactory("kernel", { ...definition, capabilities });
}

/** Defines a working-set policy. */
export function definePolicy<Options extends object>(
  definition: PolicyDefinition<Options>,
): PluginFactory<Options, PolicyPlugin> {
  return pluginFactory("policy", definition);
}

/** Defines a solver. */
export function defineSolver<Options extends object>(
  definition: SolverDefinition<Options>,
): PluginFactory<Options, SolverPlugin> {
  return pluginFactory("solver", definition);
}

/** Defines a backend. */
export function defineBackend<Options extends object>(
  definition: BackendDefinition<Options>,
): PluginFactory<Options, BackendPlugin> {
  const { capabilities = { precisions: ["float32", "float64"] } } = definition;
  return pluginFactory("backend", { ...definition, capabilities });
}

/** Defines a strategy for `tune`. */
export function defineStrategy<Options extends object>(
  definition: StrategyDefinition<Options>,
): PluginFactory<Options, StrategyPlugin> {
  return pluginFactory("strategy", { ...definition, capabilities: {} });
}
