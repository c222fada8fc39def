// Sideris and Estévez Castella on Adult 3, as C grows. Their C is twice ours. Without the file a3a,
// the first 3,185 rows of a9a stand in for it.

import { trainClassifier } from "maxmargin";
import { hasSet } from "../lib/data.js";
import { insist } from "../lib/measure.js";
import { readRows } from "../lib/splits.js";

const ROWS = 3185;
const PUBLISHED = [
  { C: 10, wolfe: 1694, smo: 13707, margin: 0.0106 },
  { C: 1000, wolfe: 1957, smo: 168060, margin: 0.0024 },
];

export default async function experiment(folder) {
  const all = await readRows(folder, hasSet(folder, "a3a") ? "a3a" : "a9a.train");
  const [x, y] = [all.x, all.y].map((list) => list.slice(0, ROWS));
  const rows = [];
  for (const paper of PUBLISHED) {
    const options = { kernel: "rbf:gamma=0.05", C: paper.C / 2, loss: "squared-hinge" };
    const fit = async (solver) => (await trainClassifier(x, y, { ...options, solver })).report;
    const [wolfe, smo] = [await fit("proximity"), await fit("smo:policy=mvp")];
    insist(Math.abs(wolfe.objective / smo.objective - 1) < 1e-4, "The objectives differ.");
    rows.push({
      C: paper.C,
      Wolfe: wolfe.iterations,
      "paper's Wolfe": paper.wolfe,
      SMO: smo.iterations,
      "paper's SMO": paper.smo,
      "support vectors": wolfe.supportVectors,
      "removed pairs": wolfe.counts.removedPairs,
      margin: 1 / Math.sqrt(-2 * wolfe.objective),
      "paper's margin": paper.margin,
    });
  }
  return rows;
}
