// Boley and Cao (2004), one class against the rest: their three Gaussians, and USPS without their blur.
// The Gaussians have C = 100, since at their 10,000 the fits take minutes.

import { trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";
import { accuracyOf, draws } from "../lib/generated.js";

const CENTRES = [
  [0, Math.sqrt(3)],
  [-1, 0],
  [1, 0],
];
const SOLVERS = ["cluster-svm:passes=0", "cluster-svm:passes=1", "cluster-svm", "block-smo"];

function gaussians(seed) {
  const { normal } = draws(seed);
  const y = Array.from({ length: 6000 }, (_, row) => row % 3);
  return [y.map((label) => CENTRES[label].map((mean) => mean + normal())), y];
}

export default async function experiment(folder) {
  const usps = async (part) => {
    const data = await readSet(folder, `usps.${part}`);
    return [data, data.labels];
  };
  const sets = [
    [
      "Gaussians",
      gaussians(1),
      gaussians(2),
      { kernel: "linear", C: 100 },
      [25.87, 25.43, 25.47, 25.47],
      3103,
    ],
    [
      "USPS",
      await usps("train"),
      await usps("test"),
      { kernel: "polynomial:gamma=auto,degree=3", C: 10 },
      [undefined, 5.28, 5.43, 5.43],
      1836,
    ],
  ];
  const rows = [];
  for (const [set, train, test, options, errors, reduced] of sets) {
    for (const [k, solver] of SOLVERS.entries()) {
      const model = await trainClassifier(...train, { ...options, solver, multiclass: "ovr" });
      rows.push({
        set,
        solver,
        error: `${(100 - accuracyOf(model, ...test)).toFixed(2)}%`,
        paper: errors[k] && `${errors[k]}%`,
        "rows trained on": model.report.counts.reducedRows / model.outputs,
        "rows, paper": k === 1 ? reduced : undefined,
        stop: model.report.stop,
      });
    }
  }
  return rows;
}
