// Frandi and others (2010) on USPS, with their sampled search and a stop on the radius at 1e-3. They
// give no tolerance, C or width; the last two are those of our own benchmarks.

import { trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";

const SAMPLED = { search: "sampled", stop: "radius" };
const RUNS = [
  ["cvm, as published", { name: "cvm", ...SAMPLED, polish: true }, 1e-3, 95.76, 1600],
  [
    "frank-wolfe, as published",
    { name: "frank-wolfe", ...SAMPLED, awaySteps: false },
    1e-3,
    95.37,
    2100,
  ],
  ["cvm, defaults", "cvm"],
  ["frank-wolfe, defaults", "frank-wolfe"],
];

export default async function experiment(folder) {
  const [train, test] = [await readSet(folder, "usps.train"), await readSet(folder, "usps.test")];
  const rows = [];
  for (const [run, solver, tolerance, accuracy, vectors] of RUNS) {
    const options = { kernel: "rbf:gamma=0.0078125", C: 8, solver, tolerance };
    const model = await trainClassifier(train, train.labels, options);
    const right = model.predict(test).filter((label, row) => label === test.labels[row]);
    rows.push({
      run,
      accuracy: ((100 * right.length) / test.labels.length).toFixed(2),
      "paper's accuracy": accuracy?.toFixed(2),
      "support vectors": model.report.supportVectors,
      "paper's vectors": vectors,
      iterations: model.report.iterations,
      "kernel values, millions": model.report.kernelEvaluations / 1e6,
    });
  }
  return rows;
}
