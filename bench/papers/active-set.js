// Vogt and Kecman (2005) on 1,000 rows of Adult: the work as C grows, with a free and a fixed bias.
// Their rows and their coding of the 14 attributes are not published, so only the trends carry over.

import { trainClassifier } from "maxmargin";
import { denseRows, readSet } from "../lib/data.js";
import { insist } from "../lib/measure.js";

const ROWS = 1000;
// Their gamma of 1/18 is for 14 features in [-1, 1]; this is LIBSVM's usual one for a9a.
const KERNEL = `rbf:gamma=${2 ** -7}`;
const PUBLISHED = [
  [1, "480 (20)"],
  [1e2, "389 (81)"],
  [1e4, "364 (190)"],
  [1e6, "337 (271)"],
];

export default async function experiment(folder) {
  const data = await readSet(folder, "a9a.train");
  const x = denseRows(data.features, ROWS);
  const y = data.labels.slice(0, ROWS);
  const rows = [];
  for (const [C, paper] of PUBLISHED) {
    const fit = async (solver, bias) =>
      (await trainClassifier(x, y, { kernel: KERNEL, C, solver, bias })).report;
    const [free, fixed, smo] = [
      await fit("active-set"),
      await fit("active-set", "none"),
      await fit("smo"),
    ];
    insist(
      Math.abs(free.objective / smo.objective - 1) < 1e-4,
      `C = ${C} ends at ${free.objective}`,
    );
    rows.push({
      C,
      solves: free.counts.solves,
      "SMO steps": smo.iterations,
      "support vectors (free)": `${free.supportVectors} (${free.counts.freeVariables})`,
      paper,
      "with a bias of 0": fixed.supportVectors,
    });
  }
  return rows;
}
