import { describeValue, MaxMarginError } from "../errors.ts";
import { checkOptions, type OptionSchema } from "./options.ts";
import { isPlugin, type PluginKind, type PluginsByKind, type Spec } from "./plugin.ts";
import { checkPlugin, type Registry } from "./registry.ts";
import { parseSpec } from "./spec.ts";

/**
 * Turns a plugin, a spec or a name into a plugin whose `settings` are checked and complete.
 * Options that are plugins themselves are resolved in the same way.
 */
export async function resolvePlugin<Kind extends PluginKind>(
  kind: Kind,
  choice: unknown,
  registry: Registry,
): Promise<PluginsByKind[Kind]> {
  const plugin = await find(kind, typeof choice === "function" ? choice() : choice, registry);
  const schemas: Record<string, OptionSchema> = { ...plugin.options };
  const settings = checkOptions(`${kind} "${plugin.name}"`, schemas, plugin.settings);
  const missing = (plugin.companions ?? [])
    .map((make) => make())
    .filter((companion) => !registry.names(companion.kind).includes(companion.name));
  for (const [name, value] of Object.entries(settings)) {
    const innerKind = schemas[name]["x-plugin"];
    if (innerKind)
      settings[name] = await resolvePlugin(innerKind, value, registry.with(...missing));
  }
  return { ...plugin, settings };
}

async function find<Kind extends PluginKind>(
  kind: Kind,
  choice: unknown,
  registry: Registry,
): Promise<PluginsByKind[Kind]> {
  if (isPlugin(choice)) return checkPlugin(kind, choice);
  const spec = typeof choice === "string" ? parseSpec(choice) : choice;
  if (!isSpec(spec)) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option ${kind} must be a plugin, a spec or a name, but is ${describeValue(choice)}.`,
    );
  }
  const { name, ...settings } = spec;
  const plugin = await registry.get(kind, name);
  return { ...plugin, settings: { ...plugin.settings, ...settings } };
}

/** Whether a value has the form of a spec. */
export function isSpec(value: unknown): value is Spec {
  return (
    typeof value === "object" && value !== null && "name" in value && typeof value.name === "string"
  );
}
