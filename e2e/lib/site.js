// A site is a temporary folder outside the checkout, where the package is used as users use it:
//
//   source/   a git repository of the working tree as it is now
//   app/      a project that has installed the packed tarball, with the examples and fixtures
//   home/     the home of every program that runs here

import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { ROOT, run } from "./programs.js";
import { startRegistry } from "./registry.js";

async function copySource(site) {
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of execFileSync("git", list, { cwd: ROOT, encoding: "utf8" }).split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(site.source, file));
  }
  const git = ["git", "-c", "user.name=e2e", "-c", "user.email=e2e@localhost"];
  for (const step of [
    ["init", "-b", "main"],
    ["add", "."],
    ["commit", "-m", "Copy the tree"],
  ]) {
    await run(site, [...git, ...step], { cwd: site.source });
  }
}

/** Lends the copy our tools, and the compiled WASM, which the build keeps only if it is current. */
function lendTools({ source }) {
  for (const manifest of globSync(["package.json", "packages/*/package.json"], { cwd: source })) {
    const modules = join(dirname(manifest), "node_modules");
    if (existsSync(join(ROOT, modules))) symlinkSync(join(ROOT, modules), join(source, modules));
  }
  for (const generated of ["packages/wasm-kernels/generated", "packages/compile/generated"])
    cpSync(join(ROOT, generated), join(source, generated), { recursive: true });
}

/** Makes a project in a new folder of the site, runs `npm install` there, and returns its path. */
export async function install(site, name, specs) {
  const cwd = join(site.folder, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  await run(site, ["npm", "install", ...specs], { cwd });
  cpSync(join(ROOT, "e2e/fixtures"), join(cwd, "fixtures"), { recursive: true });
  return cwd;
}

/** Packs the root package and installs it. Returns the site, as plain data, and how to remove it. */
export async function createSite() {
  const registry = await startRegistry();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "maxmargin-e2e-")));
  const [source, app, home] = ["source", "app", "home"].map((name) => join(folder, name));
  const site = { folder, source, app, home, registry: registry.url };
  async function remove() {
    await registry.stop();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    mkdirSync(home);
    await copySource(site);
    lendTools(site);
    await run(site, ["npm", "pack", "--pack-destination", folder], { cwd: source });
    [site.tarball] = globSync("*.tgz", { cwd: folder, absolute: true });
    await install(site, "app", [site.tarball, "hono"]);
    // An example's own manifest points into the workspace. Here, that of the app serves them all.
    const filter = (path) => !path.endsWith("package.json");
    cpSync(join(source, "examples"), join(app, "examples"), { recursive: true, filter });
    return { site, remove };
  } catch (error) {
    await remove();
    throw error;
  }
}
