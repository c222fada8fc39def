// From three public tables to decisions, beside a constant answer: tables.js DATA_FOLDER [COMMIT]
// With a commit, it also times that commit's `tune`. docs/benchmarks.md names the files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as sdk from "maxmargin";
import { plainFile } from "./lib/data.js";
import { describeMachine, printTable, timeCall } from "./lib/measure.js";
import { uniforms } from "./lib/samples.js";
import { buildOf } from "./suite/builds.js";

const [folder, commit] = process.argv.slice(2);
if (!folder) throw new Error("Usage: tables.js DATA_FOLDER [COMMIT]");
const SEEDS = [1, 2, 3, 4, 5];
const TUNED_ROWS = 4000;
const { metrics } = sdk;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function read(name, label, dropped = []) {
  const bytes = readFileSync(plainFile(join(folder, "tables"), name));
  const { columns, labels } = sdk.takeLabels(await sdk.readTable(bytes), label);
  const kept = columns.filter((column) => !dropped.includes(column.name));
  return (rows) => {
    const chosen = rows([...labels.keys()]);
    const pick = (cells) => chosen.map((row) => cells[row]);
    const picked = kept.map((column) => ({ name: column.name, cells: pick(column.cells) }));
    return { x: { rows: chosen.length, columns: picked }, y: pick(labels) };
  };
}

/** The training and the test rows. Every fourth is a test row, or with a seed a random quarter. */
function split(table, seed) {
  return [false, true].map((isTest) =>
    table((rows) => {
      const draw = uniforms(seed ?? 0);
      return rows.filter((row) => (seed ? draw() < 0.25 : row % 4 === 3) === isTest);
    }),
  );
}

const results = [];
function report(what, values, baseline) {
  const all = [values].flat();
  const range =
    all.length > 1 ? ` (${Math.min(...all).toFixed(3)} to ${Math.max(...all).toFixed(3)})` : "";
  results.push({ what, ours: mean(all).toFixed(3) + range, baseline: baseline?.toFixed(3) });
}

function coverages(model, { x, y }) {
  const intervals = model.intervals(x, 0.9);
  const inside = [...y.keys()]
    .sort((a, b) => y[a] - y[b])
    .map((row) => Number(intervals[row].low <= y[row] && y[row] <= intervals[row].high));
  const tenth = Math.round(y.length / 10);
  return [inside, inside.slice(0, tenth), inside.slice(-tenth)].map(mean);
}

const houses = await read("kc_house_data.csv", "price");
const [sold, unsold] = split(houses);
const r2 = (model) => metrics.r2(unsold.y, model.predict(unsold.x));
const constant = metrics.r2(unsold.y, Array(unsold.y.length).fill(mean(sold.y)));
for (const logLabel of [false, true]) {
  const name = logLabel ? "Log prices" : "Prices";
  report(`${name}: R²`, r2(await sdk.trainRegressor(sold.x, sold.y, { logLabel })), constant);
  const runs = [];
  for (const [train, test] of SEEDS.map((seed) => split(houses, seed)))
    runs.push(coverages(await sdk.trainRegressor(train.x, train.y, { logLabel }), test));
  for (const [k, part] of ["all", "the cheapest tenth", "the dearest tenth"].entries())
    report(
      `${name}: 90% intervals cover ${part}`,
      runs.map((run) => run[k]),
    );
}

const few = houses((rows) => rows.filter((row) => row % 4 < 3).slice(0, TUNED_ROWS));
const tuned = await timeCall(() => sdk.tune(few.x, few.y));
report(
  "4,000 prices: R² of tune, beside the default",
  r2(tuned.result.model),
  r2(await sdk.trainRegressor(few.x, few.y)),
);
const other = commit && (await import(pathToFileURL(join(buildOf(commit), "index.js"))));
const before = other && (await timeCall(() => other.tune(few.x, few.y, { task: "regress" })));
report(`The same: seconds, beside ${commit ?? "nothing"}`, tuned.seconds, before?.seconds);

const telco = await read("telco.csv", "Churn");
const [known, later] = split(telco);
const { model: ranking } = await sdk.tune(known.x, known.y, { metric: "rocAuc" });
report("Churn: AUC of tune", (await sdk.evaluate(ranking, later.x, later.y)).metrics.rocAuc, 0.5);

async function reportAim(name, table, train, baselines) {
  const runs = [];
  for (const [rows, test] of SEEDS.map((seed) => split(table, seed)))
    runs.push((await sdk.evaluate(await train(rows), test.x, test.y)).metrics);
  for (const [metric, baseline] of Object.entries(baselines))
    report(
      `${name}: ${metric}`,
      runs.map((run) => run[metric]),
      baseline,
    );
}

const churners = mean(later.y.map((label) => Number(label === "Yes")));
await reportAim(
  "Churn, aiming at 0.7",
  telco,
  ({ x, y }) => sdk.trainClassifier(x, y, { aim: { precision: 0.7 } }),
  { precision: churners, recall: undefined },
);

const ai4i = await read("ai4i2020.csv", "Machine failure", ["TWF", "HDF", "PWF", "OSF", "RNF"]);
const aim = { falseAlarms: 0.01 };
const byChance = { falseAlarms: undefined, recall: 0.01, rocAuc: 0.5 };
const onNormalRows = ({ x, y }) =>
  sdk.trainOneClass(x, { aim, sampleWeight: y.map((label) => 1 - label) });
await reportAim("Failures, one class, aiming at 0.01", ai4i, onNormalRows, byChance);
await reportAim(
  "Failures, two classes",
  ai4i,
  ({ x, y }) => sdk.trainClassifier(x, y, { aim }),
  byChance,
);

console.log(`${describeMachine()}\n`);
printTable(results);
