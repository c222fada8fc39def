import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../entry-points.js";

/** Imports a module of a package's own build. */
export function importBuilt(name, path) {
  return import(pathToFileURL(join(root, "packages", name, "dist", path)));
}
