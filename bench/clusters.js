// Partition solvers against the exact one, and ranks against one: clusters.js DATA_FOLDER [--quick].
// Its data is generated, or Fashion-MNIST (see lib/data.js), so the folder is not read.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readLibsvm, trainClassifier } from "maxmargin";
import { denseRows, fashionFile } from "./lib/data.js";
import { accuracyOf, noisyWaves } from "./lib/generated.js";
import {
  CLI,
  describeMachine,
  insist,
  printTable,
  scratch,
  timeCall,
  timeProcess,
} from "./lib/measure.js";
import { trainOnRanks } from "./lib/ranks.js";

const isQuick = process.argv.includes("--quick");
const FASHION = { kernel: "rbf:gamma=0.01", C: 10 };

async function partitions() {
  const [train, test] = [noisyWaves(isQuick ? 20_000 : 200_000, 3, 1), noisyWaves(10_000, 3, 2)];
  const rows = [];
  let exact;
  for (const solver of ["block-smo", "fast-local", "projection-partition"]) {
    const fit = await timeCall(() =>
      trainClassifier(train.x, train.y, { solver, threads: 1, backend: "wasm" }),
    );
    const use = await timeCall(() => accuracyOf(fit.result, test.x, test.y));
    exact ??= { fit, use };
    rows.push({
      solver,
      "training speed-up (target 5)": exact.fit.seconds / fit.seconds,
      "prediction speed-up": exact.use.seconds / use.seconds,
      accuracy: `${use.result.toFixed(2)}%`,
      "million kernel values": fit.result.report.kernelEvaluations / 1e6,
    });
  }
  return rows;
}

function mpi(path) {
  const flags = [
    "--mpi",
    "--json",
    "--kernel",
    FASHION.kernel,
    "-C",
    FASHION.C,
    "--backend",
    "wasm",
    "-o",
    join(scratch, "model"),
  ];
  const [one, two] = [1, 2].map((ranks) => {
    const launch = ["-hosts", "127.0.0.1", "-n", ranks, process.execPath, CLI, "train", path];
    const env = { ...process.env, UCX_TLS: "self,sm" };
    const { seconds, stdout } = timeProcess("mpiexec.mpich", [...launch, ...flags], { env });
    return { seconds, report: JSON.parse(stdout).report };
  });
  insist(
    Math.abs(two.report.objective / one.report.objective - 1) < 1e-5,
    "The objectives differ.",
  );
  return [
    {
      "two ranks against one (target 1.5)": one.seconds / two.seconds,
      "the fit alone": one.report.seconds / two.report.seconds,
      "kernel values of a rank": one.report.kernelEvaluations / two.report.kernelEvaluations,
    },
  ];
}

/** What one rank receives in the rounds of the first thousand steps, when most rows are new to all. */
async function traffic(path) {
  const { features, labels } = await readLibsvm(readFileSync(path));
  const rows = [];
  for (const [count, ranks] of isQuick
    ? [[1500, 2]]
    : [
        [1500, 2],
        [12_000, 2],
        [12_000, 8],
        [12_000, 64],
      ]) {
    const [x, y] = [denseRows(features, count), [...labels.subarray(0, count)]];
    const bytes = async (mode, maxIterations) => {
      const options = {
        ...FASHION,
        backend: "wasm",
        cacheMB: 0,
        maxIterations,
        solver: `sharded-smo:mode=${mode}`,
      };
      const { report, received } = await trainOnRanks(ranks, x, y, options);
      return received.reduce((sum, each) => sum + each, 0) / report.counts.rounds / 1000;
    };
    rows.push({
      rows: count,
      ranks,
      "kB for a working set": await bytes("block", 1000),
      "kB for a pair": await bytes("wss2", 20),
    });
  }
  return rows;
}

console.log(`${describeMachine()}\n`);
printTable(await partitions());
const fashion = fashionFile("train", [0, 6]);
printTable(mpi(fashion));
printTable(await traffic(fashion));
