// The online solvers beside their targets: online.js DATA_FOLDER [--quick].
// --quick uses small problems, to show that the script runs.

import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importModel } from "maxmargin";
import { plainFile, readSet } from "./lib/data.js";
import { svmTrain } from "./lib/libsvm.js";
import { CLI, describeMachine, printTable, scratch, timeProcess } from "./lib/measure.js";
import { accuracy, uniforms } from "./lib/samples.js";

const isQuick = process.argv.includes("--quick");
const folder = process.argv.slice(2).find((argument) => argument !== "--quick");
if (!folder) throw new Error("Usage: online.js DATA_FOLDER [--quick]");

const [ADULT, IJCNN] = isQuick
  ? Array(2).fill(["splice", 1, 0.01])
  : [
      ["a9a", 32, 2 ** -7],
      ["ijcnn1", 32, 2],
    ];
const STREAM_ROWS = isQuick ? [20_000, 40_000] : [500_000, 5_000_000];
const MODEL = join(scratch, "model");

const fileOf = (set) => plainFile(folder, `${set}.train`);
const percent = async (model, set) =>
  accuracy(model, await readSet(folder, `${set}.test`)).toFixed(2);
const percentOfFile = async (path, set) => percent(await importModel(readFileSync(path)), set);

function train(file, flags) {
  const run = timeProcess(process.execPath, [
    CLI,
    "train",
    file,
    "-o",
    MODEL,
    "--threads",
    1,
    "--json",
    ...flags,
  ]);
  return { ...run, report: JSON.parse(run.stdout).report };
}

const flagsOf = (solver, C, gamma) => [
  "--solver",
  solver,
  "-C",
  C,
  "--kernel",
  `rbf:gamma=${gamma}`,
];

async function oneEpoch([set, C, gamma]) {
  const libsvm = svmTrain(["-c", C, "-g", gamma], fileOf(set));
  const { seconds } = train(fileOf(set), flagsOf("lasvm", C, gamma));
  return {
    set,
    "LIBSVM %": await percentOfFile(libsvm.model, set),
    "lasvm %": await percentOfFile(MODEL, set),
    "times as fast (target: 5)": libsvm.seconds / seconds,
  };
}

async function onBudget([set, C, gamma]) {
  const { report } = train(fileOf(set), flagsOf("budget:epochs=5", C, gamma));
  return {
    set,
    "budget %": await percentOfFile(MODEL, set),
    "seconds an epoch (target: 1)": report.seconds / 5,
  };
}

/** Points of the unit square, labelled by a disc, with a twentieth of the labels flipped. */
function writeStream(path, from, to) {
  const uniform = uniforms(from + 1);
  for (let start = from; start < to; start += 10_000) {
    const lines = Array.from({ length: 10_000 }, () => {
      const [a, b] = [uniform(), uniform()];
      const label = Number(Math.hypot(a, b) < 0.8 !== uniform() < 0.05);
      return `${label} 1:${a.toFixed(3)} 2:${b.toFixed(3)}\n`;
    });
    appendFileSync(path, lines.join(""));
  }
}

function onStream(rows, i) {
  const path = join(scratch, "stream");
  writeStream(path, STREAM_ROWS[i - 1] ?? 0, rows);
  const { megabytes, seconds, report } = train(path, ["--stream", "--solver", "budget"]);
  return {
    "streamed rows": report.iterations,
    "peak MiB": megabytes,
    "rows a second": rows / seconds,
  };
}

console.log(`${describeMachine()}\n`);
printTable([await oneEpoch(ADULT)]);
printTable([await onBudget(ADULT), await onBudget(IJCNN)]);
printTable(STREAM_ROWS.map(onStream));
