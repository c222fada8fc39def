// Times one build's predictions in a process of its own: BUILD MODEL ROWS. It prints JSON.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { median, timeCall } from "../lib/measure.js";

const RUNS = 5;
const [build, modelFile, rowsFile] = process.argv.slice(2);
const { loadModel, readLibsvm } = await import(pathToFileURL(join(build, "index.js")));
const model = await loadModel(readFileSync(modelFile), { backend: "wasm" });
const rows = await readLibsvm(readFileSync(rowsFile));
const [runs, shared] = [[], []];
for (let run = 0; run < RUNS; run++) {
  runs.push(await timeCall(() => model.predict(rows)));
  // An earlier build may have no threads to predict with.
  shared.push(await timeCall(() => model.predictAsync(rows, { threads: 2 }).catch(() => {})));
}
const [seconds, twoThreads] = [runs, shared].map((all) => median(all.map((run) => run.seconds)));
console.log(
  JSON.stringify({ seconds, twoThreads, predictions: runs[0].result, truth: [...rows.labels] }),
);
