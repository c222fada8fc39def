// Azib and Brahmi (2025): standardised features, raw targets, and errors on the training set.

import { trainRegressor } from "maxmargin";
import { denseRows, readSet } from "../lib/data.js";
import { insist } from "../lib/measure.js";

// The set, the kernel, C and epsilon; then the published iterations, support vectors and MSE.
const RUNS = [
  ["mpg", "rbf:gamma=0.125", 64, 0.1, 586, 375, 4.4902],
  ["housing", "rbf:gamma=0.0625", 64, 0.1, 887, 480, 4.7924],
  ["mg", "rbf:gamma=0.5", 1, 0.1, 841, 474, 0.0118],
  ["space_ga", "rbf:gamma=0.125", 128, 0.1, 1529, 831, 0.0089],
  ["abalone", "rbf:gamma=0.0625", 16, 0.1, 3351, 3914, 4.4024],
  ["mpg", "linear", 16, 0.01, 1238, 389, 11.561],
  ["housing", "linear", 4, 0.01, 1136, 506, 24.6955],
  ["mg", "linear", 4, 0.001, 9907, 1371, 0.0219],
];

/** z-scores by the sample deviation, over n - 1. The option `scale` divides by n. */
function standardise(rows) {
  const total = (term) => rows.reduce((sum, row) => sum + term(row), 0);
  const moments = rows[0].map((_, k) => {
    const mean = total((row) => row[k]) / rows.length;
    return [mean, Math.sqrt(total((row) => (row[k] - mean) ** 2) / (rows.length - 1)) || 1];
  });
  return rows.map((row) => moments.map(([mean, deviation], k) => (row[k] - mean) / deviation));
}

export default async function experiment(folder) {
  const rows = [];
  for (const [set, kernel, C, epsilon, iterations, supportVectors, mse] of RUNS) {
    const data = await readSet(folder, set);
    const x = standardise(denseRows(data.features, data.labels.length));
    const fit = (solver) => trainRegressor(x, data.labels, { kernel, C, epsilon, solver });
    const model = await fit("wsa-svr");
    const smo = (await fit("smo")).report;
    const { report } = model;
    insist(
      Math.abs(report.objective / smo.objective - 1) < 1e-3,
      `${set} ends at ${report.objective}`,
    );
    const squares = model.predict(x).map((value, row) => (value - data.labels[row]) ** 2);
    rows.push({
      set,
      kernel,
      iterations: report.iterations,
      "paper's iterations": iterations,
      "SMO steps": smo.iterations,
      "support vectors": report.supportVectors,
      "paper's vectors": supportVectors,
      MSE: (squares.reduce((sum, square) => sum + square) / squares.length).toFixed(4),
      "paper's MSE": mse.toFixed(4),
    });
  }
  return rows;
}
