import { calibrate, loadModel, trainClassifier, withThreshold } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { blobs, failureOf, largestDifference } from "../../../testing/data.js";
import { coefficientsOf } from "../../../testing/optimality.js";
import { dot, gaussians, gramMatrix, KERNEL, libsvmOnMatrix, toWeights } from "./oracles.js";

const { x, y } = gaussians(20, 100);
const biasesOf = (model) => model.data.function.biases;

test("with unequal classes and a small C, only the geometric threshold parts the centroids", async () => {
  const model = await trainClassifier(x, y, { kernel: KERNEL, C: 0.01 });
  const moved = await withThreshold(model, x, y, "geometric");
  expect(new Set(model.predict(x))).toEqual(new Set([-1]));
  expect(
    (await loadModel(moved.toBytes())).predict([
      [1, 0],
      [-1, 0],
    ]),
  ).toEqual([1, -1]);
  expect(dot(toWeights(coefficientsOf(model, x.length)), moved.decision(x))).toBeCloseTo(0, 6);
});

test("the KKT threshold brings back LIBSVM's bias, with class weights too", async (context) => {
  const weights = { classWeight: { 1: 2.5 } };
  const oracle = libsvmOnMatrix(context, gramMatrix(x), y, ["-w1", 2.5, "-e", 1e-7]);
  const model = await trainClassifier(x, y, { kernel: KERNEL, tolerance: 1e-7, ...weights });
  const moved = await withThreshold(model, x, y, "geometric", weights);
  expect(Math.abs(biasesOf(moved)[0] - oracle.bias)).toBeGreaterThan(1e-3);
  expect(biasesOf(await withThreshold(moved, x, y, "kkt", weights))[0]).toBeCloseTo(oracle.bias, 4);
});

test("on three classes, the squared hinge has its KKT threshold, and a hard margin has both", async () => {
  for (const [spread, solver, name] of [
    [0.7, "proximity", "kkt"],
    [0.2, "proximity:hardMargin=true", "geometric"],
  ]) {
    const data = blobs(90, 3, spread, 1);
    const model = await trainClassifier(data.x, data.y, { solver, tolerance: 1e-8 });
    const away = await withThreshold(model, data.x, data.y, "probabilistic");
    const back = await withThreshold(away, data.x, data.y, name);
    expect(largestDifference(biasesOf(away), biasesOf(model))).toBeGreaterThan(1e-3);
    expect(largestDifference(biasesOf(back), biasesOf(model))).toBeLessThan(1e-5);
  }
});

test("the probabilistic threshold lies at even odds", async () => {
  const model = await trainClassifier(x, y, { kernel: KERNEL, C: 0.1, probability: true });
  const moved = await withThreshold(model, x, y, "probabilistic");
  expect(moved.calibrated).toBe(false);
  expect(moved.predict(x)).toEqual((await calibrate(model, x, y)).predict(x));
  expect(moved.predict(x)).not.toEqual(model.vote(x));
});

test("a model of weights gets the geometric threshold of its expansion", async () => {
  const options = { kernel: "linear", loss: "squared-hinge", bias: "none", tolerance: 1e-7 };
  const [weights, expansion] = await Promise.all(
    ["linear", "block-smo"].map(async (solver) =>
      withThreshold(await trainClassifier(x, y, { ...options, solver }), x, y, "geometric"),
    ),
  );
  expect(weights.data.function.shape).toBe("linear");
  expect(biasesOf(weights)[0]).toBeCloseTo(biasesOf(expansion)[0], 4);
});

test("other rows, and unknown thresholds, are refused", async () => {
  const model = await trainClassifier(x, y);
  const other = await failureOf(() =>
    withThreshold(model, x.toReversed(), y.toReversed(), "geometric"),
  );
  expect(other.message).toMatch(/needs the training rows/);
  expect((await failureOf(() => withThreshold(model, x, y, "middle"))).code).toBe("INVALID_OPTION");
});
