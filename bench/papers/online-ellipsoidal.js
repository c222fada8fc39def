// Momma, Hatano and Nakayama (2010) compare their online machine with a linear SVM, on half of a set.
// Their 14-feature Adult and their nu are not at hand, so this takes narrow sets and the default C.

import { trainClassifier } from "maxmargin";
import { accuracy, cut, readSample } from "../lib/samples.js";

export default async function experiment(folder) {
  const rows = [];
  for (const set of ["diabetes", "german", "waveform"]) {
    const sample = await readSample(folder, [set]);
    const [train, test] = cut(sample, [sample.y.length / 2, Infinity], 1);
    const error = async (solver) =>
      (
        100 -
        accuracy(
          await trainClassifier(train.x, train.y, { solver, kernel: "linear", scale: true }),
          test,
        )
      ).toFixed(2);
    rows.push({
      set,
      "error %": await error("online-ellipsoidal"),
      "linear SVM": await error("block-smo"),
    });
  }
  return rows;
}
