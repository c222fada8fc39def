import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadModel } from "@maxmargin/sdk";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { customers, split, toCsv } from "../../testing/tables.js";
import { BUN, DENO, NODE, needNode22, OLDEST_NODE, run, startServer } from "../lib/programs.js";
import { bundleWorker } from "../lib/workerd.js";

const site = inject("site");
const maxmargin = (...args) => run(site, [...OLDEST_NODE, "node_modules/.bin/maxmargin", ...args]);
const rows = split(customers(20, 2), "Churn").x;
let model;

// Enough rows for the model to be in SIMD.
beforeAll(async () => {
  writeFileSync(join(site.app, "customers.csv"), toCsv(customers(2000)));
  await maxmargin("train", "customers.csv", "--label", "Churn", "-o", "churn.mmsvm");
  model = await loadModel(readFileSync(join(site.app, "churn.mmsvm")));
});

/** A project's script, with the program that it names replaced by ours. Killing `npm run` would leave that running. */
function scriptOf(cwd, name, program) {
  const { scripts } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  return [...program, ...scripts[name].split(" ").slice(1)];
}

/** Each installs the project in `cwd`, which depends on the tarball, and starts it. */
const PLATFORMS = {
  // `wrangler dev` calls Cloudflare, so wrangler only bundles, and workerd serves what it would upload.
  async cloudflare(cwd, context) {
    needNode22(context);
    await run(site, ["npm", "install", "--omit=dev"], { cwd });
    return (await bundleWorker(site, cwd))();
  },
  async deno(cwd) {
    await run(site, ["npm", "install"], { cwd });
    return startServer(site, scriptOf(cwd, "start", [DENO[0]]), { cwd, env: { PORT: "0" } });
  },
  async bun(cwd) {
    await run(site, [BUN[0], "install"], { cwd });
    return startServer(site, scriptOf(cwd, "start", BUN), { cwd, env: { PORT: "0" } });
  },
  async next(cwd) {
    await run(site, ["npm", "install"], { cwd });
    const next = [...NODE, "node_modules/next/dist/bin/next"];
    await run(site, scriptOf(cwd, "build", next), { cwd });
    const start = [...scriptOf(cwd, "start", next), "--hostname", "127.0.0.1", "--port", 0];
    const server = await startServer(site, start, { cwd });
    return { ...server, url: `${server.url}api/predict` };
  },
};

test.for(Object.keys(PLATFORMS))(
  "a CSV becomes an endpoint on %s, with no line written by hand",
  { timeout: 300_000 },
  async (platform, context) => {
    // It lies outside the app, so that it has only what it installs.
    const cwd = join(site.folder, `init-${platform}`);
    await maxmargin("init", platform, "churn.mmsvm", cwd);
    const { url, stop } = await PLATFORMS[platform](cwd, context);
    onTestFinished(stop);
    const post = (body) => fetch(url, { method: "POST", body });

    expect(await (await post(JSON.stringify({ rows }))).json()).toEqual({
      predictions: model.predict(rows),
    });
    expect(await (await fetch(url)).json()).toMatchObject({
      backend: "wasm",
      classes: ["No", "Yes"],
    });
    expect((await post(readFileSync(join(cwd, "request.json")))).status).toBe(200);
    const misspelt = await post(JSON.stringify({ rows: [rows[0], { ...rows[0], tenrue: 1 }] }));
    expect(misspelt.status).toBe(422);
    expect((await misspelt.json()).error.message).toMatch(/^Row 1 .*"tenrue".* Is it "tenure"/);
  },
);
