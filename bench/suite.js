// Trains and predicts the suite beside LIBSVM, other peers, or another commit of this project.
// docs/benchmarks.md gives the method.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import {
  describeMachine,
  geometricMean,
  median,
  printTable,
  scratch,
  timeProcess,
} from "./lib/measure.js";
import { buildOf, WORKING_BUILD } from "./suite/builds.js";
import { CACHE_MB, dataMegabytes, idleMegabytes } from "./suite/memory.js";
import { fitPeer, predictLibsvm, threadsOf, trainLibsvm } from "./suite/peers.js";
import { SETS, trainArguments } from "./suite/sets.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sets: { type: "string", default: SETS.map((set) => set.name).join() },
    against: { type: "string" },
    peers: { type: "string" },
    rounds: { type: "string", default: "3" },
    "peer-limit": { type: "string", default: "300" },
  },
});
const [folder] = positionals;
if (!folder) {
  throw new Error(
    "Usage: suite.js DATA_FOLDER [--against COMMIT] [--sets a,b] [--peers a,b] [--rounds N]",
  );
}

const peers = (flags.peers ?? (flags.against ? "" : "oneDAL,scikit-learn,libsvm-js"))
  .split(",")
  .filter(Boolean);

const RUNS_PER_ROUND = 3;
const PREDICT = fileURLToPath(new URL("suite/predict.js", import.meta.url));
const idle = idleMegabytes();

/** One build of this project, which writes its models to a file of its own. */
function ours(build, name) {
  const model = join(scratch, `${name}.mmsvm`);
  return {
    train(set, file, threads) {
      const args = [
        join(build, "cli.js"),
        ...trainArguments(set, file, model),
        "--threads",
        threads,
      ];
      const run = timeProcess(process.execPath, args);
      return { ...run, ...JSON.parse(run.stdout).report, seconds: run.seconds };
    },
    predict: (file) =>
      JSON.parse(timeProcess(process.execPath, [PREDICT, build, model, file]).stdout),
  };
}

const working = ours(WORKING_BUILD, "working");
const rival = flags.against
  ? { ...ours(buildOf(flags.against), "rival"), name: flags.against }
  : { train: trainLibsvm, predict: predictLibsvm, name: "LIBSVM" };

/** Whether our predictions are the rival's: 99.8% of the labels, or the same MSE to 0.1%. */
function agreement(set, { predictions, truth }, theirs) {
  const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
  if (set.epsilon === undefined) {
    const share = mean(predictions.map((label, row) => Number(label === theirs[row])));
    return { isValid: share >= 0.998, text: `${(100 * share).toFixed(2)}%` };
  }
  const mse = (values) => mean(values.map((value, row) => (value - truth[row]) ** 2));
  const ratio = mse(predictions) / mse(theirs);
  return { isValid: Math.abs(ratio - 1) <= 1e-3, text: `MSE x ${ratio.toFixed(4)}` };
}

/** Runs both sides in turn. LIBSVM has one thread and is slow, so it runs once a round. */
function runInTurn(set, [file, testFile]) {
  const runs = { one: [], two: [], predict: [], rivalOne: [], rivalTwo: [], rivalPredict: [] };
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (let run = 0; run < RUNS_PER_ROUND; run++) {
      if (flags.against) runs.rivalTwo.push(rival.train(set, file, 2));
      runs.two.push(working.train(set, file, 2));
      if (flags.against || run === 0) runs.rivalOne.push(rival.train(set, file, 1));
      runs.one.push(working.train(set, file, 1));
    }
    if (flags.against || round === 0) runs.rivalPredict.push(rival.predict(testFile));
    runs.predict.push(working.predict(testFile));
  }
  return flags.against ? runs : { ...runs, rivalTwo: runs.rivalOne };
}

/** The seconds of each peer's fit alone, with ours beside them. */
function fitPeers(set, file) {
  const fits = (peer) =>
    threadsOf(peer).map((threads) => [
      `${peer} s, ${threads} thread`,
      fitPeer(peer, set, file, flags["peer-limit"], threads),
    ]);
  return peers.length > 0 && Object.fromEntries(["maxmargin", ...peers].flatMap(fits));
}

async function measure(set) {
  const files = set.files(folder);
  const runs = runInTurn(set, files);
  const seconds = (name) => median(runs[name].map((run) => run.seconds));
  const [own, other] = [runs.one[0], runs.rivalOne[0]];
  const agreed = agreement(set, runs.predict[0], runs.rivalPredict[0].predictions);
  const error = Math.abs(own.objective / other.objective - 1);
  const isValid = agreed.isValid && error <= 1e-4;
  if (!isValid) process.exitCode = 1;
  return {
    fits: { set: set.name, ...fitPeers(set, files[0]) },
    speed: {
      set: isValid ? set.name : `${set.name} (DISAGREES)`,
      [`${rival.name} s`]: seconds("rivalOne"),
      "maxmargin s": seconds("one"),
      "1 thread x": seconds("rivalOne") / seconds("one"),
      "2 threads x": seconds("rivalTwo") / seconds("two"),
      "predict x": seconds("rivalPredict") / seconds("predict"),
    },
    threads: {
      set: set.name,
      "training, 2 threads over 1": seconds("one") / seconds("two"),
      "predict s": seconds("predict"),
      "prediction, 2 threads over 1": median(
        runs.predict.map((run) => run.seconds / run.twoThreads),
      ),
    },
    checks: {
      set: set.name,
      "objective error": error.toExponential(0),
      "same predictions": agreed.text,
      ...(flags.against && {
        "kernel values, ours / theirs": own.kernelEvaluations / other.kernelEvaluations,
      }),
      "peak MiB over idle": Math.max(...runs.one.map((run) => run.megabytes)) - idle,
      "cache + 2 x data + 30": CACHE_MB + 2 * (await dataMegabytes(files[0])) + 30,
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
printTable(results.map((result) => result.threads));
printTable(results.map((result) => result.checks));
if (peers.length > 0) printTable(results.map((result) => result.fits));
