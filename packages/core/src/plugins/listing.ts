import type { OptionSchema } from "./options.ts";
import type { Plugin, PluginKind, PluginsByKind } from "./plugin.ts";
import { specOf } from "./spec.ts";

/** What a registry tells about a plugin. It is plain JSON, and enough to draw a form. */
export interface PluginInfo<Kind extends PluginKind = PluginKind> {
  /** Which contract it fulfils. */
  readonly kind: Kind;
  /** The name to put in a spec. */
  readonly name: string;
  /** One sentence, fit for a menu. */
  readonly description: string;
  /** What it can do. */
  readonly capabilities: PluginsByKind[Kind]["capabilities"];
  /** The JSON Schema of its options: a spec without its `name`. */
  readonly options: {
    /** Always `"object"`. */
    readonly type: "object";
    /** A schema for each option. One that is a plugin lists the names that suit it. */
    readonly properties: Readonly<Record<string, object>>;
    /** No other option is accepted. */
    readonly additionalProperties: false;
  };
}

/** Whether a plugin is of the kind that an option takes, and has the capabilities that it needs. */
export function suits(schema: OptionSchema, plugin: Plugin): boolean {
  const needs = Object.entries(schema["x-capabilities"] ?? {});
  return (
    plugin.kind === schema["x-plugin"] &&
    needs.every(([name, value]) => Reflect.get(plugin.capabilities, name) === value)
  );
}

/** Describes a plugin. `others` are those that its options could name. */
export function describePlugin<Kind extends PluginKind>(
  kind: Kind,
  plugin: PluginsByKind[Kind],
  others: readonly Plugin[],
): PluginInfo<Kind> {
  const { name, description, capabilities } = plugin;
  const schemas: Record<string, OptionSchema> = { ...plugin.options };
  const candidates = [...others, ...(plugin.companions ?? []).map((make) => make())];
  // A plugin that was registered with options has those as its defaults.
  const presets = specOf(plugin);
  const properties = Object.entries(schemas).map(([option, schema]) => [
    option,
    {
      ...schema,
      ...(schema["x-plugin"] && choicesFor(schema, candidates)),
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

function choicesFor(schema: OptionSchema, candidates: readonly Plugin[]): object {
  const suitable = candidates.filter((plugin) => suits(schema, plugin));
  const name = { type: "string", enum: [...new Set(suitable.map((plugin) => plugin.name))] };
  return { anyOf: [name, { type: "object", properties: { name }, required: ["name"] }] };
}
