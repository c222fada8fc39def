import type { BackendPlugin } from "../backend/backend.ts";
import type { KernelPlugin } from "../kernels/kernel.ts";
import type { StrategyPlugin } from "../search/strategy.ts";
import type { PolicyPlugin } from "../solver/policy.ts";
import type { SolverPlugin } from "../solver/solver.ts";
import type { OptionSchemas } from "./options.ts";

/** The version of the plugin contracts. It rises only if an existing plugin would stop working. */
export const CONTRACT_VERSION = 1;

/** The plugin type of each kind. */
export interface PluginsByKind {
  /** Measures the likeness of two rows. */
  kernel: KernelPlugin;
  /** Picks the variables that a solver works on next. */
  policy: PolicyPlugin;
  /** Solves one training problem. */
  solver: SolverPlugin;
  /** Does the arithmetic. */
  backend: BackendPlugin;
  /** Decides which options `tune` tries. */
  strategy: StrategyPlugin;
}

/** The kinds of plugin. */
export type PluginKind = keyof PluginsByKind;

/** A plugin of any kind. */
export type Plugin = PluginsByKind[PluginKind];

/** The JSON form of a plugin with its options, such as `{ name: "rbf", gamma: 0.5 }`. */
export interface Spec {
  /** The plugin's name in the registry. */
  readonly name: string;
  readonly [option: string]: unknown;
}

/** A plugin, the function that makes it, its spec, or a name with options: `"rbf:gamma=0.5"`. */
export type Choice<P> = P | (() => P) | Spec | string;

/** What the author of any plugin writes. */
export interface PluginDefinition<Options> {
  /** Lower-case words joined by hyphens; unique among plugins of one kind. */
  readonly name: string;
  /** One sentence, fit for a menu. */
  readonly description: string;
  /**
   * The version of the contracts that it is written for. A published plugin states it; the default
   * is the version of whichever maxmargin is installed.
   */
  readonly contract?: number;
  /** A schema for each option. */
  readonly options: OptionSchemas<Options>;
  /** Plugins that this one's options can name even when the registry lacks them. */
  readonly companions?: readonly (() => Plugin)[];
}

/** What turns a definition into a plugin. */
export interface PluginIdentity<Kind extends PluginKind> {
  /** Which contract the plugin fulfils. */
  readonly kind: Kind;
  /** The version of the contracts that it was written for. */
  readonly contract: number;
  /** The chosen options. In a resolved plugin they are checked and complete. */
  readonly settings: object;
}

/** Options as a user gives them: each may be left out, and a plugin may be given by name. */
export type Settings<Options> = {
  readonly [Name in keyof Options]?: NonNullable<Options[Name]> extends PluginIdentity<PluginKind>
    ? Choice<NonNullable<Options[Name]>>
    : Options[Name];
};

/** Makes a plugin with the given options. They are checked when the plugin is used. */
export type PluginFactory<Options, P> = (settings?: Settings<Options>) => P;

/** The common part of `defineKernel`, `defineSolver` and their siblings. */
export function pluginFactory<Kind extends PluginKind, Definition>(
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
