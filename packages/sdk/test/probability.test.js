import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  calibrate,
  loadModel,
  rbf,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toLibsvmText } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { runProgram, temporaryFolder } from "../../../testing/programs.js";
import { encodeModel } from "../../core/src/model/model-file.ts";

const kernel = rbf({ gamma: 0.5 });

/** Training and test rows whose classes are bands of a noisy target, first met in sorted order. */
function bands(cuts, seed, rows = 1600) {
  const { x, targets } = noisyRows({ rows, cols: 5, seed });
  const y = targets.map((target) => 2 + cuts.filter((cut) => target > cut).length);
  const half = [...y.keys()].slice(0, rows / 2).sort((a, b) => y[a] - y[b]);
  return {
    x: half.map((row) => x[row]),
    y: half.map((row) => y[row]),
    testX: x.slice(rows / 2),
    testY: y.slice(rows / 2),
  };
}

function libsvmProbabilities(modelPath, x, y) {
  const [data, output] = ["data", "output"].map((name) => join(temporaryFolder(), name));
  writeFileSync(data, toLibsvmText(x, y));
  runProgram("svm-predict", ["-b", 1, data, modelPath, output]);
  const lines = readFileSync(output, "utf8").trim().split("\n").slice(1);
  return lines.map((line) => line.split(" ").slice(1).map(Number));
}

function numbersAfter(name, modelPath) {
  const line = new RegExp(`^${name} (.*)$`, "m").exec(readFileSync(modelPath, "utf8"))[1];
  return Float64Array.from(line.split(" "), Number);
}

const logLoss = (rows, y) => rows.reduce((sum, p, i) => sum - Math.log(p[y[i] - 2]), 0) / y.length;

test.for([[[0.1]], [[-0.4, 0.4]], [[-0.6, 0, 0.6]]])(
  "log loss is within 3%% of LIBSVM's, and its sigmoids give its probabilities (cuts %j)",
  async ([cuts], context) => {
    const { x, y, testX, testY } = bands(cuts, cuts.length);
    const { modelPath } = trainLibsvm(context, x, y, ["-b", 1, "-g", 0.5, "-e", 1e-5]);
    const theirs = libsvmProbabilities(modelPath, testX, testY);
    const model = await trainClassifier(x, y, { kernel, probability: true, tolerance: 1e-5 });
    const ratio = logLoss(model.probabilities(testX), testY) / logLoss(theirs, testY);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.03);

    const calibration = {
      shape: "sigmoids",
      slopes: numbersAfter("probA", modelPath),
      offsets: numbersAfter("probB", modelPath).map((offset) => -offset),
    };
    const borrowed = await loadModel(encodeModel({ ...model.data, calibration }));
    expect(largestDifference(borrowed.probabilities(testX).flat(), theirs.flat())).toBeLessThan(
      2e-3,
    );
  },
);

test("the noise scale of a regressor is LIBSVM's", async (context) => {
  const { x, targets } = noisyRows({ rows: 600, cols: 4 });
  targets[7] += 100;
  const { modelPath } = trainLibsvm(context, x, targets, ["-s", 3, "-b", 1, "-g", 0.5]);
  const model = await trainRegressor(x, targets, { kernel, probability: true });
  expect(model.noiseScale / numbersAfter("probA", modelPath)[0]).toBeCloseTo(1, 1);
  expect((await loadModel(model.toBytes())).noiseScale).toBe(model.noiseScale);
  expect((await trainRegressor(x, targets)).noiseScale).toBeUndefined();
});

test.for([{}, { multiclass: "ovr" }, { nu: 0.4 }, { kernel: "linear" }])(
  "a calibrated model predicts its most probable class, and still has its vote (%j)",
  async (options) => {
    const { x, y, testX } = bands([-0.4, 0.4], 4, 600);
    const model = await trainClassifier(x, y, { ...options, probability: true });
    const rows = model.probabilities(testX);
    for (const p of rows) expect(p[0] + p[1] + p[2]).toBeCloseTo(1, 12);
    const likeliest = rows.map((p) => model.classes[p.indexOf(Math.max(...p))]);
    expect(model.predict(testX)).toEqual(likeliest);
    expect(testX.map((row) => model.predictOne(row))).toEqual(likeliest);
    expect(model.vote(testX)).toEqual((await trainClassifier(x, y, options)).predict(testX));
    expect((await loadModel(model.toBytes())).probabilities(testX)).toEqual(rows);
  },
);

test("a precomputed kernel gives the probabilities of the kernel itself", async () => {
  const { x, y, testX } = bands([0], 5, 200);
  const value = (a, b) => Math.exp(-0.5 * a.reduce((sum, v, k) => sum + (v - b[k]) ** 2, 0));
  const gram = (rows) => rows.map((a) => x.map((b) => value(a, b)));
  const direct = await trainClassifier(x, y, { kernel, probability: true });
  const given = await trainClassifier(gram(x), y, { kernel: "precomputed", probability: true });
  const [a, b] = [direct.probabilities(testX), given.probabilities(gram(testX))];
  expect(largestDifference(a.flat(), b.flat())).toBeLessThan(5e-3);
});

test("classes of one row can be calibrated", async () => {
  const model = await trainClassifier([[0], [1], [2], [3]], ["a", "b", "c", "c"], {
    probability: true,
  });
  expect(model.probabilities([[1]])[0].reduce((a, b) => a + b)).toBeCloseTo(1, 12);
});

test("calibration on new rows meets the equations of maximum likelihood, weights as copies", async () => {
  const { x, y, testX, testY } = bands([0], 6, 600);
  const plain = await trainClassifier(x, y);
  const model = await calibrate(plain, testX, testY);
  const positives = testY.filter((label) => label === 3).length;
  const soft = [1 / (testY.length - positives + 2), (positives + 1) / (positives + 2)];
  const residuals = model.probabilities(testX).map((p, i) => p[1] - soft[testY[i] - 2]);
  const values = plain.decision(testX);
  expect(residuals.reduce((sum, r) => sum + r, 0)).toBeCloseTo(0, 3);
  expect(residuals.reduce((sum, r, i) => sum + r * values[i], 0)).toBeCloseTo(0, 3);
  expect(plain.calibrated).toBe(false);

  const sampleWeight = testY.map((_, i) => i % 3);
  const copies = (list) => list.flatMap((item, i) => Array(sampleWeight[i]).fill(item));
  const weighted = await calibrate(plain, testX, testY, { sampleWeight });
  const copied = await calibrate(plain, copies(testX), copies(testY));
  expect(weighted.data.calibration.slopes[0]).toBeCloseTo(copied.data.calibration.slopes[0], 5);
});

test("what cannot give probabilities is refused with the cause", async () => {
  const { x, y } = bands([0], 7, 100);
  const model = await trainClassifier(x, y);
  const message = async (call) => (await failureOf(call)).message;
  expect(await message(() => model.probabilities(x))).toMatch(/probability: true/);
  expect(
    await message(() =>
      calibrate(
        model,
        x,
        y.map(() => 2),
      ),
    ),
  ).toMatch(/No row has the label 3/);
  expect(await message(() => calibrate(model, x, y.map(String)))).toMatch(/"2" is not one of/);
  expect(await message(() => trainOneClass(x, { probability: true }))).toMatch(/no option/);
  const calibration = {
    shape: "sigmoids",
    slopes: new Float64Array(2),
    offsets: new Float64Array(2),
  };
  const damaged = encodeModel({ ...model.data, calibration });
  expect(await message(() => loadModel(damaged))).toMatch(/calibration/);
});
