// Momma, Hatano and Nakayama (2010): hard margins, on ten splits where they have a hundred. They give
// no kernel width, so we take the default on standardised rows.

import { trainClassifier } from "maxmargin";
import { insist } from "../lib/measure.js";
import { drawSplits, errorOf, meanOver } from "../lib/splits.js";

const PUBLISHED = { heart: [25.86, 20.87], thyroid: [4.96, 4.42] };

export default async function experiment(folder) {
  const rows = [];
  for (const [set, paper] of Object.entries(PUBLISHED)) {
    const splits = await drawSplits(folder, set, 10);
    const percentWrong = (name) =>
      meanOver(splits, async ({ train: { x, y }, test }) => {
        const model = await trainClassifier(x, y, {
          scale: true,
          solver: { name, hardMargin: true },
        });
        insist(
          model.report.stop === "converged",
          `${name} stops as ${model.report.stop} on ${set}`,
        );
        return 100 * errorOf(model, test);
      });
    rows.push({
      set,
      SVM: await percentWrong("proximity"),
      "paper's SVM": paper[0],
      ellipsoidal: await percentWrong("ellipsoidal"),
      "paper's": paper[1],
    });
  }
  return rows;
}
