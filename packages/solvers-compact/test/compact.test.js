import { defineKernel, js } from "@maxmargin/core";
import { solverChecks } from "@maxmargin/core/testing";
import {
  crossValidate,
  loadModel,
  registry,
  trainClassifier,
  trainRegressor,
  trainTagger,
} from "@maxmargin/sdk";
import { compact } from "@maxmargin/solvers-compact";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import {
  agreement,
  blobs,
  failureOf,
  largestDifference,
  noisyRows,
  slope,
} from "../../../testing/data.js";
import { accuracy, arcs, fit, mean } from "../../solvers-online/test/fixtures.js";

describeChecks("compact", solverChecks(compact, { registry, backend: wasm }));
describeChecks("compact in plain loops", solverChecks(compact({ vectors: 6 }), { backend: js }));

/** A checkerboard in two features, beside others that are noise. Half of the rows are of each class. */
function board(rows, cols, seed) {
  const { x } = noisyRows({ rows, cols, seed });
  return { x, y: x.map(([a, b]) => (Math.sin(4 * a) * Math.sin(4 * b) > 0 ? 1 : -1)) };
}

test("with every row as a vector that cannot move, it is the exact machine of the squared hinge", async () => {
  const { x, y, targets } = noisyRows({ rows: 150, cols: 3 });
  const options = {
    kernel: "laplacian:gamma=0.5",
    C: 3,
    sampleWeight: y.map((_, i) => 1 + (i % 3)),
  };
  const exact = { ...options, loss: "squared-hinge", tolerance: 1e-7 };
  for (const [train, labels] of [
    [trainClassifier, y],
    [trainRegressor, targets.map((target) => 1e6 + target)],
  ]) {
    const model = await train(x, labels, { ...options, solver: "compact:vectors=150" });
    const expected = (await train(x, labels, exact)).decision(x);
    expect(largestDifference(model.decision(x), expected)).toBeLessThan(0.01);
    expect(model.report.warnings).toContainEqual(expect.stringContaining("has no gradient"));
    expect(model.data.scaling).toBeUndefined();
  }
});

test("moved vectors do what as many unmoved rows cannot, with a formula or with a plugin's own function", async () => {
  const [train, held] = [board(3000, 2, 1), board(1000, 2, 2)];
  const kernelOf = (name, kernel) =>
    defineKernel({ name, description: "RBF.", options: {}, create: () => kernel });
  const plain = kernelOf("plain", { measure: "squared-distance", value: (m) => Math.exp(-8 * m) });
  const ofRows = kernelOf("of-rows", {
    measure: "rows",
    value: (a, b) =>
      Math.exp(-8 * ((a.values[0] - b.values[0]) ** 2 + (a.values[1] - b.values[1]) ** 2)),
  });
  const scores = [];
  for (const kernel of ["rbf:gamma=8", plain, ofRows])
    scores.push(accuracy(await fit(train, { kernel, C: 10, solver: "compact:vectors=20" }), held));
  expect(Math.min(scores[0], scores[1])).toBeGreaterThan(0.93);
  expect(scores[2]).toBeLessThan(scores[0] - 0.08);
});

test("six moved vectors of a cubic kernel fit a cubic that as many rows could not span", async () => {
  const { x } = noisyRows({ rows: 1000, cols: 3 });
  const y = x.map(([a, b, c]) => (a - b) ** 3 + (c + 1) ** 3);
  const options = { kernel: "polynomial:gamma=1,coef0=1", epsilon: 0, solver: "compact:vectors=6" };
  const errors = (await trainRegressor(x, y, options)).predict(x).map((value, i) => value - y[i]);
  const variance = mean(y.map((value) => (value - mean(y)) ** 2));
  expect(mean(errors.map((error) => error ** 2))).toBeLessThan(0.01 * variance);
});

test("scales shrink the features that are noise, join the model's own scaling, and can be turned off", async () => {
  const [train, held] = [board(4000, 6, 1), board(1000, 6, 2)];
  const options = { C: 10, scale: true };
  const learnt = await fit(train, { ...options, solver: "compact:vectors=24" });
  const plain = await fit(train, { ...options, solver: "compact:vectors=24,scales=false" });
  const exact = await fit(board(4000, 6, 1), options);
  expect(plain.data.scaling).toEqual(exact.data.scaling);
  expect(learnt.data.scaling.centers).toEqual(exact.data.scaling.centers);
  const [first, second, ...noise] = learnt.data.scaling.factors;
  expect(Math.min(first, second)).toBeGreaterThan(3 * Math.max(...noise));
  expect(accuracy(learnt, held)).toBeGreaterThan(
    0.15 + Math.max(accuracy(exact, held), accuracy(plain, held)),
  );
  expect((await loadModel(learnt.toBytes())).decision(held.x)).toEqual(learnt.decision(held.x));
});

test("wrong labels far from the boundary stop holding the function at the margin, unless that is turned off", async () => {
  const [train, held] = [arcs(4000, 0.1, 1, 0.15), arcs(1000, 0.1, 2)];
  const marginOf = async (robust) => {
    const model = await fit(train, { solver: { name: "compact", vectors: 8, robust } });
    expect(accuracy(model, held)).toBeGreaterThan(0.97);
    return mean(model.decision(held.x).map(Math.abs));
  };
  // The squared hinge is least at the mean label, which is 1 - 2 x 0.15.
  expect(await marginOf(false)).toBeCloseTo(0.7, 1);
  expect(await marginOf(true)).toBeGreaterThan(1);
});

