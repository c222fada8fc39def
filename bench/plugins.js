// Times kernels from outside, and the newer built-in ones, against the built-in RBF kernel:
// plugins.js DATA_FOLDER [--sets ijcnn1,usps] [--threads 2] [--runs 3] [--kernels WORDS]

import { parseArgs } from "node:util";
import { trainClassifier } from "maxmargin";
import { defineFormulaKernel, defineKernel } from "maxmargin/plugin";
import { readSet } from "./lib/data.js";
import { describeMachine, insist, median, printTable, timeCall } from "./lib/measure.js";

/** C and gamma, as in the suite. */
const SETS = { ijcnn1: [32, 2], usps: [8, 0.0078125] };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sets: { type: "string", default: Object.keys(SETS).join() },
    threads: { type: "string", default: "2" },
    runs: { type: "string", default: "3" },
    kernels: { type: "string", default: "" },
  },
});
insist(
  positionals.length === 1,
  "Name the folder that has ijcnn1.train, usps.train and their tests.",
);

const about = {
  name: "outside",
  description: "The RBF kernel, written outside the package.",
  options: { gamma: { description: "Its factor.", type: "number" } },
};

/** Those whose title starts with RBF are all the same function. */
function kernelsFor(gamma) {
  const formula = (text) => defineFormulaKernel({ ...about, formula: text })({ gamma });
  const value = (m) => Math.exp(-gamma * m);
  const coded = (more) =>
    defineKernel({ ...about, create: () => ({ measure: "squared-distance", value, ...more }) });
  function batch(measures) {
    for (let k = 0; k < measures.length; k++) measures[k] = Math.exp(-gamma * measures[k]);
  }
  return {
    "RBF, built in": { name: "rbf", gamma },
    "RBF, formula": formula("exp(-gamma * squaredDistance)"),
    // This form is not recognised as the exponential of a distance, so it runs step by step.
    "RBF, formula in steps": formula("1 / exp(gamma * squaredDistance)"),
    "RBF, value and batch": coded({ batch }),
    "RBF, value": coded({}),
    matern: { name: "matern", nu: 2.5, lengthScale: (2 * gamma) ** -0.5 },
    "sum of two RBF": {
      name: "sum",
      kernels: [1, 2].map((k) => ({ name: "rbf", gamma: gamma / k })),
    },
  };
}

async function measure(train, test, options) {
  const [fits, predictions] = [[], []];
  for (let run = 0; run < Number(flags.runs); run++) {
    fits.push(await timeCall(() => trainClassifier(train, train.labels, options)));
    const model = fits[run].result;
    predictions.push(await timeCall(() => model.predictAsync(test, { threads: options.threads })));
  }
  const right = predictions[0].result.filter((label, row) => label === test.labels[row]).length;
  const secondsOf = (runs) => median(runs.map(({ seconds }) => seconds));
  const { objective } = fits[0].result.report;
  return { fit: secondsOf(fits), predict: secondsOf(predictions), objective, right };
}

console.log(`${describeMachine()}\n`);
for (const set of flags.sets.split(",")) {
  const [C, gamma] = SETS[set];
  const [train, test] = await Promise.all(
    ["train", "test"].map((part) => readSet(positionals[0], `${set}.${part}`)),
  );
  const rows = [];
  let builtIn;
  // The first fit of a process also compiles and warms up the code.
  await trainClassifier(train, train.labels, { C, kernel: { name: "rbf", gamma } });
  for (const [title, kernel] of Object.entries(kernelsFor(gamma))) {
    if (builtIn && !title.includes(flags.kernels)) continue;
    const one = await measure(train, test, { C, kernel, threads: 1 });
    const many = await measure(train, test, { C, kernel, threads: Number(flags.threads) });
    builtIn ??= one;
    const isSame = Math.abs(one.objective / builtIn.objective - 1) < 1e-4;
    insist(isSame || !title.startsWith("RBF"), `${title} has another objective`);
    rows.push({
      [set]: title,
      "fit, s": one.fit,
      "to built-in": one.fit / builtIn.fit,
      "gain from threads": one.fit / many.fit,
      "predict, s": one.predict,
      "to built-in ": one.predict / builtIn.predict,
      "gain from threads ": one.predict / many.predict,
      "accuracy, %": (100 * one.right) / test.labels.length,
    });
  }
  printTable(rows);
}
