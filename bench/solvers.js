// Every registered solver with its default options, on sets of several kinds:
// solvers.js DATA_FOLDER [--quick]. --quick uses fewer rows, to show that the script runs.
// It prints each fit, and then the table "Solvers compared" of docs/benchmarks.md, measured anew.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { registry } from "maxmargin";
import { plainFile } from "./lib/data.js";
import { describeMachine, insist, printTable, scratch } from "./lib/measure.js";
import { uniforms } from "./lib/samples.js";

const isQuick = process.argv.includes("--quick");
const folder = process.argv.slice(2).find((argument) => argument !== "--quick");
if (!folder) throw new Error("Usage: solvers.js DATA_FOLDER [--quick]");

const FIT = fileURLToPath(new URL("solvers/fit.js", import.meta.url));
const PAGE = new URL("../docs/benchmarks.md", import.meta.url);
const DEFAULT = "block-smo";
const LIMIT_SECONDS = isQuick ? 0.5 : 2.5;
const TEST_ROWS = 1000;

const SETS = [
  { name: "a9a", file: "a9a.train", rows: 2500 },
  { name: "cod-rna", file: "cod-rna-sample", rows: 15_000 },
  { name: "usps", file: "usps.train", rows: 1000 },
  { name: "reuters", file: "reuters.train", rows: 2000 },
  { name: "svmguide1", file: "svmguide1.train", rows: 2000 },
  { name: "abalone", file: "abalone", rows: 3000, isRegression: true },
];

/** Writes a set's training and test rows, drawn at random since some sets are sorted by class. */
function draw({ file, rows }) {
  const lines = readFileSync(plainFile(folder, file), "utf8").trimEnd().split("\n");
  const keys = lines.map(uniforms(1));
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return [TEST_ROWS, isQuick ? rows / 10 : rows].map((count, part) => {
    const path = join(scratch, `part-${part}`);
    const taken = order.splice(0, count).map((row) => lines[row]);
    writeFileSync(path, `${taken.join("\n")}\n`);
    return path;
  });
}

/** Each fit has a process of its own, so that the peak memory is its own. */
function fit(job) {
  const result = spawnSync(process.execPath, [FIT, JSON.stringify(job)], {
    encoding: "utf8",
    timeout: 30_000,
  });
  insist(result.status === 0, `${job.solver} failed: ${result.error ?? result.stderr}`);
  return JSON.parse(result.stdout);
}

/** The fits of all solvers that take a set's task, each beside the default solver's. */
function compare(set, solvers) {
  const [test, train] = draw(set);
  const job = { train, test, isRegression: set.isRegression, limit: LIMIT_SECONDS };
  const base = fit({ ...job, solver: DEFAULT });
  insist(base.stop === "converged", `${DEFAULT} did not converge in time.`);
  const isTaken = (formulation) => formulation.endsWith(set.isRegression ? "svr" : "svc");
  return solvers
    .filter(({ capabilities }) => capabilities.formulations.some(isTaken))
    .map(({ name }) => {
      const run = name === DEFAULT ? base : fit({ ...job, solver: name });
      return { ...run, name, ratio: run.seconds / base.seconds, lead: run.score - base.score };
    });
}

const showRatio = ({ ratio }) => Number(ratio.toPrecision(2));
const showLead = ({ lead }) =>
  Math.abs(lead) < 0.05 ? "0" : lead.toFixed(1).replace(/^\d/, "+$&");

/** The least and the most of a figure over some runs. */
function span(runs, figure, show) {
  const sorted = runs.toSorted((a, b) => a[figure] - b[figure]);
  return runs.length > 0 ? [...new Set([sorted[0], sorted.at(-1)].map(show))].join(" to ") : "";
}

/** The page's last columns for one solver. */
function summarise(runs) {
  const scored = runs.filter(({ score }) => score !== undefined);
  const timed = runs.filter((run) => scored.includes(run) || run.stop === "ABORTED");
  const isCut = timed.length > scored.length;
  return [
    `${scored.length} of ${runs.length}`,
    span(scored, "lead", showLead),
    span(timed, "ratio", showRatio) + (isCut ? " or more" : ""),
    Math.round(Math.max(...runs.map(({ megabytes }) => megabytes))),
  ];
}

const solvers = await registry.list("solver");
const table = readFileSync(PAGE, "utf8")
  .match(/^\| Solver +\| Fits .*(\n\|.*)+/m)[0]
  .split("\n");
const nameIn = (line) => /^\| `(.+?)`/.exec(line)?.[1];
for (const { name } of solvers) {
  insist(table.map(nameIn).includes(name), `docs/benchmarks.md has no row for ${name}.`);
}

console.log(`${describeMachine()}; one thread, and ${LIMIT_SECONDS} s for each fit\n`);
const runs = [];
for (const set of SETS) {
  const found = compare(set, solvers);
  runs.push(...found);
  const { seconds } = found.find(({ name }) => name === DEFAULT);
  console.log(`${set.name}, on which ${DEFAULT} takes ${seconds.toPrecision(2)} s\n`);
  printTable(
    found.map((run) => ({
      solver: run.name,
      [set.isRegression ? "R², %" : "accuracy, %"]: run.score,
      "time over the default's": showRatio(run),
      "peak MiB": Math.round(run.megabytes),
      vectors: run.vectors,
      stop: run.stop === "ABORTED" ? "out of time" : run.stop,
      message: run.message,
    })),
  );
}

for (const line of table) {
  const own = runs.filter(({ name }) => name === nameIn(line));
  const measured = own.length > 0 ? summarise(own) : [];
  const cells = line.slice(2, -2).split(" | ");
  console.log(
    `| ${[...cells.slice(0, cells.length - measured.length), ...measured].join(" | ")} |`,
  );
}
