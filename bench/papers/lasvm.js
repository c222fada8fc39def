// Bordes, Ertekin, Weston and Bottou (2005): one epoch beside the exact machine, and auto-active selection.

import { trainClassifier } from "maxmargin";
import { insist } from "../lib/measure.js";
import { accuracy, cut, readSample } from "../lib/samples.js";

const SOLVERS = ["block-smo", "lasvm", "lasvm:finish=false"];

export default async function experiment(folder) {
  const split = async (name, sizes) => cut(await readSample(folder, [name]), sizes, 1);
  const adult = await Promise.all(
    ["a9a.train", "a9a.test"].map((name) => readSample(folder, [name])),
  );
  const sets = [
    ["waveform", await split("waveform", [4000, 1000]), 0.05, 1, SOLVERS],
    ["banana", await split("banana", [4000, 1300]), 0.5, 316, SOLVERS],
    ["a9a", adult, 0.005, 100, [...SOLVERS, "lasvm:selection=auto-active,share=0.1"]],
  ];
  const rows = [];
  for (const [set, [train, test], gamma, C, solvers] of sets) {
    const errors = [];
    for (const solver of solvers) {
      const model = await trainClassifier(train.x, train.y, {
        solver,
        C,
        kernel: { name: "rbf", gamma },
      });
      errors.push(100 - accuracy(model, test));
      rows.push({
        set,
        solver,
        "error %": errors.at(-1).toFixed(2),
        vectors: model.report.supportVectors,
      });
    }
    insist(errors[1] < errors[0] + 1, `one epoch is over a point behind on ${set}`);
  }
  return rows;
}
