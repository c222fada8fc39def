// Qaadan, Schüler and Glasmachers (2019), Table 2: one epoch with 500 vectors and C = 32.

import { trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";
import { accuracy, meanOf } from "../lib/samples.js";

const SETS = [
  ["a9a", 2 ** -7, { dual: "83.18", primal: "80.74" }],
  ["ijcnn1", 2, { dual: "97.27", primal: "96.68" }],
];

export default async function experiment(folder) {
  const rows = [];
  for (const [set, gamma, published] of SETS) {
    const [train, test] = [
      await readSet(folder, `${set}.train`),
      await readSet(folder, `${set}.test`),
    ];
    for (const [method, paper] of Object.entries(published)) {
      const score = async (average, seed) => {
        const solver = { name: "budget", method, average, epochs: 1, steps: "constant" };
        return accuracy(
          await trainClassifier(train, train.labels, {
            solver,
            seed,
            C: 32,
            kernel: { name: "rbf", gamma },
          }),
          test,
        );
      };
      const figures = await meanOf(3, async (seed) => ({
        averaged: await score(true, seed),
        "last step": await score(false, seed),
      }));
      rows.push({ set, method, ...figures, paper });
    }
  }
  return rows;
}
