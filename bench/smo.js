// smo beside LIBSVM, and linear beside LIBLINEAR, as whole processes on one thread:
// smo.js DATA_FOLDER [--quick]. --quick uses small problems, to show that the script runs.

import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { plainFile } from "./lib/data.js";
import { svmTrain } from "./lib/libsvm.js";
import { CLI, describeMachine, median, printTable, scratch, timeProcess } from "./lib/measure.js";

const isQuick = process.argv.includes("--quick");
const folder = process.argv.slice(2).find((argument) => argument !== "--quick");
if (!folder) throw new Error("Usage: smo.js DATA_FOLDER [--quick]");

const KERNEL_SETS = isQuick
  ? [["svmguide3.train", 64, 0.125]]
  : [
      ["a9a.train", 32, 0.0078125],
      ["ijcnn1.train", 32, 2],
    ];
const TEXT = { rows: isQuick ? 20_000 : 500_000, words: 100_000, wordsPerRow: 40 };
const REPEATS = isQuick ? 1 : 2;
const MODEL = join(scratch, "model");

function train(file, flags) {
  const args = [CLI, "train", file, "-o", MODEL, "--threads", 1, "--json", ...flags];
  const { seconds, stdout } = timeProcess(process.execPath, args);
  return { seconds, report: JSON.parse(stdout).report };
}

function compareWithLibsvm([set, C, gamma]) {
  const file = plainFile(folder, set);
  const libsvm = svmTrain(["-c", C, "-g", gamma], file);
  const { seconds, report } = train(file, [
    "--solver",
    "smo",
    "-C",
    C,
    "--kernel",
    `rbf:gamma=${gamma}`,
  ]);
  return {
    set,
    "iterations over LIBSVM's": report.iterations / libsvm.iterations,
    "times faster": libsvm.seconds / seconds,
    "objective error": Math.abs(report.objective / libsvm.objective - 1).toExponential(0),
  };
}

/** Documents of unit length, with words drawn by Zipf's law and labels from a noisy linear rule. */
function writeDocuments({ rows, words, wordsPerRow }) {
  let state = 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const leanings = Float64Array.from({ length: words + 1 }, () => 2 * uniform() - 1);
  const path = join(scratch, "documents");
  let text = "";
  for (let row = 1; row <= rows; row++) {
    const drawn = Int32Array.from({ length: wordsPerRow }, () => words ** uniform());
    const present = [...new Set(drawn.sort())];
    const rarities = present.map((word) => Math.log(1 + word));
    const length = Math.hypot(...rarities);
    const values = rarities.map((rarity) => Math.round((1e4 * rarity) / length) / 1e4);
    const leaning = values.reduce((sum, value, k) => sum + value * leanings[present[k]], 0);
    const label = leaning + 0.5 * (uniform() - 0.5) > 0 ? 1 : -1;
    text += `${label} ${present.map((word, k) => `${word}:${values[k]}`).join(" ")}\n`;
    if (row % 10_000 > 0 && row < rows) continue;
    appendFileSync(path, text);
    text = "";
  }
  return path;
}

function liblinear(file, type, tolerance) {
  const { seconds, stdout } = timeProcess("liblinear-train", [
    "-s",
    type,
    "-e",
    tolerance,
    file,
    MODEL,
  ]);
  return { seconds, objective: Number(/Objective value = (\S+)/.exec(stdout)[1]) };
}

/** LIBLINEAR runs to its default tolerance, and we halve ours until our objective is no higher. */
function compareWithLiblinear(file, loss, type) {
  const ours = (tolerance) =>
    train(file, ["--solver", "linear", "--loss", loss, "--bias", "none", "--tolerance", tolerance]);
  const { objective } = liblinear(file, type, 0.1);
  let tolerance = 0.2;
  while (ours(tolerance).report.objective > objective) tolerance /= 2;
  const runs = Array.from({ length: REPEATS }, () => [liblinear(file, type, 0.1), ours(tolerance)]);
  // A tolerance that is met at once leaves LIBLINEAR's reading, writing and first pass.
  const reading = liblinear(file, type, 1e9).seconds;
  return {
    loss,
    "our tolerance": tolerance,
    "LIBLINEAR's objective": objective.toFixed(2),
    ours: runs[0][1].report.objective.toFixed(2),
    "times faster": median(runs.map(([theirs, own]) => theirs.seconds / own.seconds)),
    "without reading": median(
      runs.map(([theirs, own]) => (theirs.seconds - reading) / own.report.seconds),
    ),
  };
}

console.log(`${describeMachine()}\n`);
printTable(KERNEL_SETS.map(compareWithLibsvm));
const documents = writeDocuments(TEXT);
printTable([
  compareWithLiblinear(documents, "hinge", 3),
  compareWithLiblinear(documents, "squared-hinge", 1),
]);
