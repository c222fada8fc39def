import { describeValue, MaxMarginError } from "../errors.ts";
import {
  CONTRACT_VERSION,
  isPlugin,
  type Plugin,
  type PluginKind,
  type PluginsByKind,
} from "./plugin.ts";
import { suggest } from "./suggest.ts";

/** A plugin that is imported the first time that it is needed. */
export interface LazyPlugin {
  /** The kind of the plugin that `load` gives. */
  readonly kind: PluginKind;
  /** Its name. */
  readonly name: string;
  /** Imports it, as in `async () => (await import("some-package")).someKernel`. */
  load(): Promise<Plugin | (() => Plugin)>;
}

/** Anything that a registry can hold. */
export type Registrable = Plugin | (() => Plugin) | LazyPlugin;

/** Finds plugins by name. It is an ordinary value: adding to it makes a new one. */
export interface Registry {
  /** A registry with more plugins. A name that is already taken is an error. */
  with(...plugins: Registrable[]): Registry;
  /** A registry in which these plugins take the place of any that have their names. */
  overriding(...plugins: Registrable[]): Registry;
  /** The names of one kind, in the order of registration. Nothing is imported. */
  names(kind: PluginKind): string[];
  /** The plugin of that name, imported if need be. */
  get<Kind extends PluginKind>(kind: Kind, name: string): Promise<PluginsByKind[Kind]>;
}

type Entry = Plugin | LazyPlugin;

/** Makes a registry that holds exactly these plugins. */
export function createRegistry(...plugins: Registrable[]): Registry {
  return registryOf(new Map()).with(...plugins);
}

function registryOf(entries: ReadonlyMap<string, Entry>): Registry {
  function add(plugins: Registrable[], mayReplace: boolean): Registry {
    const next = new Map(entries);
    for (const entry of plugins.map(toEntry)) {
      const key = `${entry.kind} ${entry.name}`;
      if (next.has(key) && !mayReplace) {
        throw new MaxMarginError(
          "INVALID_PLUGIN",
          `A ${entry.kind} named "${entry.name}" is already registered. Rename one of the two.`,
        );
      }
      next.set(key, entry);
    }
    return registryOf(next);
  }

  function names(kind: PluginKind): string[] {
    return [...entries.values()].filter((entry) => entry.kind === kind).map(({ name }) => name);
  }

  return {
    with: (...plugins) => add(plugins, false),
    overriding: (...plugins) => add(plugins, true),
    names,
    async get(kind, name) {
      const entry = entries.get(`${kind} ${name}`);
      if (!entry) {
        throw new MaxMarginError(
          "UNKNOWN_PLUGIN",
          `No ${kind} named ${describeValue(name)} is registered. ${suggest(name, names(kind))}`,
        );
      }
      return checkPlugin(kind, isPlugin(entry) ? entry : await load(entry));
    },
  };
}

function toEntry(item: Registrable): Entry {
  const entry = typeof item === "function" ? item() : item;
  if (isPlugin(entry)) return checkPlugin(entry.kind, entry);
  if (typeof entry?.load === "function") return entry;
  throw new MaxMarginError("INVALID_PLUGIN", `Expected a plugin, but got ${describeValue(entry)}.`);
}

async function load(entry: LazyPlugin): Promise<Entry> {
  const loaded = await entry.load().catch((cause: unknown) => {
    const message = `The ${entry.kind} "${entry.name}" could not be loaded: ${cause}`;
    throw new MaxMarginError("INVALID_PLUGIN", message, { cause });
  });
  const plugin = toEntry(loaded);
  if (plugin.name === entry.name) return plugin;
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    `The ${entry.kind} registered as "${entry.name}" calls itself "${plugin.name}".`,
  );
}

/** Refuses a plugin of another kind, or one written for another version of the contracts. */
export function checkPlugin<Kind extends PluginKind>(
  kind: Kind,
  plugin: Entry,
): PluginsByKind[Kind] {
  if (!isOfKind(kind, plugin)) {
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `Expected a ${kind}, but "${plugin.name}" is a ${plugin.kind}.`,
    );
  }
  if (plugin.contract !== CONTRACT_VERSION) {
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The ${kind} "${plugin.name}" is written for plugin contract ${plugin.contract}, and this maxmargin has contract ${CONTRACT_VERSION}. Upgrade the older of the two.`,
    );
  }
  return plugin;
}

function isOfKind<Kind extends PluginKind>(
  kind: Kind,
  plugin: Entry,
): plugin is PluginsByKind[Kind] {
  return isPlugin(plugin) && plugin.kind === kind;
}
