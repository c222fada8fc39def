// Cold start and single-row latency in each runtime, and a local workerd under load.
// docs/benchmarks.md gives the method. Usage: node bench/runtimes.js DATA_FOLDER [--quick]

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { exportLibsvm, trainClassifier } from "maxmargin";
import { timeRows } from "../e2e/fixtures/timing.js";
import { postMany } from "../e2e/lib/load.js";
import { RUNTIMES } from "../e2e/lib/runtimes.js";
import { createSite } from "../e2e/lib/site.js";
import { bundleWorker, memoryOf } from "../e2e/lib/workerd.js";
import { denseRows, readSet } from "./lib/data.js";
import { loadLibsvmJs } from "./lib/libsvm-js.js";
import { describeMachine, median, printTable } from "./lib/measure.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" } },
});
if (positionals.length !== 1)
  throw new Error("Usage: node bench/runtimes.js DATA_FOLDER [--quick]");

const rounds = flags.quick ? 2 : 9;
const REQUESTS_PER_STEP = flags.quick ? 500 : 10_000;

async function measureRuntime(site, name, { bytes, rows }, peer) {
  const runtime = await RUNTIMES[name](site, "fixtures/timing.js");
  try {
    const starts = [];
    for (let round = 0; round < rounds; round++) {
      await runtime.restart?.();
      starts.push(await runtime.call("coldStart", { bytes, row: rows[0] }));
    }
    const step = (key) => median(starts.map((start) => start[key]));
    const { backend, times, answers } = await runtime.call("singleRows", { bytes, rows, rounds });
    const agreed = answers.filter((answer, row) => answer === peer.answers[row]).length;
    return {
      runtime: name,
      backend,
      "cold start, ms": step("total"),
      "of which import": step("importing"),
      load: step("loading"),
      "first row": step("first"),
      "row, µs": median(times),
      "times libsvm-js": median(peer.times) / median(times),
      "same labels": `${agreed} of ${rows.length}`,
    };
  } finally {
    await runtime.stop();
  }
}

async function measureLoad(site, model, row) {
  const folder = join(site.app, "examples/cloudflare-worker");
  writeFileSync(join(folder, "model.mmsvm"), model.toBytes());
  const { url, pid, stop } = await (await bundleWorker(site, folder))();
  const expected = `200 ${JSON.stringify({ predictions: model.predict([row]) })}`;
  try {
    const steps = [{ requests: 0, failed: 0, "resident MiB": memoryOf(pid).now }];
    for (let step = 1; step <= 5; step++) {
      const counts = await postMany(url, JSON.stringify({ rows: [row] }), REQUESTS_PER_STEP);
      const failed = REQUESTS_PER_STEP - (counts[expected] ?? 0);
      steps.push({ requests: step * REQUESTS_PER_STEP, failed, "resident MiB": memoryOf(pid).now });
    }
    return steps;
  } finally {
    await stop();
  }
}

const data = await readSet(positionals[0], "ijcnn1.train");
const model = await trainClassifier(data, data.labels, { kernel: "rbf:gamma=2", C: 32 });
const rows = denseRows(data.features, flags.quick ? 1000 : 5000);
const peer = timeRows(
  (await loadLibsvmJs()).load(exportLibsvm(model).model),
  rows,
  flags.quick ? 1 : 3,
);

console.log(`${describeMachine()}. ${model.report.supportVectors} vectors by ${model.features}.`);
console.log(`libsvm-js on this Node takes ${median(peer.times).toFixed(0)} µs for a row.\n`);

const { site, remove } = await createSite();
try {
  const input = { bytes: [...model.toBytes()], rows };
  const results = [];
  for (const name of Object.keys(RUNTIMES))
    results.push(await measureRuntime(site, name, input, peer));
  printTable(results);
  printTable(await measureLoad(site, model, rows[0]));
} finally {
  await remove();
}
