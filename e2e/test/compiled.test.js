import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@maxmargin/sdk";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import {
  answersOfLoaded,
  expectSameAnswers,
  FIXTURES,
  randomCase,
} from "../../testing/compiled.js";
import { needProgram } from "../../testing/programs.js";
import { needNode22, ROOT } from "../lib/programs.js";
import { pageRuntime, RUNTIMES } from "../lib/runtimes.js";

const site = inject("site");
const RANDOM_MODELS = 30;
const cases = [];

/** Compiles every case for a runtime, and writes a module of tasks that runs them all. */
async function writeModules(runtime) {
  const folder = join(site.app, `compiled-${runtime}`);
  mkdirSync(folder);
  cpSync(join(ROOT, "testing/module-answers.js"), join(folder, "answers.js"));
  for (const [index, { model, simd, isPortable }] of cases.entries()) {
    const options = { simd, runtime: isPortable ? "any" : runtime, wasmPath: `./${index}.wasm` };
    const { code, wasm } = await compile(model, options);
    writeFileSync(join(folder, `${index}.js`), code);
    if (wasm) writeFileSync(join(folder, `${index}.wasm`), wasm);
  }
  const script = `import { answersOfModule } from "./answers.js";
    ${cases.map((_, index) => `import * as m${index} from "./${index}.js";`).join("\n")}
    const modules = [${cases.map((_, index) => `m${index}`)}];
    export const answer = async (rows) =>
      modules.map((module, k) => [module.about.backend, answersOfModule(module, rows[k])]);`;
  writeFileSync(join(folder, "tasks.js"), script);
}

beforeAll(async () => {
  for (const [name, open] of Object.entries(FIXTURES)) cases.push({ name, ...(await open()) });
  for (let seed = 0; seed < RANDOM_MODELS; seed++)
    cases.push({ name: `seed ${seed}`, simd: true, ...(await randomCase(seed)) });
  cases.push({ ...cases.at(-RANDOM_MODELS), name: "portable", isPortable: true });
  for (const each of cases) {
    each.expected = await answersOfLoaded(each.model, each.rows);
    each.hasLoops = (await compile(each.model, { simd: each.simd })).code.includes("WebAssembly");
  }
  for (const runtime of ["any", "workerd", "edge-light"]) await writeModules(runtime);
});

const STRICT_PAGE = "Chromium, under a policy that forbids WASM";
const { "Chromium, Vite": _, ...PLACES } = {
  ...RUNTIMES,
  [STRICT_PAGE]: pageRuntime("esbuild", { "content-security-policy": "default-src 'self'" }),
};
const TARGETS = { workerd: "workerd", "edge-runtime": "edge-light" };

test.for(Object.keys(PLACES))(
  "%s gives the loaded models' answers from compiled modules",
  async (place, context) => {
    if (place.startsWith("Chromium")) needProgram(context, "chromium");
    if (place === "workerd") needNode22(context);
    const runtime = await PLACES[place](site, `compiled-${TARGETS[place] ?? "any"}/tasks.js`);
    onTestFinished(runtime.stop);
    const results = await runtime.call(
      "answer",
      cases.map(({ rows }) => rows),
    );
    expect(cases.filter(({ hasLoops }) => hasLoops).length).toBeGreaterThan(10);
    for (const [index, { name, expected, hasLoops, isPortable }] of cases.entries()) {
      const [backend, answers] = results[index];
      expectSameAnswers(answers, expected, name);
      // A host may compile bytes while a module starts, or not. Either way the answers hold.
      if (isPortable && TARGETS[place]) continue;
      expect(backend, name).toBe(hasLoops && place !== STRICT_PAGE ? "wasm" : "js");
    }
  },
);
