import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { largestDifference, noisyRows } from "../../testing/data.js";
import { need, needProgram } from "../../testing/programs.js";
import { NODE, needNode22, OLDEST_NODE, ROOT, run } from "../lib/programs.js";
import { pageRuntime, processRuntime, RUNTIMES } from "../lib/runtimes.js";
import { memoryOf } from "../lib/workerd.js";

const site = inject("site");
const NAMES = Object.keys(RUNTIMES);

const { x, targets } = noisyRows({ rows: 200, cols: 5 });
const y = targets.map((target) => ["low", "middle", "höch"][(target > -0.3) + (target > 0.3)]);
const records = x.map(([size, weight, shade]) => ({ size, weight, colour: shade > 0 ? "a" : "b" }));
const data = { x, y, targets, records };

const jobsOf = (models) => models.map(({ bytes }, i) => ({ bytes, rows: [x, x, records][i] }));

const opened = new Map();
afterAll(async () => {
  for (const runtime of opened.values()) await runtime.stop();
});

async function runtimeOf(context, name) {
  if (name.startsWith("Chromium")) needProgram(context, "chromium");
  if (name === "workerd") needNode22(context);
  if (!opened.has(name)) opened.set(name, await RUNTIMES[name](site, "fixtures/models.js"));
  return opened.get(name);
}

/** What the plain float64 backend answers, in this process and from the sources. */
async function referenceOf({ bytes, rows }) {
  const { loadModel } = await import("@maxmargin/sdk");
  const model = await loadModel(Uint8Array.from(bytes), { backend: "js" });
  return {
    values: model.decision(rows),
    labels: model.task === "classify" ? model.predict(rows) : [],
  };
}

async function expectReferenceAnswers(runtime, jobs, backend) {
  const answers = await runtime.call("predict", jobs);
  for (const [index, job] of jobs.entries()) {
    const { values, labels } = await referenceOf(job);
    expect(answers[index]).toMatchObject({ backend, labels });
    expect(largestDifference(answers[index].values, values)).toBeLessThan(1e-4);
  }
}

test("the oldest Node that these tests run is the oldest that we support", async (context) => {
  need(context, OLDEST_NODE !== NODE, "Node 20");
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const major = await run(site, [...OLDEST_NODE, "-p", "parseInt(process.versions.node)"]);
  expect(engines.node).toBe(`>=${major.trim()}`);
});

describe("a model trained in one runtime predicts the same in all", () => {
  const trained = [];

  test.for(NAMES)(
    "%s trains on WASM, to the optimum that the others find",
    async (name, context) => {
      const models = await (await runtimeOf(context, name)).call("train", data);
      trained.push(models);
      for (const [index, { report }] of models.entries()) {
        expect(report).toMatchObject({ backend: "wasm", stop: "converged", warnings: [] });
        expect(report.objective / trained[0][index].report.objective).toBeCloseTo(1, 4);
      }
    },
  );

  test.for(NAMES)("%s predicts on WASM with the models of all", async (name, context) => {
    expect(trained.length).toBeGreaterThan(1);
    await expectReferenceAnswers(await runtimeOf(context, name), trained.flatMap(jobsOf), "wasm");
  });
});

test.for(NAMES)(
  "%s loads the table reader and ONNX when they are needed",
  async (name, context) => {
    const bytes = [...Buffer.from("size;kind\n1,5;groß\n0,2;klein\n1,7;groß\n", "latin1")];
    const runtime = await runtimeOf(context, name);
    expect(await runtime.call("fromTable", bytes)).toEqual(["groß", "klein", "groß"]);
  },
);

test.for(NAMES)("%s finds the same terms in text of many scripts", async (name, context) => {
  const texts = [
    ...[
      "İSTANBUL ıı Straße",
      "ΟΔΟΣ Привет ПРИВЕТ",
      "ＦＵＬＬ ﬁne ½ e\u0301 é",
      "我的卡在哪里？カード",
    ],
    ...["บัตรของฉัน कार्ड कहाँ है।", "👩‍👩‍👧 🇩🇪 ❤️ ok ok ok", "أين بطاقتي؟ 카드 어디", "it’s\u00A0ǅ ſ K"],
  ];
  const job = { texts, others: texts.map((text) => `${text.toUpperCase()} new`) };
  const here = await (await runtimeOf(context, NAMES[0])).call("readTexts", job);
  const there = await (await runtimeOf(context, name)).call("readTexts", job);
  expect(there).toMatchObject({ terms: here.terms, rarities: here.rarities });
  expect(Buffer.from(there.terms).toString()).toContain("\nstrasse\n");
  expect(largestDifference(there.values, here.values)).toBeLessThan(1e-5);
});

test.for(["workerd", "edge-runtime"])(
  "%s is on WASM though it compiles no bytes",
  async (name, context) => {
    expect(await (await runtimeOf(context, name)).call("compilesBytes")).toBe(false);
  },
);

test("a fit of 10,000 rows takes an edge isolate less than 128 MB", async (context) => {
  need(context, process.platform === "linux", "Linux");
  const runtime = await runtimeOf(context, "workerd");
  await runtime.restart();
  const before = memoryOf(runtime.pid()).now;
  const report = await runtime.call("fitNoise", { rows: 10_000, cols: 100 });
  expect(report).toMatchObject({ stop: "converged", backend: "wasm" });
  expect(report.supportVectors).toBeGreaterThan(5000);
  expect(memoryOf(runtime.pid()).peak - before).toBeLessThan(128e6 / 2 ** 20);
});

test.for([
  [
    "a page whose policy forbids it",
    pageRuntime("esbuild", { "content-security-policy": "default-src 'self'" }),
  ],
  ["a runtime without it", processRuntime([...NODE, "--jitless"])],
])("in %s, JavaScript stands in for WASM and says so", async ([place, open], context) => {
  if (place.includes("page")) needProgram(context, "chromium");
  const runtime = await open(site, "fixtures/models.js");
  onTestFinished(runtime.stop);
  const few = Object.fromEntries(Object.entries(data).map(([key, all]) => [key, all.slice(0, 40)]));
  const models = await runtime.call("train", few);
  for (const { report } of models) {
    expect(report).toMatchObject({ backend: "js", stop: "converged" });
    expect(report.warnings).toContainEqual(expect.stringContaining("JS backend"));
  }
  await expectReferenceAnswers(runtime, jobsOf(models), "js");
});

test("where no bytes may be compiled, a caller's modules bring WASM back", async (context) => {
  needNode22(context);
  const runtime = await RUNTIMES.workerd(site, "fixtures/given-modules.js");
  onTestFinished(runtime.stop);
  expect(await runtime.call("backends")).toEqual({
    backends: ["wasm", "wasm", "js"],
    isSame: true,
    mixedUp: "INVALID_OPTION",
  });
});

test("a single row allocates next to nothing, where a batch of one does not", async () => {
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--no-concurrent-recompilation"];
  const runtime = await processRuntime([...NODE, ...flags])(site, "fixtures/allocation.js");
  const { one, batch } = await runtime.call("bytesPerRow");
  expect(one).toBeLessThan(100);
  expect(batch).toBeGreaterThan(500);
});
