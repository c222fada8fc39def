// What a registry makes of the things that it is given.

import { MaxMarginError } from "../../base/errors.ts";
import { isPlugin } from "../../contracts/define.ts";
import type { LazyPlugin, Plugin, Registrable } from "../../contracts/plugins.ts";
import { checkIdentity, checkParts } from "./contract.ts";
import { type Entry, toPlugin } from "./lookup.ts";

/** A checked plugin, or the way to load and check it once. */
export function toEntry(item: Registrable): Entry {
  if (typeof item === "function" || isPlugin(item) || typeof item?.load !== "function") {
    return wholePlugin(item);
  }
  checkIdentity(item);
  let loaded: Plugin | undefined;
  return { kind: item.kind, name: item.name, load: async () => (loaded ??= await load(item)) };
}

function wholePlugin(item: unknown): Plugin {
  const plugin = toPlugin(item);
  checkParts(plugin);
  return plugin;
}

async function load(lazy: LazyPlugin): Promise<Plugin> {
  try {
    const plugin = wholePlugin(await lazy.load());
    if (plugin.name === lazy.name) return plugin;
    throw new Error(`It calls itself "${plugin.name}".`);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `The ${lazy.kind} "${lazy.name}" could not be loaded. ${reason}`;
    throw new MaxMarginError("INVALID_PLUGIN", message, { cause });
  }
}
