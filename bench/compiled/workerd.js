// The CPU time of the first request to a new workerd, on Linux.

import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { compile, compress, readTable, takeLabels, trainClassifier } from "maxmargin";
import { bundleWorker, COMPATIBILITY_DATE, cpuTimeOf } from "../../e2e/lib/workerd.js";
import { denseRows, plainFile, readSet } from "../lib/data.js";
import { insist, median, printTable, scratch } from "../lib/measure.js";

const site = { folder: scratch, home: scratch, registry: "" };
// Work that a start or a request leaves to other threads has ended by then.
const SETTLE_MS = 150;

const HANDLER = 'import { createPredictHandler as serve } from "maxmargin/handler";';
const LOADER = `${HANDLER} import { loadModel } from "maxmargin/predict"; import bytes from "./model.mmsvm";`;
const EMPTY = "async fetch(request) { return Response.json(await request.json()); }";
const WORKERS = {
  "loaded in the request": `${LOADER} export default { fetch: serve(() => loadModel(bytes)) };`,
  "loaded at the top level": `${LOADER} export default { fetch: serve(await loadModel(bytes)) };`,
  compiled: `${HANDLER} import * as model from "./model.js"; export default { fetch: serve(model) };`,
};

function bundle(script, files = {}) {
  const folder = mkdtempSync(join(scratch, "worker-"));
  const rules = [{ type: "Data", globs: ["**/*.mmsvm"], fallthrough: true }];
  const settings = {
    name: "bench",
    main: "main.js",
    compatibility_date: COMPATIBILITY_DATE,
    rules,
  };
  const all = { ...files, "main.js": script, "wrangler.json": JSON.stringify(settings) };
  for (const [name, content] of Object.entries(all))
    writeFileSync(join(folder, name), content ?? "");
  return bundleWorker(site, folder);
}

async function firstRequest({ start, row, expected }) {
  const { url, pid, stop } = await start();
  try {
    await sleep(SETTLE_MS);
    const started = cpuTimeOf(pid);
    const response = await fetch(url, { method: "POST", body: JSON.stringify({ rows: [row] }) });
    const { predictions } = await response.json();
    insist(response.ok && predictions?.[0] === expected, `A worker answered ${predictions}.`);
    await sleep(SETTLE_MS);
    return { started, request: cpuTimeOf(pid) - started };
  } finally {
    await stop();
  }
}

async function modelsIn(folder) {
  const heart = await readSet(folder, "heart_scale");
  const file = plainFile(join(folder, "text"), "clinc150.train.csv");
  const table = await readTable(readFileSync(file));
  const intents = takeLabels(table, table.columns.at(-1).name);
  const whole = await trainClassifier(intents, intents.labels);
  return [
    ["heart", await trainClassifier(heart, heart.labels), denseRows(heart.features, 1)[0]],
    [
      "CLINC150 at 200 KB",
      (await compress(whole, { maxBytes: 200_000 })).model,
      intents.columns[0].cells[0],
    ],
  ];
}

export async function compareOnWorkerd(folder, { quick }) {
  mkdirSync(join(scratch, "node_modules"));
  symlinkSync(
    fileURLToPath(new URL("../..", import.meta.url)),
    join(scratch, "node_modules/maxmargin"),
  );
  const workers = [
    { name: "an empty worker", start: await bundle(`export default { ${EMPTY} };`), row: [] },
  ];
  for (const [title, model, row] of await modelsIn(folder)) {
    const { code, wasm } = await compile(model, { runtime: "workerd" });
    const files = { "model.js": code, "model.wasm": wasm, "model.mmsvm": model.toBytes() };
    for (const [way, script] of Object.entries(WORKERS)) {
      const start = await bundle(script, files);
      workers.push({ name: `${title}, ${way}`, start, row, expected: model.predictOne(row) });
    }
  }
  const runs = workers.map(() => []);
  for (let round = 0; round < (quick ? 3 : 15); round++) {
    for (const [index, worker] of workers.entries()) runs[index].push(await firstRequest(worker));
  }
  const timeOf = (index, part) => median(runs[index].map((run) => run[part]));
  printTable(
    workers.map(({ name }, index) => ({
      workerd: name,
      "first request, CPU ms": timeOf(index, "request"),
      "over the empty one": timeOf(index, "request") - timeOf(0, "request"),
      "start, CPU ms over the empty one": timeOf(index, "started") - timeOf(0, "started"),
    })),
  );
}
