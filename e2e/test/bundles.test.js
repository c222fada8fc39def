import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { BUN, JEST, NODE, OLDEST_NODE, ROOT, run, TSC } from "../lib/programs.js";

const site = inject("site");
const fromApp = { absWorkingDir: site.app, bundle: true, logLevel: "error" };

describe("gzipped, through esbuild", () => {
  async function sizeOf(contents) {
    const stdin = { contents, resolveDir: site.app };
    const settings = { ...fromApp, stdin, format: "esm", minify: true, write: false };
    return gzipSync((await build(settings)).outputFiles[0].contents).length;
  }

  test("maxmargin/plugin adds at most 3 KB to maxmargin/predict", async () => {
    const predict = 'export { loadModel } from "maxmargin/predict";';
    const both = await sizeOf(`${predict} export * from "maxmargin/plugin";`);
    expect(both - (await sizeOf(predict))).toBeLessThanOrEqual(3000);
  });

  test.for([
    ["{ metrics }", "maxmargin", 10_000],
    ["{ defineKernel }", "maxmargin", 1000],
    ["*", "maxmargin/predict", 37_000],
    ["*", "maxmargin/lite", 112_000],
  ])("%s from %s is under %i bytes", async ([names, entry, limit]) => {
    expect(await sizeOf(`export ${names} from "${entry}";`)).toBeLessThan(limit);
  });
});

describe("maxmargin/worker", () => {
  const ANSWER = "far wasm 0 true INVALID_DATA\n";
  // No script of ours lies beside a bundle here, and no package above it.
  const outfile = (name) => join(site.folder, "bundles", name);

  test.for(["mjs", "cjs"])("trains from an esbuild bundle for Node, as .%s", async (extension) => {
    const file = outfile(`server.${extension}`);
    const format = extension === "mjs" ? "esm" : "cjs";
    const entryPoints = ["fixtures/server-bundle.js"];
    await build({ ...fromApp, entryPoints, platform: "node", format, outfile: file });
    expect(await run(site, [...OLDEST_NODE, file], { cwd: site.home })).toBe(ANSWER);
  });

  test("trains from a program of bun build --compile", async () => {
    const file = outfile("server");
    await run(site, [BUN[0], "build", "--compile", "fixtures/server-bundle.js", "--outfile", file]);
    expect(await run(site, [file], { cwd: site.home })).toBe(ANSWER);
  });

  test("has types that need no DOM library, and from which declarations can be emitted", async () => {
    const script = `import { Worker } from "node:worker_threads";
      import { trainClassifier } from "maxmargin/worker";
      import "maxmargin/worker/serve";
      import "maxmargin/plugin";
      import { defineKernel } from "maxmargin";
      export const own = defineKernel({ name: "own", description: "", options: {}, create: () => ({ measure: "dot", value: Number }) });
      export const model = trainClassifier([[0], [1]], [0, 1], { worker: () => new Worker("./w.js") });
      // @ts-expect-error It is no worker.
      trainClassifier([[0], [1]], [0, 1], { worker: () => 1 });`;
    writeFileSync(join(site.app, "no-dom.ts"), script);
    const types = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
    const flags = [
      "--strict",
      "--declaration",
      "--module",
      "nodenext",
      "--lib",
      "es2023",
      ...types,
    ];
    expect(await run(site, [...TSC, ...flags, "no-dom.ts"])).toBe("");
  });
});

test("Jest runs it from a CommonJS test, by the manual's recipe", async () => {
  const config = JSON.stringify({
    testMatch: ["**/*.jest.cjs"],
    roots: ["fixtures"],
    transform: {},
  });
  const jest = [...NODE, "--experimental-vm-modules", ...JEST, "--config", config];
  const { numPassedTests } = JSON.parse(await run(site, [...jest, "--no-watchman", "--json"]));
  expect(numPassedTests).toBe(1);
});

test("the example of plugins compiles with declarations and passes its suites, on the tarball alone", async () => {
  const cwd = join(site.folder, "plugin-author");
  const source = join(site.source, "examples/plugins");
  cpSync(source, cwd, { recursive: true, filter: (path) => !/plugins\/[\w-]+\.js$/.test(path) });
  mkdirSync(join(cwd, "node_modules"), { recursive: true });
  const installed = "node_modules/maxmargin";
  cpSync(join(site.app, installed), join(cwd, installed), { recursive: true });
  await run(site, TSC, { cwd });
  expect(readFileSync(join(cwd, "cauchy.d.ts"), "utf8")).toMatch(
    /"maxmargin\/plugin"\)\.PluginFactory</,
  );
  const report = await run(site, [...NODE, "--test", "--test-reporter=tap", "test/suites.js"], {
    cwd,
  });
  expect(Number(/^# pass (\d+)/m.exec(report)[1])).toBeGreaterThan(30);
});
