// Goodrich (2012), chapters 4 and 5: thresholds, weights, stopping rules and the perceptron.

import { trainClassifier, withThreshold } from "maxmargin";
import { insist } from "../lib/measure.js";
import { drawSplits, errorOf, meanOver } from "../lib/splits.js";

const WIDE = { kernel: "rbf:gamma=0.01", scale: true };
const THRESHOLDS = {
  thyroid: { kkt: 0.223, geometric: 0.133, probabilistic: 0.101 },
  heart: { kkt: 0.182, geometric: 0.158, probabilistic: 0.158 },
  diabetes: { kkt: 0.269, geometric: 0.241, probabilistic: 0.239 },
};
const STOPS = {
  "kkt-relative": 10627,
  "kkt-absolute": 321,
  "nearest-relative": 4948,
  "nearest-absolute": 1040,
};

/** The mu at which reduced hulls give the same machine as a C-SVC. */
function muOf({ data, report }) {
  return (2 * report.C) / data.function.coefficients.reduce((sum, a) => sum + Math.abs(a), 0);
}

async function* thresholds(folder) {
  for (const [set, published] of Object.entries(THRESHOLDS)) {
    const splits = await drawSplits(folder, set, 20);
    for (const [threshold, paper] of Object.entries(published)) {
      const ours = await meanOver(splits, async ({ train: { x, y }, test }) => {
        const model = await trainClassifier(x, y, { ...WIDE, C: 0.1 });
        return errorOf(await withThreshold(model, x, y, threshold), test);
      });
      yield { figure: `${set}, test error, ${threshold} threshold`, ours, paper };
    }
  }
}

async function* weights(folder) {
  for (const [set, rows, paper, cost] of [
    ["heart", 243, 124.3 / 33.7, 11.2],
    ["german", 900, 1286.3 / 150.7, 57.7],
  ]) {
    const [{ train, test }] = await drawSplits(folder, set, 1, rows);
    const sampleWeight = train.y.map((label) => (label > 0 ? 5 : 1));
    const copies = sampleWeight.flatMap((weight, row) => Array(weight).fill(row));
    const positives = train.y.filter((label) => label > 0).length;
    const mu = 1 / (0.9 * Math.min(5 * positives, rows - positives));
    const options = { ...WIDE, solver: { name: "reduced-hull", mu } };
    const weighted = await trainClassifier(train.x, train.y, { ...options, sampleWeight });
    const [x, y] = [train.x, train.y].map((all) => copies.map((row) => all[row]));
    const copied = await trainClassifier(x, y, options);
    const objectives = weighted.report.objective / copied.report.objective;
    insist(Math.abs(objectives - 1) < 0.01, `${set}: the objectives differ by ${objectives}`);
    for (const [name, model] of Object.entries({ weighted, copied })) {
      const ours = errorOf(model, test, 5) * test.y.length;
      yield { figure: `${set}, cost of mistakes, ${name}`, ours, paper: cost };
    }
    const ours = copied.report.kernelEvaluations / weighted.report.kernelEvaluations;
    yield { figure: `${set}, kernel values of copies over weights (paper: time)`, ours, paper };
  }
}

async function* stops(folder) {
  const splits = await drawSplits(folder, "banana", 5);
  const options = { kernel: "rbf:gamma=0.1", scale: true };
  for (const [stop, paper] of Object.entries(STOPS)) {
    const ours = await meanOver(splits, async ({ train: { x, y } }) => {
      const mu = muOf(await trainClassifier(x, y, { ...options, C: 100 }));
      const solver = { name: "reduced-hull", step: "mdm", stop, mu };
      return (await trainClassifier(x, y, { ...options, solver })).report.iterations;
    });
    yield { figure: `banana, MDM steps, ${stop}`, ours, paper };
  }
}

async function* perceptron(folder) {
  const ours = await meanOver(await drawSplits(folder, "heart", 20), async ({ train, test }) => {
    const { x, y } = train;
    const mu = muOf(await trainClassifier(x, y, { ...WIDE, C: 0.1 })) / 2;
    const solver = { name: "reduced-hull", mu };
    const model = await trainClassifier(x, y, { ...WIDE, solver, bias: "penalised" });
    return errorOf(await withThreshold(model, x, y, "geometric"), test);
  });
  yield {
    figure: "heart, test error, perceptron with the geometric threshold",
    ours,
    paper: 0.159,
  };
}

export default async function experiment(folder) {
  const rows = [];
  for (const part of [thresholds, weights, stops, perceptron]) {
    for await (const row of part(folder)) rows.push(row);
  }
  return rows;
}
