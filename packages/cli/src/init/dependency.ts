import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

// A specifier such as `workspace:*` or `catalog:` means nothing outside the project that has it.
const PORTABLE = /^(git|github|https?)[+:]/;

function manifestIn(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** The folder of the package that this code lies in. */
function ownFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!manifestIn(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/**
 * The package that has the handler, and how a project in `folder` gets the very copy that is running:
 * from the clone, tarball or repository that this one came from, and else by its version.
 */
export function ownDependency(folder: string): { name: string; specifier: string } {
  const own = ownFolder();
  const { name, version } = manifestIn(own) ?? {};
  if (name !== "maxmargin") return { name: "@maxmargin/sdk", specifier: `^${version}` };
  const fileSpecifier = (path: string): string =>
    `file:${relative(resolve(folder), path).split(sep).join("/") || "."}`;
  if (basename(dirname(own)) !== "node_modules") return { name, specifier: fileSpecifier(own) };

  const installer = own.slice(0, own.indexOf(`${sep}node_modules${sep}`));
  const { dependencies, devDependencies } = manifestIn(installer) ?? {};
  const given = dependencies?.[name] ?? devDependencies?.[name] ?? "";
  if (given.startsWith("file:"))
    return { name, specifier: fileSpecifier(resolve(installer, given.slice("file:".length))) };
  return { name, specifier: PORTABLE.test(given) ? given : `^${version}` };
}
