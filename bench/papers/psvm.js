// Chang et al. (2012) on svmguide1: test accuracy as the rank grows from n^0.1 to n^0.5. They do not
// give C and gamma, so these are from Hsu, Chang and Lin's guide, for features scaled to [-1, 1].

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { trainClassifier } from "maxmargin";
import { plainFile, readSet } from "../lib/data.js";
import { svmTrain } from "../lib/libsvm.js";
import { insist, scratch, timeProcess } from "../lib/measure.js";

const PUBLISHED = { 0.1: 65.63, 0.2: 90, 0.3: 91.7, 0.4: 94.95, 0.5: 95.93 };

/** Scales both parts by the training part's ranges, into the scratch folder. */
function scale(folder) {
  const ranges = join(scratch, "svmguide1.range");
  return Object.entries({ train: "-s", test: "-r" }).map(([part, flag]) => {
    const path = join(scratch, `scaled.${part}`);
    const source = plainFile(folder, `svmguide1.${part}`);
    writeFileSync(path, timeProcess("svm-scale", [flag, ranges, source]).stdout);
    return path;
  });
}

export default async function experiment(folder) {
  const [trainFile, testFile] = scale(folder);
  const { model } = svmTrain(["-c", 2, "-g", 2], trainFile);
  const { stdout } = timeProcess("svm-predict", [testFile, model, join(scratch, "predictions")]);
  const libsvm = Number(/Accuracy = ([\d.]+)%/.exec(stdout)[1]);
  const train = await readSet(scratch, "scaled.train");
  const test = await readSet(scratch, "scaled.test");
  const rows = [];
  for (const [power, paper] of Object.entries(PUBLISHED)) {
    const rank = Math.ceil(train.labels.length ** Number(power));
    const row = { rank: `${rank} (n^${power})` };
    for (const predictor of ["pivots", "support-vectors"]) {
      const options = { kernel: "rbf:gamma=2", C: 2, solver: { name: "psvm", rank, predictor } };
      const fitted = await trainClassifier(train, train.labels, options);
      const hits = fitted.predict(test).filter((label, i) => label === test.labels[i]).length;
      row[predictor] = ((100 * hits) / test.labels.length).toFixed(2);
      row["Newton steps"] = fitted.report.iterations;
    }
    rows.push({ ...row, paper: paper.toFixed(2), LIBSVM: libsvm.toFixed(2) });
  }
  insist(Number(rows.at(-1).pivots) > libsvm - 1, "rank √n is more than a point behind LIBSVM");
  return rows;
}
