import {
  type PluginInfo,
  type PluginKind,
  registry,
  type SolverPlugin,
  type Spec,
} from "maxmargin";
import type { Schema } from "./option.ts";

/** The registry's plugins, all loaded, so that the form can ask about them without waiting. */
export interface Catalogue {
  describe(kind: PluginKind, name: string): PluginInfo | undefined;
  /** The solver with all its settings filled in, as its `capabilitiesWith` and `ignores` expect. */
  resolve(solver: Spec): SolverPlugin;
}

/** The schemas of a plugin's options, by name. */
export function schemasOf(info: PluginInfo | undefined): Record<string, Schema> {
  return info?.options.properties ?? {};
}

/** A plugin that is given by its name, or as a spec. */
export function toSpec(choice: unknown): Spec {
  if (typeof choice !== "object" || choice === null) return { name: String(choice) };
  return { ...choice, name: String(Reflect.get(choice, "name")) };
}

/** Loads every plugin of the registry. */
export async function loadCatalogue(): Promise<Catalogue> {
  const plugins: PluginInfo[] = await registry.list();
  const solvers = await Promise.all(
    registry.names("solver").map((name) => registry.get("solver", name)),
  );

  const describe: Catalogue["describe"] = (kind, name) =>
    plugins.find((plugin) => plugin.kind === kind && plugin.name === name);

  function resolve(spec: Spec): SolverPlugin {
    const solver = solvers.find(({ name }) => name === spec.name);
    if (!solver) throw new Error(`There is no solver "${spec.name}".`);
    const schemas = Object.entries(schemasOf(describe("solver", spec.name)));
    const settings = schemas.map(([option, schema]) => {
      const value = spec[option] ?? schema.default;
      return [option, schema["x-plugin"] === "solver" ? resolve(toSpec(value)) : value];
    });
    return { ...solver, settings: Object.fromEntries(settings) };
  }

  return { describe, resolve };
}
