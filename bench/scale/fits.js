// Whole fits of other sizes and shapes than the suite's, and in other runtimes.

import { join } from "node:path";
import { trainClassifier } from "maxmargin";
import { BUN, DENO, OLDEST_NODE, OLDEST_NODE_NAME } from "../../e2e/lib/programs.js";
import { fashionFile, plainFile, readSet } from "../lib/data.js";
import { CLI, geometricMean, median, scratch, timeCall, timeProcess } from "../lib/measure.js";
import { CACHE_MB, dataMegabytes, idleMegabytes } from "../suite/memory.js";
import { fitPeer } from "../suite/peers.js";
import { SETS, trainArguments } from "../suite/sets.js";
import { enlargedFile, narrowFile, textFile } from "./generate.js";

const MODEL = join(scratch, "model");

function train(args, threads = 1, [program, ...flags] = [process.execPath]) {
  const run = timeProcess(program, [...flags, CLI, ...args, "--threads", threads]);
  return { ...run, report: JSON.parse(run.stdout).report };
}

/** A small fit, once the library is loaded and warm. */
export async function small(folder) {
  const data = await readSet(folder, "heart_scale");
  const runs = [];
  for (let run = 0; run < 200; run++)
    runs.push(await timeCall(() => trainClassifier(data, data.labels)));
  const [first, ...later] = runs.map(({ seconds }) => 1000 * seconds);
  return [{ rows: data.labels.length, "first fit, ms": first, "median fit, ms": median(later) }];
}

/** Wide sparse text with 100 classes. */
export function text() {
  const file = textFile(5000, 100);
  return [
    ["linear", ["-t", 0]],
    ["rbf:gamma=0.5", ["-g", 0.5]],
  ].map(([kernel, flags]) => {
    const theirs = timeProcess("svm-train", ["-q", "-c", 8, ...flags, file, MODEL]).seconds;
    const args = ["train", file, "-o", MODEL, "--kernel", kernel, "-C", 8, "--json"];
    const [one, two] = [1, 2].map((threads) => train(args, threads).seconds);
    return {
      kernel,
      "LIBSVM s": theirs,
      "maxmargin s": one,
      "1 thread x": theirs / one,
      "2 threads x": theirs / two,
    };
  });
}

/** Time and memory at ten times the rows. */
export async function growth(folder) {
  const ijcnn1 = plainFile(folder, "ijcnn1.train");
  const cases = [
    ["generated, 50,000", { C: 1, gamma: 0.5 }, () => narrowFile(50_000)],
    ["generated, 500,000", { C: 1, gamma: 0.5 }, () => narrowFile(500_000)],
    ["ijcnn1", { C: 32, gamma: 2 }, () => ijcnn1],
    ["ijcnn1, ten times", { C: 32, gamma: 2 }, () => enlargedFile(ijcnn1, 10)],
  ];
  const table = [];
  for (const [rows, set, make] of cases) {
    const file = make();
    const { seconds, megabytes, report } = train(trainArguments(set, file, MODEL));
    table.push({
      rows,
      seconds,
      "kernel values, millions": report.kernelEvaluations / 1e6,
      "ns a value": (1e9 * seconds) / report.kernelEvaluations,
      "peak MiB over idle": megabytes - idleMegabytes(),
      "cache + 2 x data + 30": CACHE_MB + 2 * (await dataMegabytes(file)) + 30,
    });
  }
  return table;
}

/** The suite's training times in other runtimes, over those of this one. */
export function runtimes(folder) {
  const others = {
    [OLDEST_NODE_NAME]: OLDEST_NODE,
    Deno: [...DENO, "--allow-read", "--allow-write", "--allow-env"],
    Bun: BUN,
  };
  const table = SETS.map((set) => {
    const args = trainArguments(set, set.files(folder)[0], MODEL);
    const { seconds } = train(args);
    const ratios = Object.entries(others).map(([name, command]) => [
      name,
      train(args, 1, command).seconds / seconds,
    ]);
    return { set: set.name, ...Object.fromEntries(ratios) };
  });
  const means = Object.keys(others).map((name) => [
    name,
    geometricMean(table.map((row) => row[name])),
  ]);
  return [...table, { set: "geometric mean", ...Object.fromEntries(means) }];
}

/** All of Fashion-MNIST. scikit-learn takes minutes, and its time leaves out reading the file. */
export function fashion() {
  const set = { C: 10, gamma: 0.01 };
  const file = fashionFile("train");
  const theirs = fitPeer("scikit-learn", set, file, 1800);
  return [1, 2].map((threads) => {
    const { seconds } = train(trainArguments(set, file, MODEL), threads).report;
    return {
      threads,
      "scikit-learn s": theirs,
      "maxmargin s": seconds,
      "times faster": theirs / seconds,
    };
  });
}
