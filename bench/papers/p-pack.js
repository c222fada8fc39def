// Zhu, Chen, Wang, Zhu and Chen (2009) on splice: sigma = 0.001, gamma = 0.01, and 10 to 20 steps a row.

import { trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";
import { accuracy, meanOf } from "../lib/samples.js";

export default async function experiment(folder) {
  const [train, test] = [
    await readSet(folder, "splice.train"),
    await readSet(folder, "splice.test"),
  ];
  const rows = [];
  for (const solver of ["block-smo", ...[10, 15, 20].map((epochs) => `p-pack:epochs=${epochs}`)]) {
    const figures = await meanOf(3, async (seed) => {
      const model = await trainClassifier(train, train.labels, {
        solver,
        seed,
        kernel: "rbf:gamma=0.01",
      });
      const { supportVectors, counts } = model.report;
      return {
        "accuracy %": accuracy(model, test),
        vectors: supportVectors,
        reductions: counts.rounds ?? 0,
      };
    });
    rows.push({ solver, ...figures });
  }
  return rows;
}
