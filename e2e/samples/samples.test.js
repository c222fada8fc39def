import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startServer, startWorker } from "../../packages/distributed/test/redis-server.js";
import { CLI, need, needProgram, runProgram } from "../../testing/programs.js";
import { RUNTIMES } from "../webgpu/implementations.js";
import { findCommands, findSamples } from "./extract.js";
import { compile, fileNameOf, moduleOf, ROOT, typeChecker, writeProject } from "./project.js";

const samples = findSamples(ROOT);
const MISTAKE = {
  page: "mistake.md",
  line: 7,
  code: 'await trainClassifier(x, y, { C: "ten" });\n',
};
let folder;
let faultsOf;
let guide;

beforeAll(async () => {
  const all = [...samples, MISTAKE];
  folder = realpathSync(mkdtempSync(join(tmpdir(), "maxmargin-samples-")));
  await writeProject(folder, all);
  faultsOf = typeChecker(folder, all);
  await compile(folder, all);
  // The guide's samples in code go on with the models that its commands write.
  const script = `maxmargin() { "$NODE" "$CLI" "$@"; }\n${findCommands(ROOT, "docs/tables.md")}`;
  guide = runProgram("sh", ["-ec", script], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, CLI },
  });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

function run(sample, variables = {}) {
  const env = { ...process.env, ...RUNTIMES.Node.env, ...variables };
  const script = join("out", `${moduleOf(sample)}.js`);
  return runProgram(process.execPath, [script], { cwd: folder, env, timeout: 60_000 });
}

/** Checks for and starts what a sample needs, and returns the variables that lead to it. */
async function prepare({ code }, context) {
  if (code.includes("webgpu")) need(context, RUNTIMES.Node.isPresent, RUNTIMES.Node.needs);
  if (code.includes("connectMpi")) needProgram(context, "mpiexec");
  if (!code.includes("Redis")) return {};
  const { url } = await startServer(context);
  await startWorker(url, context);
  return { REDIS_URL: url };
}

test("the README's sample is found, and a wrong one fails both checks", () => {
  expect(samples.map(({ page }) => page)).toContain("README.md");
  expect(faultsOf(MISTAKE)).toEqual([expect.stringMatching(/^mistake\.md:7 /)]);
  expect(run(MISTAKE)).toMatchObject({ status: 1, stderr: expect.stringMatching(/Option C/) });
});

test("the commands of the guide to tables run", () => {
  expect(guide.status, guide.stderr).toBe(0);
  expect(guide.stdout).toMatch(/expected precision.*AUC lost.*expected false alarms/s);
});

for (const sample of samples) {
  test(`${sample.page}:${sample.line} type-checks and runs`, async (context) => {
    expect(faultsOf(sample)).toEqual([]);
    const name = fileNameOf(sample);
    if (name) {
      // Such a file runs when the sample that names it does.
      const others = samples.filter((other) => other !== sample && other.page === sample.page);
      expect(others.map(({ code }) => code).join()).toContain(`./${name}.js`);
      return;
    }
    const { status, stderr } = run(sample, await prepare(sample, context));
    expect(status, stderr).toBe(0);
  });
}
