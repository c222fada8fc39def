// Wang, Zhang, Zhang and Qiao (2010) on the letters A and B. Their C of 10 is our 5.
// Their first batch leaves the stream nothing to teach, so a small one is tried too.

import { createLearner, trainClassifier } from "maxmargin";
import { accuracy, cut, join, meanOf, readSample } from "../lib/samples.js";

/** Their width: one over the mean squared distance between two rows. */
function gammaOf({ x }) {
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const variances = x[0].map(
    (_, k) => mean(x.map((row) => row[k] ** 2)) - mean(x.map((row) => row[k])) ** 2,
  );
  return 1 / (2 * variances.length * mean(variances));
}

export default async function experiment(folder) {
  const letters = await readSample(folder, ["letter.train", "letter.test"], [1, 2]);
  const options = { C: 5, kernel: { name: "rbf", gamma: gammaOf(letters) } };
  const rows = [];
  for (const size of [768, 16])
    rows.push({ "initial rows": size, ...(await figuresOf(letters, size, options)) });
  return rows;
}

function figuresOf(letters, size, options) {
  return meanOf(5, async (seed) => {
    const [initial, stream, test] = cut(letters, [size, 1024 - size, 512], seed);
    const learner = await createLearner({ ...options, solver: { name: "ocvm", initial: size } });
    await learner.learn(initial.x, initial.y);
    const before = await learner.model();
    await learner.learn(stream.x, stream.y);
    const after = await learner.model();
    const all = join(initial, stream);
    return {
      kept: size - before.report.counts.deleted,
      vectors: after.report.supportVectors,
      "no updates %": accuracy(before, test),
      "ocvm %": accuracy(after, test),
      "retrained %": accuracy(
        await trainClassifier(all.x, all.y, { ...options, solver: "cvm" }),
        test,
      ),
    };
  });
}
