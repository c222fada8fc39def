import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { isPlugin } from "../../contracts/define.ts";
import type { Spec } from "../../contracts/options.ts";
import type { Plugin } from "../../contracts/plugins.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads `name` or `name:key=value,key=value`. A value that is itself a spec with options goes in
 * brackets: `fast-local:inner=[smo:policy=hmg],neighbours=200`. So does an array, which stays a text
 * until its option is known to be one.
 */
export function parseSpec(text: string): Spec {
  const colon = text.indexOf(":");
  if (colon < 0) return { name: text.trim() };
  const options = new Map<string, unknown>();
  for (const part of splitOutsideBrackets(text.slice(colon + 1))) {
    const equals = part.indexOf("=");
    const key = part.slice(0, equals).trim();
    if (equals < 1 || key === "name" || options.has(key)) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        `Cannot read ${describeValue(part)} in ${describeValue(text)}. Write name:key=value,key=value, with each key once.`,
      );
    }
    options.set(key, parseValue(part.slice(equals + 1).trim()));
  }
  return { name: text.slice(0, colon).trim(), ...Object.fromEntries(options) };
}

/** Reads the items of an array, from what stood between its brackets. */
export function parseList(text: string): unknown[] {
  return text.trim() ? splitOutsideBrackets(text).map((item) => parseValue(item.trim())) : [];
}

function splitOutsideBrackets(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "[") - Number(character === "]");
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

function parseValue(text: string): unknown {
  if (text.startsWith("[") && text.endsWith("]")) return text.slice(1, -1);
  if (text === "true" || text === "false") return text === "true";
  return NUMBER.test(text) ? Number(text) : text;
}

/** The JSON form of a resolved plugin, with plugins among its options as specs too. */
export function specOf(plugin: Plugin): Spec {
  const options = Object.entries(plugin.settings).map(([name, value]) => [name, plainOf(value)]);
  return { name: plugin.name, ...Object.fromEntries(options) };
}

function plainOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainOf);
  return isPlugin(value) ? specOf(value) : value;
}

/** A resolved plugin with the options of a spec, which names the same plugins within it. */
export function withSpec<P extends Plugin>(plugin: P, { name: _, ...options }: Spec): P {
  function merged(own: unknown, given: unknown): unknown {
    if (Array.isArray(own) && Array.isArray(given))
      return given.map((item, k) => merged(own[k], item));
    return isPlugin(own) ? withSpec(own, Object(given)) : given;
  }

  const settings: Record<string, unknown> = { ...plugin.settings };
  for (const [name, value] of Object.entries(options))
    settings[name] = merged(settings[name], value);
  return { ...plugin, settings };
}

/** The plugins that are options of a resolved plugin, alone or in arrays. */
export function innerPlugins(plugin: Plugin): Plugin[] {
  const values: unknown[] = Object.values(plugin.settings);
  return values.flatMap(itemsOf).filter(isPlugin);
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value.flatMap(itemsOf) : [value];
}

/** A resolved plugin, and every plugin among its options. */
export function pluginsWithin(plugin: Plugin): Plugin[] {
  return [plugin, ...innerPlugins(plugin).flatMap(pluginsWithin)];
}

/** Whether a value has the form of a spec. */
export function isSpec(value: unknown): value is Spec {
  return (
    typeof value === "object" && value !== null && "name" in value && typeof value.name === "string"
  );
}
