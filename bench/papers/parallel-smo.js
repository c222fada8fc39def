// Durdanovic, Cosatto, Graf, Cadambi, Jakkula, Chakradhar and Majumdar (2012): their Adult options, on
// the first 8,000 rows, with second-order pairs, no shrinking and the same small cache on each rank.
// They publish times on a cluster; the cause of their super-linear gain shows in kernel values.

import { denseRows, readSet } from "../lib/data.js";
import { trainOnRanks } from "../lib/ranks.js";

const ROWS = 8000;
const OPTIONS = { kernel: "rbf:gamma=0.033", C: 3, cacheMB: 4, backend: "wasm:variant=simd" };

export default async function experiment(folder) {
  const { features, labels } = await readSet(folder, "a9a.train");
  const [x, y] = [denseRows(features, ROWS), [...labels.subarray(0, ROWS)]];
  const fit = (ranks, mode) =>
    trainOnRanks(ranks, x, y, { ...OPTIONS, solver: `sharded-smo:mode=${mode},shrinking=false` });
  const rows = [];
  for (const [ranks, mode] of [
    [1, "mvp"],
    [1, "wss2"],
    [2, "wss2"],
    [4, "wss2"],
    [8, "wss2"],
  ]) {
    const { report, kernelValues } = await fit(ranks, mode);
    const millions = kernelValues.reduce((a, b) => a + b) / 1e6;
    rows.push({
      mode,
      ranks,
      iterations: report.iterations,
      objective: report.objective.toFixed(2),
      "million kernel values": millions,
    });
  }
  return rows;
}
