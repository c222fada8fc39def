// The solvers of solvers-qp beside LIBSVM, as whole processes on one thread:
// qp.js DATA_FOLDER [--quick]. --quick uses fewer rows, to show that the script runs.
// At C = 1e6 LIBSVM may stop at its limit of 1e7 steps, and its float32 kernel shifts the objective.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plainFile } from "./lib/data.js";
import { svmTrain } from "./lib/libsvm.js";
import { CLI, describeMachine, printTable, scratch, timeProcess } from "./lib/measure.js";

const isQuick = process.argv.includes("--quick");
const folder = process.argv.slice(2).find((argument) => argument !== "--quick");
if (!folder) throw new Error("Usage: qp.js DATA_FOLDER [--quick]");

const AT_LARGE_C = { rows: 1000, C: 1e6, solvers: ["active-set", "block-smo"] };
const CASES = [
  { ...AT_LARGE_C, set: "banana", gamma: 1 },
  { ...AT_LARGE_C, set: "svmguide3.train", gamma: 1 / 22 },
  { ...AT_LARGE_C, set: "a9a.train", gamma: 2 ** -7 },
  {
    set: "mg",
    rows: 1385,
    C: 1000,
    gamma: 1,
    isRegression: true,
    solvers: ["active-set", "wsa-svr", "block-smo"],
  },
  {
    set: "a9a.train",
    rows: 10_000,
    C: 32,
    gamma: 2 ** -7,
    solvers: ["alfpgm", "nral", "psvm", "block-smo"],
  },
];

/** Writes rows taken evenly from a set, since some sets are sorted by class. */
function sampleFile(set, rows) {
  const lines = readFileSync(plainFile(folder, set), "utf8").trimEnd().split("\n");
  const taken = Array.from(
    { length: rows },
    (_, k) => lines[Math.floor((k * lines.length) / rows)],
  );
  const path = join(scratch, "sample");
  writeFileSync(path, `${taken.join("\n")}\n`);
  return path;
}

function compare({ set, C, gamma, isRegression, solvers, ...size }) {
  const rows = isQuick ? Math.round(size.rows / 10) : size.rows;
  const file = sampleFile(set, rows);
  const libsvm = svmTrain(["-s", isRegression ? 3 : 0, "-c", C, "-g", gamma], file);
  const flags = [
    "--task",
    isRegression ? "regress" : "classify",
    "-C",
    C,
    "--kernel",
    `rbf:gamma=${gamma}`,
  ];
  return solvers.map((solver) => {
    const args = [CLI, "train", file, "-o", join(scratch, "model"), "--threads", 1, "--json"];
    const { seconds, stdout } = timeProcess(process.execPath, [
      ...args,
      ...flags,
      "--solver",
      solver,
    ]);
    const { report } = JSON.parse(stdout);
    return {
      set,
      rows,
      C,
      solver,
      "times faster": libsvm.seconds / seconds,
      stop: report.stop,
      iterations: report.iterations,
      "LIBSVM's": libsvm.iterations,
      "objective difference": Math.abs(report.objective / libsvm.objective - 1).toExponential(0),
    };
  });
}

console.log(`${describeMachine()}\n`);
printTable(CASES.flatMap(compare));
