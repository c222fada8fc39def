// Glasmachers and Igel (2006) on Spambase: standardised features, RBF with gamma 0.005, C = 50.

import { trainClassifier } from "maxmargin";
import { hasSet, readSet } from "../lib/data.js";
import { insist } from "../lib/measure.js";

const PUBLISHED_OBJECTIVE = -27019.14;
const RUNS = [
  ["mvp", true, 36610],
  ["wss2", true, 9228],
  ["hmg", true, 10563],
  ["hmg:rows=1", true, 14023],
  ["mvp", false, 33340],
  ["wss2", false, 9123],
  ["hmg", false, 9342],
];

export default async function experiment(folder) {
  if (!hasSet(folder, "spambase")) return [{ skipped: "The folder has no file spambase." }];
  const data = await readSet(folder, "spambase");
  const rows = [];
  for (const [policy, shrinking, paper] of RUNS) {
    const options = { kernel: "rbf:gamma=0.005", C: 50, scale: true };
    const fit = async (cacheMB) => {
      const solver = { name: "smo", policy, shrinking };
      return (await trainClassifier(data, data.labels, { ...options, solver, cacheMB })).report;
    };
    const { iterations, objective } = await fit(40);
    insist(Math.abs(objective / PUBLISHED_OBJECTIVE - 1) < 1e-5, `${policy} ends at ${objective}`);
    // The paper's gain in time comes where about a hundredth of the matrix fits in the cache.
    const starved = await fit((0.01 * 4 * data.labels.length ** 2) / 2 ** 20);
    rows.push({
      policy,
      shrinking: String(shrinking),
      iterations,
      paper,
      objective: objective.toFixed(2),
      "kernel values with a 1% cache, millions": starved.kernelEvaluations / 1e6,
    });
  }
  insist(rows[2].iterations < rows[0].iterations / 2, "hmg does not halve the iterations of mvp");
  return rows;
}
