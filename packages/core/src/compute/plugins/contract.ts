import { MaxMarginError } from "../../base/errors.ts";
import { CONTRACT_VERSION } from "../../contracts/define.ts";
import type { OptionSchema, Plugin, PluginKind, PluginsByKind } from "../../contracts/plugins.ts";

const CAPABILITIES = [
  "formulations",
  "losses",
  "biases",
  "kernels",
  "exact",
  "weights",
  "warmStart",
];

/** The methods and the capabilities that a plugin of each kind must have. */
const REQUIRED: Record<PluginKind, { methods: string[]; capabilities: string[] }> = {
  kernel: { methods: ["create"], capabilities: [] },
  policy: { methods: ["start"], capabilities: ["picks"] },
  solver: { methods: ["solve"], capabilities: CAPABILITIES },
  strategy: { methods: ["run"], capabilities: [] },
  backend: { methods: ["open", "predictor"], capabilities: [] },
};

// Any other name could not be written in a spec such as `name:key=value`.
const NAME = /^[a-z\d]+(-[a-z\d]+)*$/;

/** Refuses a kind that does not exist, or a name that a spec could not hold. */
export function checkIdentity({ kind, name }: Pick<Plugin, "kind" | "name">): void {
  if (!Object.hasOwn(REQUIRED, kind)) {
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The plugin "${name}" has the kind "${kind}". Choose from: ${Object.keys(REQUIRED).join(", ")}.`,
    );
  }
  if (typeof name !== "string" || !NAME.test(name)) {
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `The name of the ${kind} "${name}" must be lower-case words joined by hyphens.`,
    );
  }
}

/** Refuses a plugin of another kind, or one for another version of the contracts. */
export function checkPlugin<Kind extends PluginKind>(
  kind: Kind,
  plugin: Plugin,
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

/** Refuses a plugin with a part missing or misnamed. */
export function checkParts(plugin: Plugin): void {
  const title = `The ${plugin.kind} "${plugin.name}"`;
  checkIdentity(plugin);
  const missing = missingPart(plugin);
  if (missing) throw new MaxMarginError("INVALID_PLUGIN", `${title} lacks ${missing}.`);
  if ("name" in plugin.options) {
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      `${title} has an option "name". Rename it: a spec uses that key.`,
    );
  }
}

function isOfKind<Kind extends PluginKind>(
  kind: Kind,
  plugin: Plugin,
): plugin is PluginsByKind[Kind] {
  return plugin.kind === kind;
}

function missingPart(plugin: Plugin): string | undefined {
  const { methods, capabilities } = REQUIRED[plugin.kind];
  if (typeof plugin.description !== "string") return "a description";
  if (typeof plugin.options !== "object" || plugin.options === null) {
    return "its options. Write options: {} for none";
  }
  const schemas: Record<string, OptionSchema | undefined> = { ...plugin.options };
  const option = Object.keys(schemas).find((name) => !schemas[name]?.description);
  if (option) return `a description of its option ${option}`;
  const method = methods.find((name) => typeof Reflect.get(plugin, name) !== "function");
  if (method) return `the method ${method}`;
  const capability = capabilities.find((name) => !(name in { ...plugin.capabilities }));
  return capability && `the capability ${capability}`;
}
