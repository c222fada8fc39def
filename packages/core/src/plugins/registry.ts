import { describeValue, MaxMarginError } from "../errors.ts";
import { checkIdentity, checkPlugin } from "./contract.ts";
import { describePlugin, type PluginInfo } from "./listing.ts";
import type { OptionSchema } from "./options.ts";
import { isPlugin, type Plugin, type PluginKind, type PluginsByKind, type Spec } from "./plugin.ts";
import { resolvePlugin } from "./resolve.ts";
import { specOf } from "./spec.ts";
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

type Entry = Plugin | (Pick<LazyPlugin, "kind" | "name"> & { load(): Promise<Plugin> });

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

  function getAll(isWanted: (kind: PluginKind) => boolean): Promise<Plugin[]> {
    const wanted = [...entries.values()].filter(({ kind }) => isWanted(kind));
    return Promise.all(wanted.map(({ kind, name }) => get(kind, name)));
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

  const registry: Registry = {
    with: (...plugins) => add(plugins, false),
    overriding: (...plugins) => add(plugins, true),
    names,
    get,
    list,
    validate: async (kind, choice) => specOf(await resolvePlugin(kind, choice, registry)),
  };
  return registry;
}

function toEntry(item: Registrable): Entry {
  if (typeof item === "function" || isPlugin(item) || typeof item?.load !== "function") {
    return toPlugin(item);
  }
  checkIdentity(item);
  let loaded: Plugin | undefined;
  return { kind: item.kind, name: item.name, load: async () => (loaded ??= await load(item)) };
}

function toPlugin(item: unknown): Plugin {
  const plugin = typeof item === "function" ? item() : item;
  if (isPlugin(plugin)) return checkPlugin(plugin.kind, plugin);
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    `Expected a plugin, but got ${describeValue(plugin)}.`,
  );
}

async function load(lazy: LazyPlugin): Promise<Plugin> {
  try {
    const plugin = toPlugin(await lazy.load());
    if (plugin.name === lazy.name) return plugin;
    throw new Error(`It calls itself "${plugin.name}".`);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `The ${lazy.kind} "${lazy.name}" could not be loaded. ${reason}`;
    throw new MaxMarginError("INVALID_PLUGIN", message, { cause });
  }
}
