// The models on which compiled modules are tried, and what a loaded model says of their rows.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createRandom } from "@maxmargin/core/kit";
import * as sdk from "@maxmargin/sdk";
import { expect } from "vitest";
import { LEARNERS, MODELS } from "../packages/sdk/test/fixtures/recipes.js";
import { noisyRows, toSparse } from "./data.js";
import { temporaryFolder } from "./programs.js";

const fixture = (name) =>
  readFileSync(new URL(`../packages/sdk/test/fixtures/${name}`, import.meta.url));

function rowsOf(queries = LEARNERS.lasvm.queries) {
  if (Array.isArray(queries)) return queries;
  const { data, indices, indptr, cols } = queries;
  return indptr.slice(1).map((end, row) => {
    const values = Array(cols).fill(0);
    for (let entry = indptr[row]; entry < end; entry++) values[indices[entry]] = data[entry];
    return values;
  });
}

/** For each saved model and learner, a function that gives the `model` and some `rows`. */
export const FIXTURES = Object.fromEntries([
  ...Object.entries(MODELS).map(([name, { queries }]) => [
    name,
    async () => ({ model: await sdk.loadModel(fixture(`${name}.mmsvm`)), rows: rowsOf(queries) }),
  ]),
  ...Object.entries(LEARNERS).map(([name, { queries }]) => [
    `learner ${name}`,
    async () => ({
      model: await (await sdk.loadLearner(fixture(`${name}.learner`))).model(),
      rows: queries,
    }),
  ]),
]);

const KERNELS = ["rbf", "laplacian", "rbf", "linear", "polynomial:coef0=1", "sigmoid:gamma=0.02"];
/** The width and the density of the rows. Between them they reach every layout of the vectors. */
const SHAPES = [
  [3, 1],
  [37, 0.3],
  [70, 1],
  [400, 0.03],
  [1500, 0.01],
];
const TEST_ROWS = 12;

/** A model of a seeded kind, with some `rows` that it has not seen. Any 30 seeds in a row pair each kernel with each shape. */
export async function randomCase(seed) {
  const random = createRandom(seed);
  const among = (items) => items[random.below(items.length)];
  const [cols, density] = SHAPES[seed % SHAPES.length];
  const all = noisyRows({ rows: 70 + random.below(90), cols, density, seed });
  const offset = cols === 3 && KERNELS[seed % KERNELS.length] === "rbf" ? among([0, 1e7]) : 0;
  const shifted = all.x.map((row) => row.map((value) => value + offset));
  const [rows, dense] = [shifted.slice(0, TEST_ROWS), shifted.slice(TEST_ROWS)];
  const x = density < 1 ? toSparse(dense) : dense;
  const targets = all.targets.slice(TEST_ROWS);
  const options = {
    kernel: KERNELS[seed % KERNELS.length],
    scale: among([false, false, true]),
    threads: 1,
  };
  const C = among([1, 30]);
  const classesOf = (count) => targets.map((target) => `c${Math.floor(3 * target + 90) % count}`);
  const whole = await among([
    () => sdk.trainClassifier(x, classesOf(2), { ...options, C }),
    () => sdk.trainClassifier(x, classesOf(4), { ...options, probability: among([false, true]) }),
    () => sdk.trainClassifier(x, classesOf(5), { ...options, C, multiclass: "ovr" }),
    () => sdk.trainRegressor(x, targets, { ...options, C }),
    () => sdk.trainOneClass(x, { ...options, nu: 0.6 }),
  ])();
  const bits = among([undefined, undefined, 8, 16]);
  const model = bits ? (await sdk.compress(whole, { maxSupportVectors: 40, bits })).model : whole;
  return { model, rows };
}

/** What `answersOfModule` must give, from the plain float64 backend. */
export async function answersOfLoaded(compiled, rows, options) {
  const model = await sdk.loadModel(compiled.toBytes(), { backend: "js", ...options });
  const { tagging, errors, quantiles } = model.data;
  return {
    predictions: model.predict(rows),
    decisions: [...model.decision(rows)],
    votes: model.vote?.(rows),
    tags: tagging && model.tags(rows),
    top:
      model.outputs > 1 || tagging
        ? model.top(rows, { count: 2 }).flatMap((best) => best.flatMap(Object.values))
        : undefined,
    probabilities: model.calibrated ? model.probabilities(rows).flat() : undefined,
    intervals: errors && model.intervals(rows, 0.8).flatMap(Object.values),
    percentiles: quantiles && model.percentiles(rows),
  };
}

/** Labels must be equal, and numbers within half the default tolerance of a fit. */
export function expectSameAnswers(actual, expected, name) {
  const near = (value) => (typeof value === "number" ? expect.closeTo(value, 3) : value);
  const parts = Object.entries(expected).map(([part, values]) => [part, values?.map(near)]);
  expect(actual, name).toEqual(Object.fromEntries(parts));
}

/** Compiles a model into a folder of the test's own, and imports it. */
export async function importCompiled(model, options, folder = temporaryFolder()) {
  const compilation = await sdk.compile(model, options);
  const path = join(folder, "model.mjs");
  writeFileSync(path, compilation.code);
  // An `import` here would go through the test runner, which rewrites a module.
  return { ...compilation, module: createRequire(import.meta.url)(path) };
}
