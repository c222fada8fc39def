import { checkPlugin } from "./contract.ts";
import { describePlugin, type PluginInfo } from "./listing.ts";
import { type Entries, type Lookup, lookupMethods, type Registrable } from "./lookup.ts";
import type { OptionSchema } from "./options.ts";
import type { Plugin, PluginKind, Spec } from "./plugin.ts";
import { resolvePlugin } from "./resolve.ts";
import { specOf } from "./spec.ts";

/** Finds, lists and checks plugins. It is an ordinary value: adding to it makes a new one. */
export interface Registry extends Lookup {
  /** A registry with more plugins. A name that is already taken is an error. */
  with(...plugins: Registrable[]): Registry;
  /** A registry in which these plugins take the place of any that have their names. */
  overriding(...plugins: Registrable[]): Registry;
  /** Describes the plugins of one kind, or all, in the order of registration. Lazy ones are imported. */
  list<Kind extends PluginKind = PluginKind>(kind?: Kind): Promise<PluginInfo<Kind>[]>;
  /**
   * Checks a name or a spec as training would, and returns the spec with every default filled in.
   *
   * @example
   * await registry.validate("kernel", "rbf"); // { name: "rbf", gamma: "scale" }
   */
  validate(kind: PluginKind, choice: unknown): Promise<Spec>;
}

/** Makes a registry that holds exactly these plugins. */
export function createRegistry(...plugins: Registrable[]): Registry {
  return registryOf(new Map()).with(...plugins);
}

function registryOf(entries: Entries): Registry {
  const lookup = lookupMethods(entries, registryOf);

  function getAll(isWanted: (kind: PluginKind) => boolean): Promise<Plugin[]> {
    const wanted = [...entries.values()].filter(({ kind }) => isWanted(kind));
    return Promise.all(wanted.map(({ kind, name }) => lookup.get(kind, name)));
  }

  async function list<Kind extends PluginKind>(only?: Kind): Promise<PluginInfo<Kind>[]> {
    const isListed = (kind: PluginKind): kind is Kind => only === undefined || kind === only;
    const plugins = await getAll(isListed);
    const schemas = plugins.flatMap(({ options }): OptionSchema[] => Object.values(options));
    const others = await getAll((kind) => schemas.some((schema) => schema["x-plugin"] === kind));
    return plugins.flatMap((plugin) => {
      const { kind } = plugin;
      return isListed(kind) ? describePlugin(kind, checkPlugin(kind, plugin), others) : [];
    });
  }

  return {
    ...lookup,
    list,
    validate: async (kind, choice) => specOf(await resolvePlugin(kind, choice, lookup)),
  };
}
