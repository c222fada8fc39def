// Goodrich (2012), section 6.3: a 21 by 21 grid, with and without early stopping, on one split.

import { tune } from "maxmargin";
import { insist } from "../lib/measure.js";
import { drawSplits, errorOf } from "../lib/splits.js";

const POWERS = Array.from({ length: 21 }, (_, k) => 2 ** (k - 10));
const PUBLISHED_ERRORS = { banana: 0.106, german: 0.252, thyroid: 0.044 };

export default async function experiment(folder) {
  const rows = [];
  for (const [set, paper] of Object.entries(PUBLISHED_ERRORS)) {
    const [{ train, test }] = await drawSplits(folder, set, 1);
    const options = { space: { gamma: POWERS, C: POWERS }, loss: "squared-hinge", scale: true };
    const search = (earlyStop) =>
      tune(train.x, train.y, { ...options, strategy: { name: "radius-margin", earlyStop } });
    const [early, full] = [await search(true), await search(false)];
    const [few, many] = [early, full].map(
      ({ trials }) => trials.reduce((sum, { iterations }) => sum + iterations, 0) / trials.length,
    );
    const [winner, expected] = [early, full].map(({ best }) => JSON.stringify(best));
    insist(winner === expected, `${set}: ${winner} is not the full grid's ${expected}`);
    insist(few <= many / 10, `${set}: ${few} steps a cell, against ${many}`);
    rows.push({
      set,
      winner,
      "steps a cell": few,
      "full grid": many,
      saving: many / few,
      "test error": errorOf(early.model, test),
      paper,
    });
  }
  return rows;
}
