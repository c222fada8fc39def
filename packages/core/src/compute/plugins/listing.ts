import type { Plugin, PluginInfo, PluginKind, PluginsByKind } from "../../contracts/plugins.ts";
import { type AnySchema, type ItemSchema, itemSchemaOf, type Schemas } from "./options.ts";
import { specOf } from "./spec.ts";

/** Whether a plugin is of the kind that an option takes, and has the capabilities that it needs. */
export function suits(schema: ItemSchema, plugin: Plugin): boolean {
  const needs = Object.entries(schema["x-capabilities"] ?? {});
  return (
    plugin.kind === schema["x-plugin"] &&
    needs.every(([name, value]) => Reflect.get(plugin.capabilities, name) === value)
  );
}

/** The kinds of plugin that a plugin's options take. */
export function kindsNamedBy({ options }: Plugin): PluginKind[] {
  const schemas: Schemas = { ...options };
  return Object.values(schemas).flatMap((schema) => itemSchemaOf(schema)["x-plugin"] ?? []);
}

/** Describes a plugin. `others` are those that its options could name. */
export function describePlugin<Kind extends PluginKind>(
  kind: Kind,
  plugin: PluginsByKind[Kind],
  others: readonly Plugin[],
): PluginInfo<Kind> {
  const { name, description, capabilities } = plugin;
  const schemas: Schemas = { ...plugin.options };
  const candidates = [...others, ...(plugin.companions ?? []).map((make) => make())];
  // A plugin that was registered with options has those as its defaults.
  const presets = specOf(plugin);
  const properties = Object.entries(schemas).map(([option, schema]) => [
    option,
    {
      ...withChoices(schema, candidates),
      default: presets[option] ?? schema.default,
    },
  ]);
  const options = {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
  // The round trip drops what is undefined, and leaves the caller nothing of the plugin's own.
  return JSON.parse(JSON.stringify({ kind, name, description, capabilities, options }));
}

/** A schema that, wherever it takes a plugin, lists the names that suit. */
function withChoices(schema: AnySchema, candidates: readonly Plugin[]): object {
  if (schema.type === "array") return { ...schema, items: withChoices(schema.items, candidates) };
  if (!schema["x-plugin"]) return schema;
  const suitable = candidates.filter((plugin) => suits(schema, plugin));
  const name = { type: "string", enum: [...new Set(suitable.map((plugin) => plugin.name))] };
  return { ...schema, anyOf: [name, { type: "object", properties: { name }, required: ["name"] }] };
}
