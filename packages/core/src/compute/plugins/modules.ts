import { MaxMarginError } from "../../base/errors.ts";
import { isPlugin } from "../../contracts/define.ts";
import type { PluginModule, Registrable } from "../../contracts/plugins.ts";

function isRegistrable(value: unknown): value is Registrable {
  if (typeof value === "function") return "kind" in value;
  if (typeof value !== "object" || value === null) return false;
  return isPlugin(value) || ("kind" in value && "load" in value);
}

function isModule(item: Registrable | PluginModule): item is PluginModule {
  return typeof item === "object" && item !== null && !isRegistrable(item);
}

/** An item itself, or the plugins among a module's exports, alone or in arrays. No other export is called. */
export function pluginsOf(item: Registrable | PluginModule): Registrable[] {
  if (!isModule(item)) return [item];
  // A CommonJS module that is imported has all its exports under `default`, and maybe there alone.
  const isWrapped = !Object.values(item).flat().some(isRegistrable);
  const exports: unknown[] = Object.values(isWrapped ? Object(item.default) : item);
  const plugins = new Set(exports.flat().filter(isRegistrable));
  if (plugins.size > 0) return [...plugins];
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    "then" in item
      ? "Expected a plugin or a module, but got a promise. Await it first."
      : "Expected a plugin, but got an object that exports no plugin. Export what defineKernel or one of its siblings returns.",
  );
}
