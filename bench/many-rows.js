// The solvers that are meant for many rows, on generated ones: many-rows.js [ROWS...].
// Each stands beside the exact solver on the largest random sample that it fits in the same time.

import { isMaxMarginError, trainClassifier } from "maxmargin";
import { accuracyOf, noisyWaves } from "./lib/generated.js";
import { describeMachine, printTable, timeCall } from "./lib/measure.js";
import { largerClass } from "./lib/samples.js";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
const FEATURES = 8;
const LIMIT_SECONDS = 60;
const SOLVERS = [
  "compact",
  "linear",
  "budget:epochs=1",
  "projection-partition",
  "fast-local",
  "fast-local:route=centres",
  "psvm",
];
const FIRST_SAMPLE = 2500;

const test = noisyWaves(20_000, FEATURES, 2);

async function measure({ x, y }, solver) {
  const signal = AbortSignal.timeout(1000 * LIMIT_SECONDS);
  const model = await trainClassifier(x, y, { solver, threads: 1, signal });
  model.predict(test.x.slice(0, 100));
  const { seconds, result } = await timeCall(() => accuracyOf(model, test.x, test.y));
  return {
    "fit s": model.report.seconds,
    "µs a row": (1e6 * seconds) / test.y.length,
    KB: model.toBytes().length / 1000,
    "accuracy %": result.toFixed(2),
  };
}

function orFailure(error) {
  if (!isMaxMarginError(error)) throw error;
  return { "accuracy %": error.code === "ABORTED" ? `over ${LIMIT_SECONDS} s` : error.code };
}

/** Exact fits on ever more rows, until one runs out of time. The rows are in random order. */
async function exactSamples({ x, y }, seconds) {
  const fits = [];
  for (let rows = FIRST_SAMPLE; !(fits.at(-1)?.["fit s"] > seconds); rows *= Math.SQRT2) {
    const count = Math.min(Math.round(rows), y.length);
    const sample = { x: x.slice(0, count), y: y.slice(0, count) };
    const fit = await measure(sample, "block-smo").catch(orFailure);
    if (fit["fit s"] === undefined) break;
    fits.push({ ...fit, count });
    if (count === y.length) break;
  }
  return fits;
}

console.log(`${describeMachine()}; one thread`);
console.log(
  `The larger class has ${largerClass(test.y).toFixed(1)}%, and a tenth of the labels are flipped.\n`,
);
const largest = noisyWaves(Math.max(...SIZES), FEATURES, 1);
const runs = [];
for (const rows of SIZES) {
  const sample = { x: largest.x.slice(0, rows), y: largest.y.slice(0, rows) };
  for (const solver of SOLVERS)
    runs.push({ rows, solver, ...(await measure(sample, solver).catch(orFailure)) });
}
const exact = await exactSamples(largest, Math.max(...runs.map((run) => run["fit s"] ?? 0)));
printTable(
  runs.map((run) => {
    const inTime = exact.filter((fit) => fit["fit s"] <= run["fit s"] && fit.count <= run.rows);
    const [best] = inTime.toSorted((a, b) => b["accuracy %"] - a["accuracy %"]);
    return { ...run, "exact in that time": best && `${best["accuracy %"]} on ${best.count} rows` };
  }),
);
printTable(exact.map(({ count, ...fit }) => ({ "exact, rows": count, ...fit })));
