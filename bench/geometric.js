// The geometric solvers and strategies, each beside the usual way to the same result, on one thread:
// geometric.js DATA_FOLDER [--quick]. --quick uses small problems, to show that the script runs.

import { trainClassifier, tune } from "maxmargin";
import { describeMachine, insist, printTable, timeCall } from "./lib/measure.js";
import { drawSplits } from "./lib/splits.js";

const isQuick = process.argv.includes("--quick");
const folder = process.argv.slice(2).find((argument) => argument !== "--quick");
if (!folder) throw new Error("Usage: geometric.js DATA_FOLDER [--quick]");

const [{ train }] = await drawSplits(folder, "banana", 1, isQuick ? 200 : 2000);
const { x, y } = train;
const SQUARED = { loss: "squared-hinge" };
const fit = (options) => () => trainClassifier(x, y, { threads: 1, ...options });
const search = (options) => () => tune(x, y, { threads: 1, ...options });

/** What is timed, ours, and the usual way. */
const CASES = [
  ...[0.8, 0.4].map((nu) => [
    `reduced-hull, nu ${nu}`,
    fit({ nu, solver: "reduced-hull" }),
    fit({ nu }),
  ]),
  ...["proximity", "frank-wolfe", "cvm"].flatMap((solver) =>
    [1, 100].map((C) => [`${solver}, C ${C}`, fit({ C, solver }), fit({ C, ...SQUARED })]),
  ),
  ["radius-margin", search({ ...SQUARED, strategy: "radius-margin" }), search(SQUARED)],
  ["mu-sweep", search({ strategy: "mu-sweep" }), search({})],
];

const rows = [];
for (const [name, ours, usual] of CASES) {
  const [theirs, mine] = [await timeCall(usual), await timeCall(ours)];
  const { stop } = (mine.result.model ?? mine.result).report;
  insist(stop === "converged", `${name} stops as ${stop}`);
  rows.push({
    case: name,
    seconds: mine.seconds,
    "speed over the default": theirs.seconds / mine.seconds,
  });
}
console.log(`${describeMachine()}; ${y.length} rows of banana\n`);
printTable(rows);