test.for([
  [undefined, 5],
  ["ovo", 10],
])("all classes share the vectors, with multiclass %s", async ([multiclass, outputs]) => {
  const [train, held] = [blobs(600, 5, 0.25, 1), blobs(400, 5, 0.25, 2)];
  const model = await fit(train, { solver: "compact:vectors=7", multiclass, probability: true });
  expect([model.outputs, model.data.function.vectors.rows]).toEqual([outputs, 7]);
  const exact = await fit(train, { probability: true });
  expect(accuracy(model, held)).toBeGreaterThan(accuracy(exact, held) - 0.02);
  const logLoss = (each) =>
    -mean(each.probabilities(held.x).map((row, i) => Math.log(row[held.y[i]])));
  expect(logLoss(model)).toBeLessThan(logLoss(exact) + 0.05);
});

test("tags share the vectors too", async () => {
  const { x } = noisyRows({ rows: 800, cols: 2 });
  const tags = x.map(([a, b]) => [...(a > 0 ? ["east"] : []), ...(b > 0 ? ["north"] : [])]);
  const model = await trainTagger(x, tags, { solver: "compact:vectors=4" });
  expect(model.report.supportVectors).toBe(4);
  const given = model.tags(x).map((list) => list.toSorted().join());
  expect(
    agreement(
      given,
      tags.map((list) => list.join()),
    ),
  ).toBeGreaterThan(0.95);
});

test("folds and intervals are judged with the scales that each fit learnt", async () => {
  const options = { C: 10, solver: "compact:vectors=24" };
  const { x, y } = board(3000, 5, 1);
  const validated = await crossValidate(x, y, { ...options, folds: 2 });
  expect(validated.metrics.accuracy).toBeGreaterThan(0.85);
  const [train, held] = [slope(600, 1), slope(600, 2)];
  const model = await trainRegressor(train.x, train.y, {
    solver: "compact:vectors=8",
    intervals: true,
  });
  const covered = model
    .intervals(held.x, 0.8)
    .map(({ low, high }, i) => +(low <= held.y[i] && held.y[i] <= high));
  expect(Math.abs(mean(covered) - 0.82)).toBeLessThan(0.08);
});

test("the model depends on the seed, and not on the threads", async () => {
  const { x, y } = noisyRows({ rows: 9000, cols: 30 });
  const bytes = async (options) =>
    (await trainClassifier(x, y, { solver: "compact:epochs=1", ...options })).toBytes();
  const alone = await bytes({ threads: 1 });
  expect(await bytes({ threads: 2 })).toEqual(alone);
  expect(await bytes({ threads: 1, seed: 1 })).not.toEqual(alone);
});

test.for([1e-30, 1e-8, 1e8, 1e30])(
  "features of size %d, far from the origin, give a useful model",
  async (size) => {
    const moved = ({ x, y }) => ({
      x: x.map((row) => row.map((value) => size * (value + 1000))),
      y,
    });
    const [train, held] = [moved(arcs(500, 0.2, 1)), moved(arcs(500, 0.2, 2))];
    const model = await fit(train, { solver: "compact", kernel: `rbf:gamma=${1 / size ** 2}` });
    expect(accuracy(model, held)).toBeGreaterThan(0.93);
  },
);

test("wide sparse rows keep their vectors sparse, and are told so", async () => {
  const { x, y } = arcs(300, 0.2, 1);
  const wide = {
    data: Float64Array.from(x.flat()),
    indices: Int32Array.from(x.flatMap(() => [5, 1e9])),
    indptr: Int32Array.from({ length: 301 }, (_, row) => 2 * row),
    rows: 300,
    cols: 2e9,
  };
  const model = await trainClassifier(wide, y, { solver: "compact", kernel: "rbf:gamma=1" });
  expect(agreement(model.predict(wide), y)).toBeGreaterThan(0.93);
  expect(model.report.warnings).toContainEqual(expect.stringContaining("2000000000 features"));
});

test("it serves as an inner solver, and refuses what it cannot do", async () => {
  const [train, held] = [arcs(600, 0.2, 1), arcs(300, 0.2, 2)];
  const model = await fit(train, { solver: "projection-partition:inner=[compact:vectors=4]" });
  expect(accuracy(model, held)).toBeGreaterThan(0.9);
  for (const options of [{ nu: 0.5 }, { loss: "hinge" }, { C: Infinity }]) {
    const failure = await failureOf(() => fit(train, { solver: "compact", ...options }));
    expect(failure.code).toBe("UNSUPPORTED");
  }
});

test("no scales are learnt for a kernel that needs its features as they are", async () => {
  const kernel = defineKernel({
    name: "of-counts",
    description: "RBF.",
    capabilities: { positiveDefinite: true, scalable: false },
    options: {},
    create: () => ({ measure: "squared-distance", value: (m) => Math.exp(-m) }),
  });
  const train = arcs(200, 0.2, 1);
  const model = await fit(train, { kernel, solver: "compact:vectors=4" });
  expect(model.data.scaling).toBeUndefined();
  expect(accuracy(model, train)).toBeGreaterThan(0.9);
});
