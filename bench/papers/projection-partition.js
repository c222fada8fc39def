// Song, Liang and Wang (2018): RBF with C = 1 and gamma = 1/d, on features in [0, 1]. They cross-validate
// on the whole sets and publish times; we hold out a random tenth, and count kernel values.
// With those options ijcnn1 learns nothing, so it is also run with options that suit it.

import { trainClassifier } from "maxmargin";
import { denseRows, readSet } from "../lib/data.js";
import { accuracyOf } from "../lib/generated.js";
import { uniforms } from "../lib/samples.js";

const SOLVERS = ["block-smo", "projection-partition:slabs=64", "projection-partition"];
const THEIRS = { kernel: "rbf:gamma=auto", C: 1 };
const CASES = [
  ["cod-rna-sample", THEIRS, [92.2, 96.0, 96.2]],
  ["ijcnn1.train", THEIRS, [96.9, 95.6, 96.0]],
  ["ijcnn1.train", { kernel: "rbf:gamma=2", C: 32 }, [96.9, 95.6, 96.0]],
];

function toUnitBox(x) {
  const ends = x[0].map((_, k) =>
    [Math.min, Math.max].map((end) => x.reduce((most, row) => end(most, row[k]), x[0][k])),
  );
  return x.map((row) =>
    row.map((value, k) => (value - ends[k][0]) / (ends[k][1] - ends[k][0] || 1)),
  );
}

export default async function experiment(folder) {
  const rows = [];
  for (const [set, options, paper] of CASES) {
    const { features, labels } = await readSet(folder, set);
    const all = [toUnitBox(denseRows(features, features.rows)), [...labels]];
    // The first ten features of ijcnn1 repeat every ten rows, so every tenth row would be unlike all others.
    const draws = all[1].map(uniforms(1));
    const [train, test] = [true, false].map((isKept) =>
      all.map((list) => list.filter((_, row) => draws[row] > 0.1 === isKept)),
    );
    let exact;
    for (const [k, solver] of SOLVERS.entries()) {
      const model = await trainClassifier(...train, { ...options, solver });
      exact ??= model.report.kernelEvaluations;
      rows.push({
        set,
        C: options.C,
        solver,
        accuracy: `${accuracyOf(model, ...test).toFixed(1)}%`,
        paper: `${paper[k].toFixed(1)}%`,
        "times fewer kernel values": exact / model.report.kernelEvaluations,
      });
    }
  }
  return rows;
}
