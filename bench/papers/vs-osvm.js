// Wang, Qiao, Zhang and Wang (2013): random splits of 5 : 2 : 3 into a first batch, a stream and test rows.
// Their gamma for mushrooms would make the kernel an identity matrix, so it is read as a width.

import { createLearner, trainClassifier } from "maxmargin";
import { accuracy, cut, join, meanOf, readSample } from "../lib/samples.js";

const SETS = [
  ["letter, A and B", ["letter.train", "letter.test"], 0.6576, [778, 310, 467]],
  ["mushrooms", ["mushrooms"], 1 / 26.349, [4062, 1624, 2438]],
];

export default async function experiment(folder) {
  const rows = [];
  for (const [set, files, gamma, sizes] of SETS) {
    const sample = await readSample(folder, files, files.length > 1 ? [1, 2] : undefined);
    const kernel = { name: "rbf", gamma };
    const figures = await meanOf(3, async (seed) => {
      const [initial, stream, test] = cut(sample, sizes, seed);
      const all = join(initial, stream);
      const learner = await createLearner({
        kernel,
        solver: { name: "vs-osvm", capacity: sizes[0] },
      });
      await learner.learn(all.x, all.y);
      const model = await learner.model();
      const { kept } = model.report.counts;
      const exactOn = async (count) =>
        accuracy(
          await trainClassifier(all.x.slice(0, count), all.y.slice(0, count), { kernel }),
          test,
        );
      return {
        kept,
        "vs-osvm %": accuracy(model, test),
        "all rows %": await exactOn(Infinity),
        "as many random rows %": await exactOn(kept),
      };
    });
    rows.push({ set, ...figures });
  }
  return rows;
}
