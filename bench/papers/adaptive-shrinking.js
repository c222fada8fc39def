// Vishnu, Narasimhan, Holder, Kerbyson and Hoisie (2015) in one process: the most violating pair, no
// cache, RBF with gamma 2^-7, C = 32. They publish times on a cluster; without a cache the time goes
// on kernel values, so the saving is counted in those.

import { trainClassifier } from "maxmargin";
import { readSet } from "../lib/data.js";
import { insist } from "../lib/measure.js";

const OPTIONS = { kernel: "rbf:gamma=0.0078125", C: 32, tolerance: 2e-3, cacheMB: 0 };

// Their speed-ups over LIBSVM without shrinking, with the worst schedule and with the best.
const SETS = [
  { name: "a9a", accuracy: 85.18, speedUps: [1.5, 3.1, 3.2] },
  { name: "w7a", accuracy: 98.82, speedUps: [1.7, 2.4, 3.1] },
];

export default async function experiment(folder) {
  const rows = [];
  for (const { name, accuracy, speedUps } of SETS) {
    const data = await readSet(folder, `${name}.train`);
    const test = await readSet(folder, `${name}.test`);
    const fit = (schedule) =>
      trainClassifier(data, data.labels, { ...OPTIONS, solver: `smo:policy=mvp,${schedule}` });
    const original = (await fit("shrinking=false")).report;
    const single = (await fit("shrinking=single,shrinkAfter=0.5")).report;
    const model = await fit("shrinking=multi,shrinkAfter=0.05");
    for (const { objective } of [single, model.report]) {
      insist(Math.abs(objective / original.objective - 1) < 1e-5, `${name} ends at ${objective}`);
    }
    const right = model.predict(test).filter((label, row) => label === test.labels[row]).length;
    rows.push({
      set: name,
      "single, 0.5": original.kernelEvaluations / single.kernelEvaluations,
      "worst, paper": speedUps[1] / speedUps[0],
      "multi, 0.05": original.kernelEvaluations / model.report.kernelEvaluations,
      "best, paper": speedUps[2] / speedUps[0],
      accuracy: `${((100 * right) / test.labels.length).toFixed(2)}%`,
      "accuracy, paper": `${accuracy}%`,
    });
  }
  return rows;
}
