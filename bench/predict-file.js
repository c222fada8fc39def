// The peak memory and the time of `maxmargin predict` on tables of growing length. Memory should stay level.
//
//   node bench/predict-file.js [MEGABYTES ...]

import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { trainClassifier } from "maxmargin";
import { customers, split, toCsv } from "../testing/tables.js";
import { describeMachine, printTable, scratch, timeProcess } from "./lib/measure.js";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [20, 200, 1000];
const { x, y } = split(customers(20_000), "Churn");
const [model, table, output] = ["churn.mmsvm", "rows.csv", "out.csv"].map((name) =>
  join(scratch, name),
);
writeFileSync(
  model,
  (await trainClassifier(x.slice(0, 500), y.slice(0, 500), { kernel: "linear" })).toBytes(),
);
const [header, ...lines] = toCsv(
  x.map((record, row) => ({ id: `customer-${row}`, ...record })),
).split("\n");
const body = lines.join("\n");

function measure(megabytes) {
  writeFileSync(table, `${header}\n`);
  for (let size = 0; size < 1e6 * megabytes; size += body.length) appendFileSync(table, body);
  const command = [CLI, "predict", model, table, "--keep", "id", "-o", output];
  const { megabytes: peak, seconds } = timeProcess(process.execPath, command);
  for (const path of [table, output]) rmSync(path);
  return { megabytes, peak, pace: seconds / megabytes };
}

console.log(`${describeMachine()}\n`);
const runs = sizes.map(measure);
printTable(
  runs.map(({ megabytes, peak, pace }) => ({
    "CSV, MB": megabytes,
    "Peak memory, MB": peak,
    "Time for a byte / that in the first file": pace / runs[0].pace,
  })),
);
