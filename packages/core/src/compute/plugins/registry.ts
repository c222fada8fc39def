import type {
  Plugin,
  PluginInfo,
  PluginKind,
  PluginListOptions,
  PluginModule,
  Registrable,
  Registry,
} from "../../contracts/plugins.ts";
import { checkPlugin } from "./contract.ts";
import { toEntry } from "./entries.ts";
import { describePlugin, kindsNamedBy } from "./listing.ts";
import { type Entries, lookupMethods } from "./lookup.ts";
import { pluginsOf } from "./modules.ts";
import { resolvePlugin } from "./resolve.ts";
import { specOf } from "./spec.ts";

/** Makes a registry that holds exactly these plugins, and those of these modules. */
export function createRegistry(...plugins: (Registrable | PluginModule)[]): Registry {
  return registryOf(new Map()).with(...plugins);
}

function registryOf(entries: Entries): Registry {
  const lookup = lookupMethods(entries, registryOf, toEntry);

  async function getAll(
    isWanted: (kind: PluginKind) => boolean,
    { onError }: PluginListOptions = {},
  ): Promise<Plugin[]> {
    const wanted = [...entries.values()].filter(({ kind }) => isWanted(kind));
    const loaded = wanted.map(({ kind, name }) =>
      lookup.get(kind, name).catch((error: Error) => void onError?.(error, { kind, name })),
    );
    return (await Promise.all(loaded)).filter((plugin) => plugin !== undefined);
  }

  async function list<Kind extends PluginKind>(
    only?: Kind,
    options?: PluginListOptions,
  ): Promise<PluginInfo<Kind>[]> {
    const isListed = (kind: PluginKind): kind is Kind => only === undefined || kind === only;
    const plugins = await getAll(isListed, options);
    const named = plugins.flatMap(kindsNamedBy);
    const unlisted = await getAll((kind) => named.includes(kind) && !isListed(kind));
    return plugins.flatMap((plugin) => {
      const { kind } = plugin;
      return isListed(kind)
        ? describePlugin(kind, checkPlugin(kind, plugin), [...plugins, ...unlisted])
        : [];
    });
  }

  return {
    ...lookup,
    with: (...items) => lookup.with(...items.flatMap(pluginsOf)),
    overriding: (...items) => lookup.overriding(...items.flatMap(pluginsOf)),
    list,
    validate: async (kind, choice) => specOf(await resolvePlugin(kind, choice, lookup)),
  };
}
