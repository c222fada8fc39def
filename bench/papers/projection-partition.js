// Song, Liang and Wang (2018): RBF with C = 1 and gamma = 1/d, on features in [0, 1]. They cross-validate
// on the whole sets and publish times; we hold out every tenth row, and count kernel values.

import { trainClassifier } from "maxmargin";
import { denseRows, readSet } from "../lib/data.js";
import { accuracyOf } from "../lib/generated.js";

const SOLVERS = ["block-smo", "projection-partition:slabs=64", "projection-partition"];
const PAPER = { "cod-rna-sample": [92.2, 96.0, 96.2], "ijcnn1.train": [96.9, 95.6, 96.0] };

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
  for (const [set, paper] of Object.entries(PAPER)) {
    const { features, labels } = await readSet(folder, set);
    const all = [toUnitBox(denseRows(features, features.rows)), [...labels]];
    const [train, test] = [true, false].map((isKept) =>
      all.map((list) => list.filter((_, row) => row % 10 > 0 === isKept)),
    );
    let exact;
    for (const [k, solver] of SOLVERS.entries()) {
      const model = await trainClassifier(...train, { kernel: "rbf:gamma=auto", solver });
      exact ??= model.report.kernelEvaluations;
      rows.push({
        set,
        solver,
        accuracy: `${accuracyOf(model, ...test).toFixed(1)}%`,
        paper: `${paper[k].toFixed(1)}%`,
        "times fewer kernel values": exact / model.report.kernelEvaluations,
      });
    }
  }
  return rows;
}
