// The names that users write as text: import paths, plugins and their options.

import { manifestOf, packageFolders, publicExports } from "../entry-points.js";
import { importBuilt } from "./built.js";

const { registry } = await importBuilt("sdk", "index.js");

/** Each path with its conditions. `maxmargin` has the declarations of the sdk that it names. */
export function exportsReport() {
  const lines = [".", ...packageFolders].map(manifestOf).flatMap((manifest) => [
    ...publicExports(manifest).map(([subpath, target]) => {
      const { types, ...builds } = typeof target === "string" ? { default: target } : target;
      const parts = [manifest.name + subpath.slice(1), Object.keys(builds).join("|"), types];
      return parts.filter(Boolean).join("  ");
    }),
    ...Object.keys(manifest.bin ?? {}).map((name) => `${manifest.name}  command ${name}`),
  ]);
  return `${lines.join("\n")}\n`;
}

// Defaults are left out, so that they can be tuned.
const UNRECORDED = ["description", "default"];

function describePlugin({ kind, name, capabilities, options }) {
  const json = (value) =>
    JSON.stringify(value, (key, field) => (UNRECORDED.includes(key) ? undefined : field));
  const lines = Object.entries(options.properties).map(([key, schema]) => `${key} ${json(schema)}`);
  return [`${kind} ${name} ${json(capabilities)}`, ...lines.sort()].join("\n  ");
}

export async function pluginsReport() {
  return `${(await registry.list()).map(describePlugin).sort().join("\n\n")}\n`;
}
