import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { needProgram } from "../../testing/programs.js";
import { openPage } from "../lib/browser.js";
import { bundleEdgeFunction } from "../lib/edge-light.js";
import { postMany } from "../lib/load.js";
import { BUN, DENO, needNode22, OLDEST_NODE, run, startServer } from "../lib/programs.js";
import { bundleWorker } from "../lib/workerd.js";

const site = inject("site");
const example = (...path) => join(site.app, "examples", ...path);
const RINGS = example("rings.txt");
const MODEL = example("model.mmsvm");
const TRAINED = /converged on wasm: \d+ support vectors/;

// The label of a point on a ring is its distance from the centre.
const QUERY = JSON.stringify({
  rows: [
    [0, 1],
    [-2, 0],
    [2.1, -2.1],
  ],
});
const ANSWER = { predictions: [1, 2, 3] };

const maxmargin = (...args) => run(site, [...OLDEST_NODE, "node_modules/.bin/maxmargin", ...args]);

async function expectGoodModel(path) {
  expect(JSON.parse(await maxmargin("evaluate", path, RINGS, "--json")).metrics.accuracy).toBe(1);
}

beforeAll(() => maxmargin("train", RINGS, "-C", 10, "-o", MODEL));

test("the Deno script trains with permission for its two files alone", async () => {
  const path = example("deno-script/own.mmsvm");
  const grants = [`--allow-read=${RINGS}`, `--allow-write=${path}`];
  const script = example("deno-script/train.ts");
  expect(await run(site, [...DENO, ...grants, script, RINGS, path])).toMatch(TRAINED);
  await expectGoodModel(path);

  // With the folder granted too, the file is replaced and not written over.
  const before = [statSync(path).ino, readdirSync(example("deno-script"))];
  const wider = ["read", "write"].map((kind) => `--allow-${kind}=${example()}`);
  await run(site, [...DENO, ...wider, script, RINGS, path]);
  expect(statSync(path).ino).not.toBe(before[0]);
  expect(readdirSync(example("deno-script"))).toEqual(before[1]);
});

test("the Bun script trains in a worker", async () => {
  const path = example("bun-script/own.mmsvm");
  const output = await run(site, [...BUN, example("bun-script/train.ts"), RINGS, path]);
  expect(output).toContain("3 of 3 class pairs solved");
  expect(output).toMatch(TRAINED);
  await expectGoodModel(path);
});

test.for(["esbuild", "Vite"])(
  "the page trains in a worker, through %s",
  async (bundler, context) => {
    needProgram(context, "chromium");
    const { page, stop } = await openPage(site, bundler, example("browser-worker"));
    onTestFinished(stop);
    await page.setInputFiles("input", RINGS);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("a")]);
    expect(await page.textContent("output")).toMatch(TRAINED);
    await expectGoodModel(await download.path());
  },
);

let startWorker;

const SERVERS = {
  async "the Cloudflare Worker"(context) {
    needNode22(context);
    cpSync(MODEL, example("cloudflare-worker/model.mmsvm"));
    startWorker ??= await bundleWorker(site, example("cloudflare-worker"));
    return startWorker();
  },
  "the Vercel function"() {
    cpSync(MODEL, example("vercel-function/model.mmsvm"));
    const entry = example("vercel-function/api/predict.js");
    return startServer(site, [...OLDEST_NODE, "fixtures/node-function.js", entry]);
  },
  async "a function in edge-runtime"() {
    const entry = join(site.app, "edge-function.js");
    const script = `import { createPredictHandler } from "maxmargin/handler";
      import { loadModel } from "maxmargin/predict";
      const file = new Uint8Array([${[...readFileSync(MODEL)]}]);
      export default createPredictHandler(() => loadModel(new Response(file)));`;
    writeFileSync(entry, script);
    return (await bundleEdgeFunction(entry))();
  },
  "Deno.serve"() {
    const grants = [`--allow-read=${MODEL}`, "--allow-net=127.0.0.1"];
    return startServer(site, [...DENO, ...grants, example("deno-script/serve.ts"), MODEL, 0]);
  },
  "Bun.serve": () => startServer(site, [...BUN, example("bun-script/serve.ts"), MODEL, 0]),
  Hono: () => startServer(site, [...BUN, "fixtures/hono.js", MODEL]),
};

test.for(Object.keys(SERVERS))(
  "%s predicts on WASM, and refuses bad requests",
  async (name, context) => {
    const { url, stop } = await SERVERS[name](context);
    onTestFinished(stop);
    const post = (body) => fetch(url, { method: "POST", body, duplex: "half" });

    expect(await (await post(QUERY)).json()).toEqual(ANSWER);
    expect(await (await fetch(url)).json()).toMatchObject({ backend: "wasm", features: 2 });
    const tooLong = QUERY.padEnd(2 ** 20 + 1);
    for (const [status, message, body] of [
      [400, /not JSON/, "{"],
      [422, /has 3 values/, '{"rows": [[1, 2, 3]]}'],
      [413, /limit is 1000/, JSON.stringify({ rows: Array(1001).fill([0, 0]) })],
      [413, /limit of 1048576 bytes/, tooLong],
      [413, /limit of 1048576 bytes/, new Blob([tooLong]).stream()],
    ]) {
      const response = await post(body);
      expect((await response.json()).error.message).toMatch(message);
      expect(response.status).toBe(status);
    }
    expect(await (await post(QUERY)).json()).toEqual(ANSWER);
  },
);

test("a new Cloudflare Worker answers 10,000 requests, many at once, and none wrongly", async (context) => {
  const { url, stop } = await SERVERS["the Cloudflare Worker"](context);
  onTestFinished(stop);
  expect(await postMany(url, QUERY, 10_000)).toEqual({ [`200 ${JSON.stringify(ANSWER)}`]: 10_000 });
});

test("the intent router routes new messages from workerd, and passes on a strange one", async (context) => {
  needNode22(context);
  const [data, model] = ["intents.csv", "model.mmsvm"].map((name) =>
    example("intent-router", name),
  );
  await maxmargin("train", data, "--label", "intent", "-o", model);
  await maxmargin(
    "compile",
    model,
    "--runtime",
    "workerd",
    "-o",
    example("intent-router/model.js"),
  );
  const { url, stop } = await (await bundleWorker(site, example("intent-router")))();
  onTestFinished(stop);
  for (const [message, team] of [
    ["Has my parcel been shipped?", "shipping"],
    ["You charged my card two times", "billing"],
    ["Lost my PASSWORD 😭", "account"],
    ["xyzzy quux", "a person"],
  ]) {
    const response = await fetch(`${url}?${new URLSearchParams({ message })}`);
    expect((await response.json()).team).toBe(team);
  }
});
