import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { publint } from "publint";
import { globSync } from "tinyglobby";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import {
  ATTW,
  CHANGESET,
  NODE,
  needNode22,
  OLDEST_NODE,
  OLDEST_NODE_NAME,
  PNPM,
  ROOT,
  run,
  TSC,
} from "../lib/programs.js";
import { RUNTIMES } from "../lib/runtimes.js";
import { install } from "../lib/site.js";

const site = inject("site");
const SCOPED = globSync("packages/*/package.json", { cwd: ROOT }).map((file) => file.split("/")[1]);
const manifestOf = (...folder) => JSON.parse(readFileSync(join(...folder, "package.json"), "utf8"));

/** Compiles and runs a script that uses every entry point of `name`, and then the command. */
async function expectWorkingInstall(cwd, name) {
  const script = readFileSync(join(cwd, "fixtures/typed.ts"), "utf8");
  writeFileSync(join(cwd, "typed.ts"), script.replaceAll('from "maxmargin', `from "${name}`));
  await run(site, [...TSC, "--strict", "--module", "nodenext", "typed.ts"], { cwd });
  expect(await run(site, [...OLDEST_NODE, "typed.js"], { cwd })).toBe("near 4 wasm\n");

  const train = ["train", join(ROOT, "examples/rings.txt"), "-o", "rings.mmsvm", "--json"];
  const { report } = JSON.parse(
    await run(site, ["node_modules/.bin/maxmargin", ...train], { cwd }),
  );
  expect(report).toMatchObject({ stop: "converged", backend: "wasm" });
}

async function expectPublishable(tarball) {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
  const binaries = ["--exclude-entrypoints", "kernels.wasm", "routines.wasm"];
  const flags = ["--profile", "esm-only", "--no-definitely-typed", ...binaries];
  await run(site, [...ATTW, tarball, ...flags]);
}

describe("maxmargin", () => {
  const installed = join(site.app, "node_modules/maxmargin");

  test("passes publint and arethetypeswrong", () => expectPublishable(site.tarball));

  test("works from its tarball, with no dependency and no install script", async () => {
    const { dependencies, scripts } = manifestOf(installed);
    expect(dependencies).toBeUndefined();
    expect(Object.keys(scripts).filter((name) => name.endsWith("install"))).toEqual([]);
    await expectWorkingInstall(site.app, "maxmargin");
  });

  test("works from a git URL", { timeout: 300_000 }, async () => {
    const cwd = await install(site, "from-git", [`git+${pathToFileURL(site.source)}`]);
    await expectWorkingInstall(cwd, "maxmargin");
  });

  test("can be required from CommonJS", async () => {
    const script = 'require("maxmargin").trainOneClass([[0]]).then((m) => console.log(m.backend))';
    expect(await run(site, [...OLDEST_NODE, "--input-type=commonjs", "-e", script])).toBe("wasm\n");
  });

  test.for(["node", "default", "workerd", "edge-light"])(
    "maxmargin/predict for %s starts with at most 32 KB gzipped with its WASM",
    (condition) => {
      const entry = join(installed, manifestOf(installed).exports["./predict"][condition]);
      // What is imported on demand is left out: a model with a classic kernel never asks for it.
      const files = [entry];
      for (const file of files) {
        if (file.endsWith(".wasm")) continue;
        const imports = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*"(\.[^"?]+)/g);
        files.push(...Array.from(imports, ([, path]) => join(file, "..", path)));
      }
      expect(files.length).toBe(condition === "node" || condition === "default" ? 2 : 3);
      const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
      expect(bytes).toBeLessThanOrEqual(32_000);
    },
  );
});

describe("the scoped packages", () => {
  const tarballOf = (name) =>
    globSync(`scoped/maxmargin-${name}-[0-9]*.tgz`, { cwd: site.folder, absolute: true })[0];
  let app;

  beforeAll(async () => {
    const cwd = site.source;
    await run(site, [...NODE, "scripts/build-packages.js"], { cwd });
    const pack = ["pack", "--pack-destination", join(site.folder, "scoped")];
    await run(site, [...PNPM, "--filter", "./packages/*", ...pack], { cwd });
    app = await install(site, "from-scoped", SCOPED.map(tarballOf));
  });

  test.for(SCOPED)("%s passes publint and arethetypeswrong", (name) =>
    expectPublishable(tarballOf(name)),
  );

  test("give a working sdk and command", () => expectWorkingInstall(app, "@maxmargin/sdk"));

  test("can each be imported", async () => {
    const entries = SCOPED.flatMap((folder) => {
      const { name, exports } = manifestOf(app, "node_modules/@maxmargin", folder);
      return Object.keys(exports).map((path) => name + path.slice(1));
    }).filter((entry) => !/\.(wasm|json)$/.test(entry));
    const script = entries.map((entry) => `await import("${entry}");`).join("");
    await run(site, [...OLDEST_NODE, "--input-type=module", "-e", script], { cwd: app });
  });

  test.for([OLDEST_NODE_NAME, "workerd", "edge-runtime"])(
    "train without the sdk on %s",
    async (name, context) => {
      if (name === "workerd") needNode22(context);
      const runtime = await RUNTIMES[name]({ ...site, app }, "fixtures/scoped.js");
      onTestFinished(runtime.stop);
      expect(await runtime.call("train")).toEqual(["far", "wasm"]);
    },
  );
});

test("changesets gives every package the same new version", async (context) => {
  needNode22(context);
  const cwd = join(site.folder, "release");
  const filter = (path) => !["node_modules", "dist"].includes(basename(path));
  cpSync(site.source, cwd, { recursive: true, filter });
  writeFileSync(join(cwd, ".changeset/e2e.md"), '---\n"@maxmargin/core": patch\n---\n\nA fix.\n');
  await run(site, [...CHANGESET, "version"], { cwd });
  const { version } = manifestOf(cwd);
  expect(version).not.toBe(manifestOf(ROOT).version);
  for (const name of SCOPED) expect(manifestOf(cwd, "packages", name).version).toBe(version);
});
