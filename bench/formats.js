// How fast files are read, and whether time and memory grow in step with their size. Then checks
// on files that other programs wrote, from DATA_FOLDER/wild.
//
//   node bench/formats.js DATA_FOLDER [--quick]

import {
  appendFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crossValidate, importModel, readLibsvm, readTable, takeLabels } from "maxmargin";
import { readChunks } from "maxmargin/node";
import { plainFile, readSet } from "./lib/data.js";
import { describeMachine, printTable, scratch, timeCall, timeProcess } from "./lib/measure.js";

const [folder, flag, reader] = process.argv.slice(2);

/** Reads one file in a process of its own, so that its peak memory can be seen. */
async function readOnce(path) {
  const { seconds } = await timeCall(() =>
    reader === "libsvm"
      ? readLibsvm(readChunks(path), { expectedBytes: statSync(path).size })
      : readTable(readChunks(path)),
  );
  console.log(JSON.stringify({ seconds, bytes: 1024 * process.resourceUsage().maxRSS }));
}

function samples() {
  const text = (name) => readFileSync(plainFile(folder, name), "utf8");
  const [header, ...rows] = readFileSync(join(folder, "wild/heart_islr.csv"), "utf8")
    .trim()
    .split(/\r?\n/);
  const names = JSON.parse(`[${header}]`);
  const records = rows.map((row) => {
    const cells = JSON.parse(`[${row.replaceAll("NA", "null")}]`);
    return JSON.stringify(Object.fromEntries(names.map((name, i) => [name, cells[i]])));
  });
  const numbers = text("cadata")
    .replace(/ +\d+:/g, ",")
    .split("\n")
    .filter((line) => line.split(",").length === 9);
  return [
    { name: "LIBSVM, ijcnn1", megabytes: 1000, reader: "libsvm", body: text("ijcnn1.train") },
    { name: "LIBSVM, a9a", megabytes: 300, reader: "libsvm", body: text("a9a.train") },
    { name: "CSV of numbers", megabytes: 1000, reader: "table", body: `${numbers.join("\n")}\n` },
    {
      name: "CSV with categories",
      megabytes: 200,
      reader: "table",
      head: `${header}\n`,
      body: `${rows.join("\n")}\n`.repeat(50),
    },
    {
      name: "JSON Lines",
      megabytes: 300,
      reader: "table",
      body: `${records.join("\n")}\n`.repeat(20),
    },
  ];
}

function measure({ reader, head = "", body }, megabytes) {
  const path = join(scratch, "repeated");
  writeFileSync(path, head);
  for (let size = 0; size < 1e6 * megabytes; size += body.length) appendFileSync(path, body);
  const { size } = statSync(path);
  const script = fileURLToPath(import.meta.url);
  const { seconds, bytes } = JSON.parse(
    timeProcess(process.execPath, [script, path, "--read", reader]).stdout,
  );
  rmSync(path);
  return { speed: size / 1e6 / seconds, memory: bytes / size };
}

function speeds() {
  const rows = samples().map((sample) => {
    const megabytes = flag === "--quick" ? 20 : sample.megabytes;
    const [first, second] = [measure(sample, megabytes / 10), measure(sample, megabytes)];
    return {
      File: sample.name,
      MB: megabytes,
      "MB/s": second.speed,
      "Time for a byte / that in a tenth of the file": first.speed / second.speed,
      "Peak memory / file": second.memory,
    };
  });
  printTable(rows);
}

const wild = (name) => readFileSync(join(folder, "wild", name));

async function readEveryFile() {
  const range = (name) => importModel(wild("heart_prob.model"), { range: wild(name) });
  const rows = [];
  for (const name of readdirSync(join(folder, "wild"))) {
    const read = {
      txt: async () => `${(await readLibsvm(wild(name))).labels.length} rows`,
      csv: async () => `${(await readTable(wild(name))).rows} rows`,
      model: async () => `${(await importModel(wild(name))).report.supportVectors} vectors`,
      range: async () => `${(await range(name)).features} features`,
    }[name.split(".").at(-1)];
    if (read) rows.push({ File: name, Read: await read().catch((error) => error.message) });
  }
  printTable(rows);
}

async function comparePredictions() {
  const rows = [];
  for (const [name, data] of [
    ["heart_prob", await readSet(folder, "heart_scale")],
    ["iris_multiclass_prob", await readLibsvm(wild("iris.txt"))],
    ["nu_svr_prob", await readLibsvm(wild("ffsvm_problem.txt"))],
  ]) {
    const model = await importModel(wild(`${name}.model`));
    const shares = model.calibrated ? model.probabilities(data) : [];
    const ours = model
      .predict(data)
      .flatMap((answer, row) => [
        answer,
        ...(model.data.tieOrder ?? []).map((at) => shares[row][at]),
      ]);
    const theirs = `${wild(`${name}.expected`)}`
      .replace(/^labels.*/, "")
      .trim()
      .split(/\s+/);
    const differences = theirs.map((word, i) => Math.abs(word - ours[i]));
    rows.push({ Model: name, "Largest difference from its publisher": Math.max(...differences) });
  }
  printTable(rows);
}

async function crossValidateTables() {
  const rows = [];
  for (const [name, label] of [
    ["heart_islr.csv", "AHD"],
    ["house_votes.csv", 1],
  ]) {
    const table = takeLabels(await readTable(wild(name)), label);
    const validation = await crossValidate(table, table.labels);
    rows.push({ Table: name, "Cross-validated accuracy, %": 100 * validation.score });
  }
  printTable(rows);
}

if (flag === "--read") {
  await readOnce(folder);
} else if (folder === undefined) {
  console.error("Usage: node bench/formats.js DATA_FOLDER [--quick]");
  process.exitCode = 2;
} else {
  console.log(`${describeMachine()}\n`);
  speeds();
  await readEveryFile();
  await comparePredictions();
  await crossValidateTables();
}
