// Prints the seconds that libsvm-js takes to fit: FILE C GAMMA [EPSILON]. Reading is not timed.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readLibsvm } from "maxmargin";

const [file, cost, gamma, epsilon] = process.argv.slice(2);
const { features, labels } = await readLibsvm(readFileSync(file));
const rows = Array.from(labels, (_, row) => {
  const values = new Array(features.cols).fill(0);
  for (let entry = features.indptr[row]; entry < features.indptr[row + 1]; entry++) {
    values[features.indices[entry]] = features.data[entry];
  }
  return values;
});

// Its loader takes `fetch` as the sign of a browser, and would then not read its WASM from disk.
globalThis.fetch = undefined;
const Svm = await createRequire(import.meta.url)("libsvm-js/wasm");
const svm = new Svm({
  type: epsilon ? Svm.SVM_TYPES.EPSILON_SVR : Svm.SVM_TYPES.C_SVC,
  cost: Number(cost),
  gamma: Number(gamma),
  epsilon: Number(epsilon ?? 0.1),
  cacheSize: 200,
  quiet: true,
});
const start = performance.now();
svm.train(rows, Array.from(labels));
console.log((performance.now() - start) / 1000);
