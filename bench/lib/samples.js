// Data sets as dense rows `{ x, y }`, for experiments that draw their own splits.

import { denseRows, readSet } from "./data.js";

/** A seeded source of numbers in [0, 1): Park and Miller's. */
export function uniforms(seed) {
  let state = 1 + 7919 * seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** The rows of these files, or those among them that have one of the given labels. */
export async function readSample(folder, names, labels) {
  const sets = await Promise.all(names.map((name) => readSet(folder, name)));
  const x = sets.flatMap(({ features }) => denseRows(features, features.rows));
  const y = sets.flatMap((set) => [...set.labels]);
  return pick(
    { x, y },
    [...y.keys()].filter((i) => labels?.includes(y[i]) ?? true),
  );
}

function pick({ x, y }, rows) {
  return { x: rows.map((i) => x[i]), y: rows.map((i) => y[i]) };
}

/** Shuffles a sample, and cuts parts of these sizes from it. */
export function cut(sample, sizes, seed) {
  const keys = sample.y.map(uniforms(seed));
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return sizes.map((size) => pick(sample, order.splice(0, size)));
}

export function join(a, b) {
  return { x: a.x.concat(b.x), y: a.y.concat(b.y) };
}

/** A model's accuracy in percent, on a sample or on the rows of a LIBSVM file. */
export function accuracy(model, data) {
  const labels = data.y ?? data.labels;
  return (
    (100 * model.predict(data.x ?? data).filter((label, i) => label === labels[i]).length) /
    labels.length
  );
}

/** Runs an experiment with the seeds 1 to `count`, and averages each of its figures, to two decimals. */
export async function meanOf(count, experiment) {
  const runs = [];
  for (let seed = 1; seed <= count; seed++) runs.push(await experiment(seed));
  const mean = (name) => (runs.reduce((total, run) => total + run[name], 0) / count).toFixed(2);
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, mean(name)]));
}

/** The accuracy in percent of always giving the commonest label. */
export function largerClass(labels) {
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return (100 * Math.max(...counts.values())) / labels.length;
}
