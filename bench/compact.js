// Small models from `compact` and from `compress`, beside the exact one: compact.js DATA_FOLDER.

import { compress, trainClassifier } from "maxmargin";
import { readSet } from "./lib/data.js";
import { describeMachine, median, printTable, timeCall } from "./lib/measure.js";
import { accuracy, largerClass } from "./lib/samples.js";
import { SETS } from "./suite/sets.js";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Usage: compact.js DATA_FOLDER");

const VECTORS = { ijcnn1: 64, a9a: 16, letter: 256, usps: 100 };
const SEEDS = [0, 1, 2];

async function compare(name, vectors) {
  const { C, gamma } = SETS.find((set) => set.name === name);
  const [data, test] = [
    await readSet(folder, `${name}.train`),
    await readSet(folder, `${name}.test`),
  ];
  const fit = (more) =>
    trainClassifier(data, data.labels, { C, kernel: { name: "rbf", gamma }, threads: 1, ...more });
  const [exact, small] = [[], []];
  for (const seed of SEEDS) {
    exact.push(await fit({ seed }));
    small.push(await fit({ seed, solver: { name: "compact", vectors } }));
  }
  const seconds = (models) => median(models.map(({ report }) => report.seconds));
  const scores = small.map((model) => accuracy(model, test));
  const shrunk = async (given) => {
    const request = { maxSupportVectors: vectors, ...given };
    const { result, seconds } = await timeCall(() => compress(exact[0], request));
    return `${accuracy(result.model, test).toFixed(2)} in ${seconds.toFixed(0)} s`;
  };
  return {
    set: name,
    "larger class %": largerClass(test.labels).toFixed(2),
    "exact %": `${accuracy(exact[0], test).toFixed(2)} (${exact[0].report.supportVectors})`,
    vectors,
    "compact %": [Math.min, Math.max].map((end) => end(...scores).toFixed(2)).join(" to "),
    "its time over the exact": seconds(small) / seconds(exact),
    "compress %, no rows": await shrunk({}),
    "with rows": await shrunk({ data }),
    "with labels": await shrunk({ data, labels: data.labels }),
  };
}

console.log(`${describeMachine()}; one thread\n`);
const rows = [];
for (const [name, vectors] of Object.entries(VECTORS)) rows.push(await compare(name, vectors));
printTable(rows);
