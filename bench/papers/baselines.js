// What always giving one answer scores on each of the papers' sets.

import { readSet } from "../lib/data.js";
import { largerClass } from "../lib/samples.js";

const CLASSES = [
  "a9a.test",
  "banana",
  "cod-rna-sample",
  "diabetes",
  "fourclass",
  "german",
  "heart",
  "ijcnn1.test",
  "mushrooms",
  "splice.test",
  "svmguide1.test",
  "thyroid",
  "usps.test",
  "w7a.test",
  "waveform",
];
const VALUES = ["abalone", "housing", "mg", "mpg", "space_ga"];

function varianceOf(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  return values.reduce((total, value) => total + (value - mean) ** 2, 0) / values.length;
}

export default async function experiment(folder) {
  const rows = [];
  for (const set of [...CLASSES, ...VALUES]) {
    const { labels } = await readSet(folder, set);
    rows.push(
      CLASSES.includes(set)
        ? { set, "larger class %": largerClass(labels) }
        : { set, "MSE of the mean": varianceOf(labels) },
    );
  }
  return rows;
}
