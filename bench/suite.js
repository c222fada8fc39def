// Trains and predicts the suite beside LIBSVM and other peers. docs/benchmarks.md gives the method.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadModel, readLibsvm } from "maxmargin";
import {
  CLI,
  describeMachine,
  geometricMean,
  median,
  printTable,
  scratch,
  timeCall,
  timeProcess,
} from "./lib/measure.js";
import { CACHE_MB, dataMegabytes, idleMegabytes } from "./suite/memory.js";
import { fitPeer, predictLibsvm, trainLibsvm } from "./suite/peers.js";
import { SETS, trainArguments } from "./suite/sets.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sets: { type: "string", default: SETS.map((set) => set.name).join() },
    peers: { type: "string", default: "scikit-learn,libsvm-js" },
    rounds: { type: "string", default: "3" },
    "peer-limit": { type: "string", default: "300" },
  },
});
const [folder] = positionals;
if (!folder) throw new Error("Usage: suite.js DATA_FOLDER [--sets a,b] [--peers a,b] [--rounds N]");

const MODEL = join(scratch, "model.mmsvm");
const OURS_PER_ROUND = 3;
const idle = idleMegabytes();

function trainOurs(set, file, threads) {
  const args = [CLI, ...trainArguments(set, file, MODEL), "--threads", threads];
  const run = timeProcess(process.execPath, args);
  return { ...run, report: JSON.parse(run.stdout).report };
}

async function predictOurs(test) {
  const model = await loadModel(readFileSync(MODEL));
  const runs = [];
  for (let run = 0; run < OURS_PER_ROUND; run++)
    runs.push(await timeCall(() => model.predict(test)));
  return { seconds: median(runs.map((run) => run.seconds)), predictions: runs[0].result };
}

/** Whether our predictions are LIBSVM's: 99.8% of the labels, or the same MSE to 0.1%. */
function agreement(set, ours, theirs, truth) {
  const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
  if (set.epsilon === undefined) {
    const share = mean(ours.map((label, row) => Number(label === theirs[row])));
    return { isValid: share >= 0.998, text: `${(100 * share).toFixed(2)}%` };
  }
  const mse = (values) => mean(values.map((value, row) => (value - truth[row]) ** 2));
  const ratio = mse(ours) / mse(theirs);
  return { isValid: Math.abs(ratio - 1) <= 1e-3, text: `MSE x ${ratio.toFixed(4)}` };
}

async function measure(set) {
  const [file, testFile] = set.files(folder);
  const runs = { libsvm: [], one: [], two: [] };
  for (let round = 0; round < Number(flags.rounds); round++) {
    runs.libsvm.push(trainLibsvm(set, file));
    for (let run = 0; run < OURS_PER_ROUND; run++) {
      runs.two.push(trainOurs(set, file, 2));
      runs.one.push(trainOurs(set, file, 1));
    }
  }
  const seconds = (name) => median(runs[name].map((run) => run.seconds));
  const test = await readLibsvm(readFileSync(testFile));
  const theirs = predictLibsvm(testFile);
  const ours = await predictOurs(test);
  const agreed = agreement(set, ours.predictions, theirs.predictions, test.labels);
  const error = Math.abs(runs.one[0].report.objective / runs.libsvm[0].objective - 1);
  const isValid = agreed.isValid && error <= 1e-4;
  if (!isValid) process.exitCode = 1;
  return {
    fit: (peer) => fitPeer(peer, set, file, flags["peer-limit"]),
    speed: {
      set: isValid ? set.name : `${set.name} (DISAGREES)`,
      "LIBSVM s": seconds("libsvm"),
      "maxmargin s": seconds("one"),
      "1 thread x": seconds("libsvm") / seconds("one"),
      "2 threads x": seconds("libsvm") / seconds("two"),
      "predict x": theirs.seconds / ours.seconds,
    },
    checks: {
      set: set.name,
      "objective error": error.toExponential(0),
      "same predictions": agreed.text,
      "peak MiB over idle": Math.max(...runs.one.map((run) => run.megabytes)) - idle,
      "cache + 2 x data + 30": CACHE_MB + 2 * (await dataMegabytes(file)) + 30,
    },
  };
}

const results = [];
for (const set of SETS.filter(({ name }) => flags.sets.split(",").includes(name))) {
  results.push(await measure(set));
  console.error(JSON.stringify(results.at(-1)));
}
const speeds = results.map((result) => result.speed);
const ratios = ["1 thread x", "2 threads x", "predict x"];
const means = ratios.map((name) => [name, geometricMean(speeds.map((speed) => speed[name]))]);
console.log(`${describeMachine()}\n`);
printTable([...speeds, { set: "geometric mean", ...Object.fromEntries(means) }]);
printTable(results.map((result) => result.checks));

const peers = flags.peers.split(",").filter(Boolean);
if (peers.length > 0) {
  const times = ({ fit }) => Object.fromEntries(peers.map((peer) => [`${peer} s`, fit(peer)]));
  printTable(results.map((result) => ({ set: result.speed.set, ...times(result) })));
}
