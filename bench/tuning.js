// Sets a grid search beside a loop of `svm-train -v 5`, and probabilities beside `svm-train -b 1`:
// tuning.js DATA_FOLDER [--quick]. With --against COMMIT, it sets the search beside that commit's alone.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate, metrics, readLibsvm, trainClassifier } from "maxmargin";
import { plainFile } from "./lib/data.js";
import { CLI, describeMachine, median, printTable, scratch, timeProcess } from "./lib/measure.js";
import { buildOf } from "./suite/builds.js";

const [folder, flag, commit] = process.argv.slice(2);
if (!folder) throw new Error("Usage: tuning.js DATA_FOLDER [--quick | --against COMMIT]");

const stride = flag === "--quick" ? 8 : 2;
const powers = (least, most) =>
  Array.from(
    { length: Math.floor((most - least) / stride) + 1 },
    (_, k) => 2 ** (least + k * stride),
  );
const GRID = { C: powers(-5, 15), gamma: powers(-15, 3) };

/** The training and test files of a set, both scaled to [-1, 1] by the training rows' ranges. */
function scaled(name) {
  const ranges = join(scratch, `${name}.range`);
  return [
    ["train", "-s"],
    ["test", "-r"],
  ].map(([part, use]) => {
    const path = join(scratch, `${name}.${part}.scaled`);
    const { stdout } = timeProcess("svm-scale", [
      use,
      ranges,
      plainFile(folder, `${name}.${part}`),
    ]);
    writeFileSync(path, stdout);
    return path;
  });
}

function runTune(file, flags, cli = CLI) {
  const args = [cli, "tune", file, "-o", join(scratch, "tuned"), "--json", ...flags];
  const { seconds, stdout } = timeProcess(process.execPath, args);
  return { seconds, ...JSON.parse(stdout) };
}

function searchGrid(file, cli) {
  const space = Object.entries(GRID).flatMap(([key, values]) => ["--search", `${key}=${values}`]);
  return runTune(file, [...space, "--strategy", "grid", "--no-scale", "--threads", 1], cli);
}

function compareCommit(name, file) {
  const other = join(buildOf(commit), "cli.js");
  const runs = Array.from({ length: 5 }, () => [CLI, other].map((cli) => searchGrid(file, cli)));
  const [ours, theirs] = [0, 1].map((side) => median(runs.map((run) => run[side].seconds)));
  return { set: name, [`${commit} s`]: theirs, "tune, s": ours, "times faster": theirs / ours };
}

function compareSearch(name, file) {
  const runs = [];
  const cells = GRID.C.flatMap((C, row) => {
    if (row % 4 === 0) runs.push(searchGrid(file));
    return GRID.gamma.map((gamma) => {
      const { seconds, stdout } = timeProcess("svm-train", [
        "-q",
        "-v",
        5,
        "-c",
        C,
        "-g",
        gamma,
        file,
      ]);
      return { C, gamma, seconds, accuracy: Number(/= ([\d.]+)%/.exec(stdout)[1]) };
    });
  });
  const loop = cells.reduce((total, { seconds }) => total + seconds, 0);
  const seconds = median(runs.map((run) => run.seconds));
  const { best, validation } = runs[0];
  return {
    set: name,
    "svm-train loop, s": loop,
    "tune, s": seconds,
    "times faster": loop / seconds,
    "its best, %": Math.max(...cells.map(({ accuracy }) => accuracy)).toFixed(2),
    "our best, %": (100 * validation.score).toFixed(2),
    "our cell on its folds, %": cells
      .find(({ C, gamma }) => C === best.C && gamma === best.gamma)
      .accuracy.toFixed(2),
  };
}

async function compareLogLoss(name, [trainFile, testFile], C, gamma) {
  const [modelFile, output] = ["model", "output"].map((file) => join(scratch, file));
  timeProcess("svm-train", ["-q", "-b", 1, "-c", C, "-g", gamma, trainFile, modelFile]);
  timeProcess("svm-predict", ["-b", 1, testFile, modelFile, output]);
  const [classes, ...rows] = readFileSync(output, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ").slice(1).map(Number));
  const [train, test] = await Promise.all(
    [trainFile, testFile].map((file) => readLibsvm(readFileSync(file))),
  );
  const options = { C, kernel: { name: "rbf", gamma }, probability: true };
  const model = await trainClassifier(train, train.labels, options);
  const ours = (await evaluate(model, test, test.labels)).metrics.logLoss;
  const theirs = metrics.logLoss(test.labels, rows, { classes });
  return { set: name, "svm-train -b 1": theirs, maxmargin: ours, ratio: ours / theirs };
}

console.log(`${describeMachine()}\n`);
const files = (name) => ["train", "test"].map((part) => plainFile(folder, `${name}.${part}`));
const guide = scaled("svmguide1");
if (flag === "--against") {
  printTable([compareCommit("svmguide1, scaled", guide[0])]);
  process.exit();
}
printTable([
  compareSearch("svmguide1, scaled", guide[0]),
  compareSearch("splice", files("splice")[0]),
]);
printTable([
  await compareLogLoss("svmguide1, scaled", guide, 2, 2),
  await compareLogLoss("splice", files("splice"), 8, 2 ** -7),
  await compareLogLoss("usps", files("usps"), 8, 2 ** -7),
]);
const [raw, rawTest] = files("svmguide1");
const { seconds, metrics: scores } = runTune(raw, ["--test", rawTest]);
printTable([
  { set: "svmguide1, raw", seconds, "test accuracy, %": (100 * scores.accuracy).toFixed(2) },
]);
