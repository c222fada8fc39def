import { plainSplits } from "maxmargin";
import { denseRows, readSet } from "./data.js";

/** The sizes of the training parts of Rätsch's benchmark splits. */
const TRAINING_ROWS = { banana: 400, diabetes: 468, german: 700, heart: 170, thyroid: 140 };

/** A data set as dense rows, with the labels 1 and -1. */
export async function readRows(folder, name) {
  const data = await readSet(folder, name);
  const y = Array.from(data.labels, (label) => (label > 0 ? 1 : -1));
  return { x: denseRows(data.features, y.length), y };
}

/** Seeded random splits of a set, in the sizes of Rätsch's unless others are given. */
export async function drawSplits(folder, name, count, trainingRows = TRAINING_ROWS[name]) {
  const { x, y } = await readRows(folder, name);
  const pick = (rows) => ({ x: rows.map((row) => x[row]), y: rows.map((row) => y[row]) });
  return Array.from({ length: count }, (_, seed) => {
    const folds = plainSplits(y.length, { folds: Math.min(y.length, 200), seed });
    const order = folds.flatMap(({ test }) => [...test]);
    return { train: pick(order.slice(0, trainingRows)), test: pick(order.slice(trainingRows)) };
  });
}

/** The mean cost of a model's mistakes, where a missed positive costs `positiveCost`. */
export function errorOf(model, { x, y }, positiveCost = 1) {
  const costOf = (label, row) => (label === y[row] ? 0 : y[row] > 0 ? positiveCost : 1);
  return model.predict(x).reduce((total, label, row) => total + costOf(label, row), 0) / y.length;
}

/** The mean of a figure over the splits, which are worked through one at a time. */
export async function meanOver(splits, figureOf) {
  let total = 0;
  for (const split of splits) total += await figureOf(split);
  return total / splits.length;
}
