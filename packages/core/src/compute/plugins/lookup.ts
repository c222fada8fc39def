// The part of a registry that finds plugins. A bundle that only predicts needs no more.

import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { suggest } from "../../base/suggest.ts";
import { isPlugin, type PluginFactory, type Settings } from "../../contracts/define.ts";
import type {
  LazyPlugin,
  Lookup,
  Plugin,
  PluginKind,
  PluginsByKind,
  Registrable,
} from "../../contracts/plugins.ts";
import { checkPlugin } from "./contract.ts";

/** A registered plugin, or the way to it. */
export type Entry = Plugin | (Pick<LazyPlugin, "kind" | "name"> & { load(): Promise<Plugin> });

/** Registered plugins by kind and name, in the order of registration. */
export type Entries = ReadonlyMap<string, Entry>;

/**
 * Marks a built-in plugin whose name a user's plugin may have had before it. That
 * one then takes its place in a registry, with no error.
 */
export function asReplaceable<Options, P extends Plugin>(
  make: PluginFactory<Options, P>,
): PluginFactory<Options, P> {
  const mark = { replaceableName: make().name };
  return Object.assign((settings?: Settings<Options>) => ({ ...make(settings), ...mark }), make);
}

/** Whether `asReplaceable` has marked a plugin. A copy under another name is the user's own. */
export function isReplaceable(plugin: Pick<Plugin, "name">): boolean {
  return Reflect.get(plugin, "replaceableName") === plugin.name;
}

/** Makes a lookup that holds exactly these plugins. Unlike a registry, it takes no lazy ones, and trusts their parts. */
export function createLookup(...plugins: Registrable[]): Lookup {
  const lookupOf = (entries: Entries): Lookup => lookupMethods(entries, lookupOf, toPlugin);
  return lookupOf(new Map()).with(...plugins);
}

/** The methods of a lookup on some entries. Those that add plugins return what `extend` makes. */
export function lookupMethods<Wider>(
  entries: Entries,
  extend: (entries: Entries) => Wider,
  toEntry: (item: Registrable) => Entry,
): Pick<Lookup, "names" | "get"> &
  Record<"with" | "overriding", (...plugins: Registrable[]) => Wider> {
  function add(plugins: Registrable[], mayReplace: boolean): Wider {
    const next = new Map(entries);
    for (const entry of plugins.map(toEntry)) {
      const key = `${entry.kind} ${entry.name}`;
      const taken = next.get(key);
      if (taken && !mayReplace && !isReplaceable(taken)) {
        throw new MaxMarginError(
          "INVALID_PLUGIN",
          `A ${entry.kind} named "${entry.name}" is already registered. Rename one of the two.`,
        );
      }
      next.set(key, entry);
    }
    return extend(next);
  }

  function names(kind: PluginKind): string[] {
    return [...entries.values()].filter((entry) => entry.kind === kind).map(({ name }) => name);
  }

  async function get<Kind extends PluginKind>(
    kind: Kind,
    name: string,
  ): Promise<PluginsByKind[Kind]> {
    const entry = entries.get(`${kind} ${name}`);
    if (!entry) {
      throw new MaxMarginError(
        "UNKNOWN_PLUGIN",
        `No ${kind} named ${describeValue(name)} is registered. ${suggest(name, names(kind))}`,
      );
    }
    return checkPlugin(kind, isPlugin(entry) ? entry : await entry.load());
  }

  return {
    with: (...plugins) => add(plugins, false),
    overriding: (...plugins) => add(plugins, true),
    names,
    get,
  };
}

/** The plugin itself, of the right version, where the function that makes it may be given. */
export function toPlugin(item: unknown): Plugin {
  const plugin = typeof item === "function" ? item() : item;
  if (isPlugin(plugin)) return checkPlugin(plugin.kind, plugin);
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    `Expected a plugin, but got ${describeValue(plugin)}.`,
  );
}
