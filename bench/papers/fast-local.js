// Segata and Blanzieri (2008): their spirals with their options, and fourclass with a linear kernel.

import { crossValidate, trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";
import { accuracyOf, spirals } from "../lib/generated.js";

const SPIRALS = [
  { kernel: "linear", C: 1024, neighbours: 250, paper: [88.46, 3202] },
  { kernel: "rbf:gamma=32", C: 256, neighbours: 1000, paper: [88.43, 853] },
];

export default async function experiment(folder) {
  const [train, test] = [spirals(100_000, 1), spirals(20_000, 2)];
  const rows = [];
  for (const { kernel, C, neighbours, paper } of SPIRALS) {
    const model = await trainClassifier(train.x, train.y, {
      kernel,
      C,
      solver: { name: "fast-local", neighbours },
    });
    rows.push({
      experiment: `spirals, ${kernel}`,
      accuracy: `${accuracyOf(model, test.x, test.y).toFixed(2)}%`,
      paper: `${paper[0]}%`,
      models: model.report.counts.localModels,
      "models, paper": paper[1],
      stop: model.report.stop,
    });
  }
  const data = await readSet(folder, "fourclass");
  const solvers = {
    "block-smo": 77,
    "fast-local:variant=lazy,neighbours=23": 100,
    "fast-local:neighbours=23": 100,
  };
  for (const [solver, paper] of Object.entries(solvers)) {
    const { score } = await crossValidate(data, data.labels, {
      kernel: "linear",
      C: 100,
      scale: true,
      solver,
      folds: 10,
    });
    rows.push({
      experiment: `fourclass, ${solver}`,
      accuracy: `${(100 * score).toFixed(2)}%`,
      paper: `${paper}%`,
    });
  }
  return rows;
}
