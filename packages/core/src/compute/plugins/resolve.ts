import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { isPlugin } from "../../contracts/define.ts";
import type { Lookup, Plugin, PluginKind, PluginsByKind } from "../../contracts/plugins.ts";
import { checkPlugin } from "./contract.ts";
import { suits } from "./listing.ts";
import { type AnySchema, checkOptions, type ItemSchema, type Schemas } from "./options.ts";
import { isSpec, parseSpec } from "./spec.ts";

/**
 * Turns a plugin, a spec or a name into a plugin whose `settings` are checked and complete.
 * Options that are plugins themselves are resolved in the same way.
 */
export async function resolvePlugin<Kind extends PluginKind>(
  kind: Kind,
  choice: unknown,
  registry: Lookup,
): Promise<PluginsByKind[Kind]> {
  const plugin = await findPlugin(kind, choice, registry);
  const schemas: Schemas = { ...plugin.options };
  const settings = checkOptions(`${kind} "${plugin.name}"`, schemas, plugin.settings);
  const missing = (plugin.companions ?? [])
    .map((make) => make())
    .filter((companion) => !registry.names(companion.kind).includes(companion.name));

  async function resolved(schema: AnySchema, value: unknown): Promise<unknown> {
    if (schema.type === "array")
      return Promise.all([value].flat().map((item) => resolved(schema.items, item)));
    if (!schema["x-plugin"]) return value;
    const wider = registry.with(...missing);
    const inner = await resolvePlugin(schema["x-plugin"], value, wider);
    if (!suits(schema, inner)) throw await unsuitable(inner, plugin, schema, wider);
    return inner;
  }

  for (const [name, value] of Object.entries(settings))
    settings[name] = await resolved(schemas[name], value);
  return { ...plugin, settings };
}

async function unsuitable(
  inner: Plugin,
  owner: Plugin,
  schema: ItemSchema,
  registry: Lookup,
): Promise<MaxMarginError> {
  const able = await namesWhere(registry, inner.kind, (plugin) => suits(schema, plugin));
  return new MaxMarginError(
    "UNSUPPORTED",
    `The ${owner.kind} "${owner.name}" needs a ${inner.kind} with ${JSON.stringify(schema["x-capabilities"])}, which "${inner.name}" is not. Choose from: ${able.join(", ")}.`,
  );
}

/** The names of the plugins that pass a test, for a message. One that fails to load is left out. */
export async function namesWhere<Kind extends PluginKind>(
  registry: Lookup,
  kind: Kind,
  test: (plugin: PluginsByKind[Kind]) => boolean,
): Promise<string[]> {
  const names = registry.names(kind);
  const passes = await Promise.all(
    names.map((name) => registry.get(kind, name).then(test, () => false)),
  );
  return names.filter((_, index) => passes[index]);
}

/** The plugin that is meant, with no other `settings` than those that it was given. */
export async function findPlugin<Kind extends PluginKind>(
  kind: Kind,
  given: unknown,
  registry: Lookup,
): Promise<PluginsByKind[Kind]> {
  const choice: unknown = typeof given === "function" ? given() : given;
  // A registry checks whatever it takes in.
  if (isPlugin(choice))
    return registry.overriding(checkPlugin(kind, choice)).get(kind, choice.name);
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
